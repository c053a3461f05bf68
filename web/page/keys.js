// The keyboard.

import { h } from "./dom.js";
import { dialog } from "./parts.js";
import { redo, saved, show, undo, update } from "./store.js";
import { closePile, openPile } from "./zones.js";
/** @import { Mode } from "./types.js" */

const HELP = [
  ["1 to 6", "Go to a tab"],
  ["B, P", "Go to the board, or to the panel"],
  ["Arrows", "Go from card to card, or from move to move"],
  ["Esc", "Leave a field, close a pile, or list all the moves again"],
  ["Ctrl+Z, Ctrl+Shift+Z", "Undo and redo a change of position"],
  ["A", "Edit: add a card"],
  ["Enter, Esc", "Edit: open and close a card's details"],
  ["Shift+Arrows", "Edit: move the card"],
  ["R, H, +, −, Delete", "Edit: rez, hide, advance or remove the card"],
  ["← →", "Solve: one step back or on, unless you are on the board"],
  ["↑ ↓, Home, End", "Solve: a click back or on, the start, the end"],
  ["H, Backspace", "Play: a hint, take back"],
  ["← →, ↑ ↓, M", "Replays: a turn back or on, an action back or on, the next mistake"],
];

export function showKeys() {
  const rows = HELP.flatMap(([keys, does]) => [h("dt", {}, keys), h("dd", {}, does)]);
  show({ dialog: () => dialog("Keys", [h("dl.keys", {}, rows)]) });
}

/** @param {string} selector */
function focusIn(selector) {
  const first =
    document.querySelector(`${selector} :is(.usable, .offer button, button.offer)`) ??
    document.querySelector(`${selector} :is(.card, button:enabled)`);
  if (first instanceof HTMLElement) first.focus();
}

/**
 * Goes to the next button, where the page's keys work again.
 * @param {HTMLElement} field
 */
function leaveField(field) {
  const buttons = [...document.querySelectorAll("main button:enabled")].filter((each) =>
    each.checkVisibility(),
  );
  const isAfter = (/** @type {Element} */ each) =>
    field.compareDocumentPosition(each) & Node.DOCUMENT_POSITION_FOLLOWING;
  const next = buttons.find(isAfter) ?? buttons.at(-1);
  if (next instanceof HTMLElement) next.focus();
}

/**
 * Goes to the nearest button that way, within the board or the list that has the focus.
 * @param {HTMLElement} from
 * @param {string} arrow
 */
function focusToward(from, arrow) {
  const [dx, dy] = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1] }[arrow] ?? [0, 1];
  const here = from.getBoundingClientRect();
  const wanted = from.matches(".movable") ? ".movable" : "button:enabled, .offer input";
  let [nearest, least] = [from, Infinity];
  for (const other of from.closest(".open-pile, .board, ul")?.querySelectorAll(wanted) ?? []) {
    const there = other.getBoundingClientRect();
    const across = Math.max(there.left - here.right, here.left - there.right);
    const down = Math.max(there.top - here.bottom, here.top - there.bottom);
    const isThatWay =
      (there.left - here.left) * dx + (there.top - here.top) * dy > 0 && (dx ? across : down) > -2;
    const distance = dx ? across + 3 * Math.max(0, down) : down + 3 * Math.max(0, across);
    if (isThatWay && distance < least && other instanceof HTMLElement) [nearest, least] = [other, distance];
  }
  nearest.focus();
}

/**
 * @param {KeyboardEvent} event
 * @param {Mode[]} modes
 * @returns {(() => void) | undefined}
 */
function actionOf(event, modes) {
  const { key, target } = event;
  if (!(target instanceof HTMLElement) || event.defaultPrevented || document.querySelector("dialog"))
    return undefined;
  const isField = target.matches("input:not([type=checkbox]), textarea, select");
  // A move's number has no use for a letter.
  const isLeaving =
    key === "Escape" || (target.matches(".offer input") && /^(ArrowUp|ArrowDown|[a-z?])$/.test(key));
  if ((isField && (!isLeaving || event.ctrlKey || event.metaKey)) || event.altKey) return undefined;
  if (key === "Escape" && target.closest(".open-pile")) return closePile;
  if (event.ctrlKey || event.metaKey) return { z: event.shiftKey ? redo : undo, y: redo }[key.toLowerCase()];
  const own = modes.find(({ name }) => name === saved.mode)?.shortcut?.(event);
  if (own) return own;
  if (key === "Escape") return isField ? () => leaveField(target) : openPile.name ? closePile : undefined;
  if (key.startsWith("Arrow") && target.closest(".board, ul")) return () => focusToward(target, key);
  const tab = /^[1-9]$/.test(key) ? modes.at(Number(key) - 1) : undefined;
  if (tab) return () => update({ mode: tab.name });
  return { b: () => focusIn(".board"), p: () => focusIn(".panel"), "?": showKeys }[key];
}

/** @param {Mode[]} modes */
export function watchKeys(modes) {
  addEventListener("keydown", (event) => {
    const action = actionOf(event, modes);
    if (action) event.preventDefault();
    action?.();
  });
}
