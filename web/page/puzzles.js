// The Puzzles tab.

import { catalogue } from "./catalogue.js";
import { h } from "./dom.js";
import { load, saved, update } from "./store.js";
import { capital } from "./words.js";
/** @import { Mode, Puzzle } from "./types.js" */

const { puzzles, themes } = catalogue;
const GRADES = ["Easy", "Medium", "Hard"];
/** As the tab lists them. */
const ordered = GRADES.flatMap((grade) => puzzles.filter((puzzle) => puzzle.grade === grade));

/** @param {Puzzle} puzzle */
export const startPuzzle = ({ name, position }) => load({ position, puzzle: name }, "Play");

/** Whether the puzzle on the board asks for a defence, and not for a win. */
export const isDefending = () => puzzles.some(({ name, defends }) => defends && name === saved.sheet.puzzle);

/** @param {Puzzle} puzzle */
const isSolved = ({ name }) => saved.solved.includes(name);

const chosenTheme = () => themes.find(({ name }) => name === saved.puzzleTheme);

/** @param {string | undefined} theme */
const withTheme = (theme) => ordered.filter((puzzle) => !theme || puzzle.theme === theme);

/** The first unsolved one after the one on the board, of the chosen theme while that has any. */
export function nextPuzzle() {
  const after = ordered.findIndex(({ name }) => name === saved.sheet.puzzle) + 1;
  const unsolved = [...ordered.slice(after), ...ordered.slice(0, after)].filter((each) => !isSolved(each));
  return unsolved.find(({ theme }) => theme === saved.puzzleTheme) ?? unsolved.at(0);
}

/** @param {Puzzle} puzzle */
function entry(puzzle) {
  const { name, side, within, theme, defends, position } = puzzle;
  const task = `${capital(side)} ${defends ? "to survive" : `mates in ${within}`}`;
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
        h("span.faint", {}, h("span.theme", {}, theme), ` · ${task}`),
      ),
      isSolved(puzzle) && h("span.result.good", {}, "✓ solved"),
    ),
  );
}

/** @param {string} [theme] With none, all are shown. */
function filter(theme) {
  const alike = withTheme(theme);
  return h(
    "button",
    {
      type: "button",
      key: `theme ${theme ?? ""}`,
      "aria-pressed": String(theme === chosenTheme()?.name),
      onclick: () => update({ puzzleTheme: theme ?? "" }),
    },
    `${theme ?? "All"} `,
    h("span.tally", {}, `${alike.filter(isSolved).length}/${alike.length}`),
  );
}

/** @type {Mode} */
export const puzzlesMode = {
  name: "Puzzles",

  view() {
    const theme = chosenTheme();
    const grades = GRADES.map((grade) => {
      const listed = withTheme(theme?.name).filter((each) => each.grade === grade);
      return (
        listed.length > 0 && h("section", {}, h("h2", {}, grade), h("ul.puzzles", {}, listed.map(entry)))
      );
    });
    const about = `Every answer is proved. You have solved ${puzzles.filter(isSolved).length} of ${puzzles.length}.`;
    const panel = h(
      "div",
      {},
      h("h1", {}, "Puzzles"),
      h("p", {}, about),
      h(
        ".buttons.themes",
        { role: "group", "aria-label": "Theme" },
        filter(),
        themes.map(({ name }) => filter(name)),
      ),
      theme && h("p.faint", {}, theme.summary),
      grades,
    );
    return { panel };
  },
};
