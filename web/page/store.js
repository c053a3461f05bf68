// All that outlives a reload, and the signal to draw the page again.

/** @import { Fault, Keys, Reduction, Standing } from "./types.js" */
/** @import { Review } from "./review/types.js" */

/**
 * A position, and where it came from if it has not been edited since. Edits keep its `origin`.
 * @typedef {{ position: Keys, origin?: string, puzzle?: string, reduction?: Reduction, turn?: string,
 *   warnings?: Fault[] | null }} Sheet
 */

const KEY = "netmate-1";
const MOST_UNDONE = 100;
/** The undo history that is stored, in characters each way. All of it is written at each change. */
const MOST_STORED_UNDO = 1 << 20;

export const blank = () => ({ turn: "runner", corp: { rd: { cards: [{ card: "Blank", count: 10 }] } } });

const fresh = () => ({
  /** The analysis: a line, the place in it, and the solver's own line. */
  line: { steps: /** @type {string[]} */ ([]), at: 0, main: /** @type {string[]} */ ([]) },
  /** The game against netmate, as it stood at each of the player's decisions. */
  game: /** @type {{ steps: string[], standing: Standing }[]} */ ([]),
});

const initial = () => ({
  mode: "Home",
  theme: "",
  seconds: 60,
  /** Whether netmate passes for the player where they have nothing to think about. */
  passes: true,
  sheet: /** @type {Sheet} */ ({ position: blank(), origin: "first" }),
  past: /** @type {Sheet[]} */ ([]),
  future: /** @type {Sheet[]} */ ([]),
  ...fresh(),
  solved: /** @type {string[]} */ ([]),
  /** The theme that the puzzles are filtered by; empty for all. */
  puzzleTheme: "",
  review: /** @type {Review | null} */ (null),
  numbers: "3 1 1 2 2 1",
  construction: "",
  /** A file's text that is being mended. */
  source: /** @type {{ name: string, text: string, fault: Fault | null } | null} */ (null),
});

export const saved = initial();

export const isBlank = () => JSON.stringify(saved.sheet.position) === JSON.stringify(blank());

export const passing = {
  /** Counts changes of position, so that answers about an earlier one are dropped. */
  version: 0,
  notice: /** @type {{ text: string, isFault: boolean } | null} */ (null),
  dialog: /** @type {(() => HTMLElement) | null} */ (null),
  /** The key of the element to focus once the page is drawn. */
  focus: "",
  /** A selector for the elements to scroll to, likewise. */
  reveal: "",
};

/** @param {string} name */
function stored(name) {
  try {
    // A tab's own work comes first; a new tab goes on from the latest.
    return JSON.parse(sessionStorage.getItem(name) ?? localStorage.getItem(name) ?? "{}");
  } catch {
    return {};
  }
}

/** @param {unknown} value */
const shapeOf = (value) => Object.prototype.toString.call(value);

for (const [name, value] of Object.entries(stored(KEY) ?? {})) {
  const usual = Reflect.get(saved, name);
  if (usual === null || shapeOf(usual) === shapeOf(value)) Reflect.set(saved, name, value);
}

/** @type {WeakMap<Sheet, number>} */
const lengths = new WeakMap();

/** @param {Sheet[]} sheets */
function latest(sheets) {
  let room = MOST_STORED_UNDO;
  const overflows = (/** @type {Sheet} */ sheet) => {
    const length = lengths.get(sheet) ?? JSON.stringify(sheet).length;
    lengths.set(sheet, length);
    return (room -= length) < 0;
  };
  return sheets.slice(sheets.findLastIndex(overflows) + 1);
}

let hasWarned = false;

function persist() {
  for (const kept of [latest, () => []]) {
    try {
      const text = JSON.stringify({ ...saved, past: kept(saved.past), future: kept(saved.future) });
      sessionStorage.setItem(KEY, text);
      localStorage.setItem(KEY, text);
      return;
    } catch {
      // It may fit without the undo history.
    }
  }
  if (!hasWarned) notify("The browser cannot keep this board. Save it before you reload.", true);
  hasWarned = true;
}

let draw = () => {};
let isDue = false;

/** @param {() => void} drawPage */
export function onChange(drawPage) {
  draw = drawPage;
}

export function redraw() {
  if (isDue) return;
  isDue = true;
  queueMicrotask(() => {
    isDue = false;
    draw();
  });
}

/** @param {Partial<typeof saved>} changes */
export function update(changes) {
  Object.assign(saved, changes);
  persist();
  redraw();
}

/** @param {Partial<typeof passing>} changes */
export function show(changes) {
  Object.assign(passing, changes);
  redraw();
}

/** @param {string} text */
export function notify(text, isFault = false) {
  const notice = { text, isFault };
  show({ notice });
  if (!isFault) setTimeout(() => passing.notice === notice && show({ notice: null }), 4000);
}

/** @param {Partial<typeof saved>} changes */
function turnTo(changes) {
  passing.version += 1;
  update({ ...fresh(), ...changes });
}

/**
 * Puts a position on the board. Undo brings back the one before.
 * @param {Sheet} sheet
 */
export function load(sheet, mode = saved.mode) {
  const past = [...saved.past, saved.sheet].slice(-MOST_UNDONE);
  turnTo({ sheet: { ...sheet, origin: sheet.origin ?? String(Math.random()) }, mode, past, future: [] });
}

/** Forgets all but the user's settings and solved puzzles. */
export function startAfresh() {
  const { theme, solved, passes } = saved;
  turnTo({ ...initial(), theme, solved, passes });
}

export function undo() {
  const sheet = saved.past.at(-1);
  if (sheet) turnTo({ sheet, past: saved.past.slice(0, -1), future: [...saved.future, saved.sheet] });
}

export function redo() {
  const sheet = saved.future.at(-1);
  if (sheet) turnTo({ sheet, future: saved.future.slice(0, -1), past: [...saved.past, saved.sheet] });
}
