// The Replays tab.

import { Job, upload } from "./api.js";
import { button, checkbox, h } from "./dom.js";
import { complain, fileButton } from "./files.js";
import {
  banner,
  caveats,
  checked,
  faultBox,
  heading,
  ownFault,
  verification,
  warnings,
  working,
} from "./parts.js";
import { load, redraw, saved, update } from "./store.js";
import { table } from "./table.js";
import { SIDES, capital, counted } from "./words.js";
/** @import { Mode, Review, Side, Turn, Upload } from "./types.js" */

/** @type {Job<Review>} */
const job = new Job("search");
/** @type {Partial<Record<Side | "replay", Upload>>} */
const files = {};

/** @param {Pick<Turn, "side" | "turn">} turn */
const nameOf = (turn) => `${capital(turn.side)} turn ${turn.turn}`;

/** @param {Turn} turn */
const isMissed = (turn) => !turn.taken && (turn.finding === "win" || turn.finding === "hindsight_win");

/** @param {Turn} turn */
const openTurn = (turn, isOpen = turn.finding === "hindsight_win") =>
  load({ position: isOpen ? turn.open : turn.player, turn: `${nameOf(turn)}${isOpen ? ", open" : ""}` });

/** With no replay among the files, netmate reviews its sample game. */
function requestReview() {
  job.start("", { kind: "review", ...files }, (review) => {
    update({ review });
    const first =
      review.turns.find((turn) => isMissed(turn) && turn.finding === "win") ??
      review.turns.find(isMissed) ??
      review.turns.at(-1);
    if (first && saved.mode === "Replays") openTurn(first);
  });
}

const startReview = () => files.replay && requestReview();

/** Reviews the game that comes with netmate. */
export function openSampleGame() {
  for (const role of /** @type {const} */ (["replay", ...SIDES])) delete files[role];
  update({ mode: "Replays" });
  requestReview();
}

/**
 * @param {keyof typeof files} role
 * @param {File} file
 */
export async function takeFile(role, file) {
  try {
    files[role] = await upload(file);
    update({ mode: "Replays" });
    startReview();
  } catch (error) {
    complain(error);
  }
}

/** @param {Side} side */
function deckButton(side) {
  const drop = () => (delete files[side], startReview(), redraw());
  const deck = files[side];
  return deck
    ? button(`Remove ${deck.name}`, drop, { key: `${side} deck` })
    : fileButton(`${capital(side)} decklist…`, (file) => takeFile(side, file), { key: `${side} deck` });
}

/** @param {Turn} turn */
function finding({ finding: found, taken }) {
  if (found === "no_win") return h("span.faint", {}, "no forced win");
  if (found === "unknown") return h("span.result.odds", {}, "? unknown");
  if (taken)
    return h("span.result.good", {}, found === "win" ? "✓ forced win, taken" : "✓ won; forced in hindsight");
  return found === "win"
    ? h("span.result.bad", {}, "✗ missed win")
    : h("span.result.odds", {}, "! missed in hindsight");
}

/** @param {Review} review */
function summary({ name, winner, reason, turns, skipped }) {
  const missed = (/** @type {string} */ kind) =>
    turns.filter((turn) => isMissed(turn) && turn.finding === kind).length;
  const ending = winner ? `The ${capital(winner)} won (${reason}).` : "The game has no winner.";
  const hindsight =
    missed("hindsight_win") > 0 &&
    h("p", {}, `${missed("hindsight_win")} more with the opponent's cards known.`);
  const about = h("p", {}, `${name}: ${counted(turns.length, "turn")}. ${ending}`);
  const gaps = skipped.map((turn) => h("p", {}, `${nameOf(turn)} is skipped, as ${turn.cause}.`));
  const title = counted(missed("win"), "missed win");
  return banner(missed("win") > 0 ? "bad" : "plain", title, hindsight, about, ...gaps);
}

/** @type {Mode} */
export const replaysMode = {
  name: "Replays",

  view() {
    const { review, sheet } = saved;
    const shown = review?.turns.find((turn) => sheet.turn?.split(",")[0] === nameOf(turn));
    const rows = (review?.turns ?? []).map((turn) => {
      const isShown = turn === shown;
      const props = {
        type: "button",
        key: nameOf(turn),
        "aria-current": isShown,
        "data-follow": isShown && nameOf(turn),
      };
      return h(
        "li",
        {},
        h(
          "button.offer",
          { ...props, onclick: () => openTurn(turn) },
          h("span", {}, nameOf(turn)),
          finding(turn),
        ),
      );
    });
    const panel = h(
      "div",
      {},
      !shown && h("h1", {}, "Review a game"),
      !shown &&
        h(
          "p",
          {},
          "Drop a jinteki.net replay anywhere on this page, and netmate looks for a forced win on every turn. Decklists are optional; they tell what the unseen cards could be.",
        ),
      h(
        ".buttons",
        {},
        fileButton("Choose a replay…", (file) => takeFile("replay", file), { class: "primary" }),
        button("Sample game", openSampleGame),
        SIDES.map(deckButton),
      ),
      job.busy && working("Reviewing", job.progress, () => (job.stop(), redraw())),
      faultBox(job.fault, true),
      review && summary(review),
      review?.turns.map(
        (turn) => turn.own_fault && ownFault({ own_fault: `${nameOf(turn)}: ${turn.own_fault}` }),
      ),
      h("ul.offers.turns", { "aria-label": "Turns" }, rows),
      shown &&
        h(
          "section",
          {},
          heading(),
          warnings(),
          verification(shown),
          checkbox("Show both players' cards", sheet.turn !== nameOf(shown), (isOpen) =>
            openTurn(shown, isOpen),
          ),
          h(
            ".buttons.wide",
            {},
            button("Solve this turn", () => update({ mode: "Solve" }), { class: "primary" }),
            button("Play this turn", () => update({ mode: "Play" })),
          ),
          caveats(),
        ),
    );
    const board = checked().value?.board;
    return shown ? { board: board ? table(board) : null, panel } : { panel };
  },
};
