// Reads and changes the position by paths such as `corp.remote[0].ice[1]`, which errors use too.

import { load, saved } from "./store.js";
/** @import { Keys, Value } from "./types.js" */

/** @param {string} path */
const keysOf = (path) => path.split(/[.[\]]+/).filter(Boolean);

/**
 * @param {string} path
 * @returns {Value}
 */
export function get(path, position = saved.sheet.position) {
  /** @type {Value} */
  let value = position;
  for (const key of keysOf(path)) value = typeof value === "object" ? Reflect.get(value, key) : undefined;
  return value;
}

/** @param {string} path */
export const text = (path) => String(get(path) ?? "");

/**
 * The tables in a list. An identity is a list of one.
 * @param {string} path
 */
export function list(path, position = saved.sheet.position) {
  return /** @type {Keys[]} */ ([get(path, position) ?? []].flat());
}

/**
 * @param {Keys} position
 * @param {string} path
 * @param {Value} value `undefined` removes the key.
 */
export function put(position, path, value) {
  const keys = keysOf(path);
  const last = keys.pop() ?? "";
  let table = position;
  for (const key of keys) table = /** @type {Keys} */ (table[key] ??= {});
  if (value === undefined) delete table[last];
  else table[last] = value;
}

/**
 * One edit, which one undo takes back. The author's answer was about another position.
 * @param {(position: Keys) => void} change
 */
export function edit(change) {
  const position = structuredClone(saved.sheet.position);
  change(position);
  const board = (/** @type {Keys} */ each) => JSON.stringify({ ...each, title: 0, notes: 0 });
  if (board(position) !== board(saved.sheet.position)) delete position.answer;
  load({ position, origin: saved.sheet.origin });
}

/**
 * @param {string} path
 * @param {Value} value An empty text is the default.
 */
export const set = (path, value) => edit((position) => put(position, path, value === "" ? undefined : value));

/**
 * A card's path as its list's path and its index there.
 * @param {string} path
 * @returns {[string, number]}
 */
export function split(path) {
  const [, zone, index] = path.match(/^(.*)\[(\d+)\]$/) ?? [path, path, "0"];
  return [zone, Number(index)];
}

/** @param {string} zone */
export const kindOf = (zone) => keysOf(zone).at(-1) ?? "";

/**
 * @param {string} zone
 * @param {number} index
 */
export const pathIn = (zone, index) => (kindOf(zone) === "identity" ? zone : `${zone}[${index}]`);

/**
 * Takes cards out of a list and puts others there, like `Array.splice`.
 * @param {Keys} position
 * @param {string} zone
 * @param {number} index
 * @param {number} removed
 * @param {...Keys} added
 */
export function splice(position, zone, index, removed, ...added) {
  const cards = list(zone, position).toSpliced(index, removed, ...added);
  put(position, zone, kindOf(zone) === "identity" ? (added[0] ?? cards[0]) : cards);
}

/** @param {number} index */
export const serverPath = (index) => `corp.${["hq", "rd", "archives"][index] ?? `remote[${index - 3}]`}`;
