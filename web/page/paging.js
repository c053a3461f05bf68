// A long list is drawn a stretch at a time, so that no position is too large for the page.

import { button, h, input } from "./dom.js";
import { redraw, saved } from "./store.js";

/** For each long list: where its stretch begins, and the item that it last went to by itself. */
const stretches = /** @type {Map<string, { start: number, followed: number }>} */ (new Map());
let origin = saved.sheet.origin;

/**
 * @template T
 * @param {string} name
 * @param {T[]} items
 * @param {number} most How many are drawn at once.
 * @param {(item: T, index: number) => unknown} isWanted The stretch goes to such an item when it is a new one.
 */
export function paged(name, items, most, isWanted) {
  if (items.length <= most) return { shown: items, start: 0, pager: null };
  if (origin !== saved.sheet.origin) stretches.clear();
  origin = saved.sheet.origin;
  const stretch = stretches.get(name) ?? { start: 0, followed: -1 };
  stretches.set(name, stretch);
  const startOf = (/** @type {number} */ index) =>
    Math.floor(Math.max(0, Math.min(index, items.length - 1)) / most) * most;
  const wanted = items.findIndex(isWanted);
  const start = startOf(wanted >= 0 && wanted !== stretch.followed ? wanted : stretch.start);
  Object.assign(stretch, { start, followed: wanted });

  const end = Math.min(start + most, items.length);
  const goTo = (/** @type {number} */ index) => ((stretch.start = startOf(index)), redraw());
  /**
   * @param {string} sign
   * @param {string} way
   * @param {number} to
   */
  const turner = (sign, way, to) =>
    button(sign, () => goTo(to), {
      key: `${way} ${name}`,
      "aria-label": `${name}: ${way}`,
      "aria-disabled": startOf(to) === start,
    });
  const pager = h(
    ".pager",
    {},
    turner("‹", "earlier", start - most),
    h("span", {}, `${start + 1}–${end} of ${items.length.toLocaleString("en")}`),
    turner("›", "later", end),
    input("", (typed) => goTo((parseInt(typed.replace(/\D/g, "")) || start + 1) - 1), {
      key: `go to ${name}`,
      "aria-label": `${name}: go to`,
      placeholder: "Go to",
      inputmode: "numeric",
      size: 5,
    }),
  );
  return { shown: items.slice(start, end), start, pager };
}
