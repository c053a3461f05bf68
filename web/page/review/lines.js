// A turn's lines, and the place in one of them that is on the board.

import { Job } from "../api.js";
import { h } from "../dom.js";
import { redraw } from "../store.js";
import { nameOf, opponentOf } from "./findings.js";
/** @import { Line } from "../types.js" */
/** @import { LineName, Turn } from "./types.js" */

/** @type {Job<Line>} */
const stepped = new Job("ask");
/** @type {{ turn: string, line: LineName, index: number } | null} */
let cursor = null;

/** @param {Turn} turn */
const cursorIn = (turn) =>
  cursor?.turn === nameOf(turn) && turn.lines[cursor.line]?.moments[cursor.index] ? cursor : null;

export function leaveLines() {
  cursor = null;
  stepped.forget();
}

/** @param {Turn} turn */
export const isInALine = (turn) => cursorIn(turn) != null;

/**
 * Goes on or back by one action of the line, or of the game. False if the line has none that way.
 * @param {Turn} turn
 * @param {1 | -1} by
 */
export function stepLine(turn, by) {
  const { line, index } = cursorIn(turn) ?? { line: /** @type {const} */ ("played"), index: -1 };
  if (index + by < -1 || index + by >= (turn.lines[line]?.moments.length ?? 0)) return false;
  if (index + by < 0) leaveLines();
  else cursor = { turn: nameOf(turn), line, index: index + by };
  redraw();
  return true;
}

/**
 * The request for the board at the cursor, if that is in one of this turn's lines.
 * @param {Turn} turn
 */
export function boardInLine(turn) {
  const at = cursorIn(turn);
  const line = at && turn.lines[at.line];
  if (!at || !line) return null;
  const moment = line.moments[at.index];
  const place = moment.position
    ? { position: moment.position, steps: [], at: 0 }
    : { position: line.position ?? turn.open, steps: line.steps.slice(0, moment.at), at: moment.at };
  stepped.want(JSON.stringify([at, moment.text]), { kind: "line", ...place });
  return stepped;
}

/**
 * @param {Turn} turn
 * @param {LineName} name
 * @param {string} title
 * @param {{ after?: number, blamed?: number | null }} numbers The actions before it, and the one to blame.
 */
function lineSection(turn, name, title, { after = 0, blamed } = {}) {
  const at = cursorIn(turn);
  const rows = turn.lines[name]?.moments.map(({ text }, index) => {
    const isHere = at?.line === name && at.index === index;
    function onclick() {
      if (isHere) leaveLines();
      else cursor = { turn: nameOf(turn), line: name, index };
      redraw();
    }
    const props = { type: "button", key: `${name} ${index}`, "aria-pressed": isHere, onclick };
    const isBlamed = index + 1 === blamed;
    return h(
      "li",
      { class: `${isHere ? "now" : ""} ${isBlamed ? "blamed" : ""}` },
      h("button.passage", props, text, isBlamed && h("b", {}, " ✗ loses the win")),
    );
  });
  return (
    rows &&
    h(
      `section.variation.${name}`,
      { "aria-label": title },
      h("h3", {}, title),
      h("ol.story", { start: after + 1 }, rows),
    )
  );
}

/** @param {number} actions */
const since = (actions) => (actions > 0 ? `, after action ${actions}` : "");

/**
 * The moves that were played, and the lines that a player would not want to see before trying.
 * @param {Turn} turn
 */
export function linesOf(turn) {
  const { missed_win: missed, blunder } = turn;
  const kept = missed?.slip?.after_actions ?? 0;
  const texts = (/** @type {LineName} */ name) => turn.lines[name]?.moments.map(({ text }) => text).join();
  const isSavedByTheWin = blunder?.wins && turn.finding === "win";
  return {
    played: lineSection(turn, "played", "Played", { blamed: missed?.slip?.action }),
    threat: lineSection(turn, "threat", `The ${opponentOf(turn.side)}'s win after that`),
    answers: [
      texts("win") !== texts("played") && lineSection(turn, "win", `The win${since(kept)}`, { after: kept }),
      blunder &&
        !isSavedByTheWin &&
        lineSection(turn, "saving", `What would have saved it${since(blunder.after_actions)}`, {
          after: blunder.after_actions,
        }),
    ].filter(Boolean),
  };
}
