// Both players' chances and points over the game: the Corp's upward, and the Runner's downward.

import { h } from "../dom.js";
import { SIDES, capital } from "../words.js";
import { label } from "./findings.js";
/** @import { Side } from "../types.js" */
/** @import { Review, Turn } from "./types.js" */

const USUAL_GOAL = 7;
/** Room beyond a certain chance, so that the line for the winning points is not cut. */
const REACH = 104;
/** A chance above 0 is never drawn as none. */
const LEAST_HEIGHT = 3;

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {Element[]} children
 */
function shape(tag, attributes, children = []) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/**
 * @param {Turn} turn
 * @param {number} index
 */
function bars({ side, chance }, index) {
  /** @type {(percent: number, bound: string) => Element} */
  const bar = (percent, bound) => {
    const height = percent > 0 ? Math.max(LEAST_HEIGHT, percent) : 0;
    const y = side === "corp" ? -height : 0;
    return shape("rect", { class: `${side} ${bound}`, x: index + 0.08, width: 0.84, y, height });
  };
  return chance ? [bar(chance.high_percent, "high"), bar(chance.percent, "low")] : [];
}

/**
 * It steps in the middle of the turn in which the points were won.
 * @param {Turn[]} turns
 * @param {Side} side
 * @param {number} goal
 */
function pointsLine(turns, side, goal) {
  const level = (/** @type {Turn} */ turn) =>
    ((side === "corp" ? -100 : 100) * Math.max(0, turn.points?.[side] ?? 0)) / goal;
  const steps = turns.map((turn, index) => `H${index + 0.5}V${level(turn)}`);
  return shape("path", { class: `${side} points`, d: `M0 0${steps.join("")}H${turns.length}` });
}

/**
 * @param {Review} review
 * @param {number} parts How many turns the game has, which may not all have come yet.
 * @param {Turn | undefined} shown
 * @param {(turn: Turn) => void} open
 */
export function graph(review, parts, shown, open) {
  const { turns } = review;
  if (!turns.some((turn) => turn.chance)) return null;
  const width = Math.max(parts, turns.length);
  const goal = Math.max(
    USUAL_GOAL,
    ...turns.flatMap(({ points }) => SIDES.map((side) => points?.[side] ?? 0)),
  );
  const picture = shape(
    "svg",
    { viewBox: `0 ${-REACH} ${width} ${2 * REACH}`, preserveAspectRatio: "none", "aria-hidden": "true" },
    [
      ...turns.flatMap(bars),
      shape("path", { class: "axis", d: `M0 0H${width}` }),
      ...SIDES.map((side) => pointsLine(turns, side, goal)),
    ],
  );

  /** @param {Turn} turn */
  function column(turn) {
    const { sign, text, tone } = label(turn, review);
    const score = `Corp ${turn.points?.corp}, Runner ${turn.points?.runner}`;
    const name = `Turn ${turn.turn}, ${capital(turn.side)}: ${sign ? `${text}; ` : ""}chance ${turn.chance?.text}; ${score}`;
    const props = {
      type: "button",
      key: `graph ${turn.side} ${turn.turn}`,
      class: turn.side,
      title: name,
      "aria-label": name,
      "aria-current": turn === shown,
      tabindex: turn === (shown ?? turns[0]) ? 0 : -1,
      onclick: () => open(turn),
    };
    const isNumbered = turn.side === "corp" && (turn.turn === 1 || turn.turn % 5 === 0);
    return h(
      "button",
      props,
      sign && h(`span.badge.${tone}`, {}, sign),
      isNumbered && h("span.tick", {}, String(turn.turn)),
    );
  }

  const awaited = Array.from({ length: width - turns.length }, () => h("span"));
  const sideName = (/** @type {Side} */ side) =>
    h(`span.${side}`, {}, capital(side), h("b", {}, String((shown ?? turns.at(-1))?.points?.[side] ?? "")));
  return h(
    "section.graph",
    { "aria-label": "Chances and points" },
    h(".sides", { title: "Agenda points after this turn" }, sideName("corp"), sideName("runner")),
    h(".plot", {}, picture, h(".columns", {}, turns.map(column), awaited)),
    h(
      "p.key",
      {},
      h("span", {}, "Chance to win that turn:"),
      h("span.low", {}, "at least"),
      h("span.high", {}, "at most"),
      h("span.points", {}, "agenda points"),
    ),
  );
}
