// The Puzzles tab.

import { catalogue } from "./catalogue.js";
import { h } from "./dom.js";
import { load, saved } from "./store.js";
import { capital } from "./words.js";
/** @import { Mode, Puzzle } from "./types.js" */

const { puzzles } = catalogue;

/** @param {Puzzle} puzzle */
export const startPuzzle = ({ name, position }) => load({ position, puzzle: name }, "Play");

/** The first unsolved one after the one on the board. */
export function nextPuzzle() {
  const after = puzzles.findIndex(({ name }) => name === saved.sheet.puzzle) + 1;
  return [...puzzles.slice(after), ...puzzles.slice(0, after)].find(
    ({ name }) => !saved.solved.includes(name),
  );
}

/** @param {Puzzle} puzzle */
function entry(puzzle) {
  const { name, side, within, position } = puzzle;
  const isSolved = saved.solved.includes(name);
  return h(
    "li",
    {},
    h(
      `button.puzzle.${side}`,
      { type: "button", key: name, onclick: () => startPuzzle(puzzle) },
      h("span.index", {}, String(puzzles.indexOf(puzzle) + 1)),
      h(
        "span",
        {},
        h("b", {}, String(position.title ?? name)),
        h("span.faint", {}, `${capital(side)} mates in ${within}`),
      ),
      isSolved && h("span.result.good", {}, "✓ solved"),
    ),
  );
}

/** @type {Mode} */
export const puzzlesMode = {
  name: "Puzzles",

  view() {
    const solved = puzzles.filter(({ name }) => saved.solved.includes(name)).length;
    const grades = [...new Set(puzzles.map(({ grade }) => grade))].map((grade) =>
      h(
        "section",
        {},
        h("h2", {}, grade),
        h("ul.puzzles", {}, puzzles.filter((each) => each.grade === grade).map(entry)),
      ),
    );
    const about = `Each is a proved mate with exactly one winning first move. You have solved ${solved} of ${puzzles.length}.`;
    return { panel: h("div", {}, h("h1", {}, "Puzzles"), h("p", {}, about), grades) };
  },
};
