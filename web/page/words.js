// Small pieces of English.

/** @import { Side } from "./types.js" */

/** @type {Side[]} */
export const SIDES = ["runner", "corp"];

/** @param {string} text */
export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/**
 * @param {string | number | bigint} count
 * @param {string} noun
 */
export const counted = (count, noun) => `${count} ${noun}${String(count) === "1" ? "" : "s"}`;

/**
 * A whole number from a file or a field; 0 for anything else, which the server will refuse.
 * @param {unknown} value
 */
export const whole = (value) => (/^\d+$/.test(String(value)) ? BigInt(String(value)) : 0n);

/** @param {{ count: string }[]} cards */
export const size = (cards) => cards.reduce((sum, card) => sum + whole(card.count), 0n);
