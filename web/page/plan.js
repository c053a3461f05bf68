// The plan for the odds: its summary, and the whole tree, which opens a case at a time.

import { h } from "./dom.js";
import { redraw } from "./store.js";
/** @import { PlanTree, Solved } from "./types.js" */

const ENDS = { win: "you win", loss: "you lose", no_win: "no win", cut: "…" };
const MOST_CONDITIONS = 4;

/** For each tree, the paths to the cases that are open. @type {WeakMap<PlanTree, Set<string>>} */
const opened = new WeakMap();

/** @param {string} text */
const summaryLine = (text) =>
  h("p", {}, h("span.indent", {}, text.match(/^ */)?.[0]), h("span", {}, text.trim()));

/** @param {string[]} when */
function conditions(when) {
  const more = when.length - MOST_CONDITIONS;
  return `If ${when.slice(0, MOST_CONDITIONS).join(", or ")}${more > 0 ? `, or in ${more} more such cases` : ""}: `;
}

/**
 * @param {PlanTree} tree
 * @param {string} path
 * @param {string} title
 * @param {() => Node[]} contents Made only while it is open, as a tree can be vast.
 */
function fold(tree, path, title, contents) {
  const paths = opened.get(tree) ?? new Set();
  opened.set(tree, paths);
  const isOpen = paths.has(path);
  const onclick = () => (paths[isOpen ? "delete" : "add"](path), redraw());
  const props = { type: "button", key: `plan ${path}`, "aria-expanded": String(isOpen), onclick };
  return h(".fold", {}, h("button", props, title), isOpen && h("div", {}, contents()));
}

/**
 * @param {PlanTree} tree
 * @param {number} index
 * @param {string} path
 * @param {string} lead
 * @returns {Node}
 */
function part(tree, index, path, lead) {
  const { labels, cases, end } = tree.parts[index];
  const text = lead + [...labels, ...(end ? [ENDS[end]] : [])].join("; ");
  if (!cases) return h("p", {}, text);
  return fold(tree, path, text || "Wait for the opponent", () =>
    cases.map((each, number) => part(tree, each.part, `${path} ${number}`, conditions(each.when))),
  );
}

/** @param {Solved | undefined} solved */
export function planBox(solved) {
  if (!solved?.plan) return null;
  const { plan, whole_plan: tree } = solved;
  const whole = tree && fold(tree, "", "Every branch", () => [part(tree, 0, "first", "")]);
  return h(
    "details.plan",
    { open: true },
    h("summary", {}, "The best plan"),
    h("div", {}, plan.map(summaryLine), whole),
  );
}
