// The address: its hash names the tab or the puzzle, so that Back and bookmarks work.

import { catalogue } from "./catalogue.js";
import { LINK, openLink } from "./files.js";
import { startPuzzle } from "./puzzles.js";
import { load, notify, redraw, saved, show, update } from "./store.js";
/** @import { Mode } from "./types.js" */

const PUZZLE = "#puzzle/";
const WITHOUT_BOARD = ["Home", "Puzzles"];

/** While the page catches up with the address, and until it is next drawn, no entry is added. */
let state = /** @type {"following" | "followed" | "leading"} */ ("following");

/** @param {string} mode */
const hashOf = (mode) => `#${mode.toLowerCase()}`;

/** Adds to the browser's history if the page has gone somewhere new. */
export function keepAddress() {
  if (state === "following") return;
  const { puzzle, origin } = saved.sheet;
  const hash = saved.mode === "Play" && puzzle ? PUZZLE + puzzle : hashOf(saved.mode);
  if (hash !== location.hash && state === "leading") history.pushState({ origin }, "", hash);
  else if (hash !== location.hash || history.state?.origin !== origin)
    history.replaceState({ origin }, "", hash);
  state = "leading";
}

/** Brings back the position that was on the board at this entry, with any edits made to it since. */
function restoreBoard() {
  const origin = history.state?.origin;
  if (!origin || origin === saved.sheet.origin) return;
  const sheet = [...saved.future, ...saved.past].findLast((each) => each.origin === origin);
  if (sheet) load(sheet);
}

/** @param {string} name */
function openPuzzle(name) {
  const puzzle = catalogue.puzzles.find((each) => each.name === name);
  if (saved.sheet.puzzle === name) update({ mode: "Play" });
  else if (puzzle) startPuzzle(puzzle);
  else (update({ mode: "Puzzles" }), notify("There is no such puzzle.", true));
}

/** @param {Mode[]} modes */
export async function followAddress(modes) {
  const { hash } = location;
  const mode = modes.find(({ name }) => hashOf(name) === hash)?.name;
  state = "following";
  show({ dialog: null });
  if (hash.startsWith(LINK)) await openLink(hash.slice(LINK.length));
  else if (hash.startsWith(PUZZLE)) openPuzzle(hash.slice(PUZZLE.length));
  else if (mode) {
    if (!WITHOUT_BOARD.includes(mode)) restoreBoard();
    update({ mode });
  }
  state = "followed";
  redraw();
}
