// The lists of cards on the board: laid out, or as a pile that opens.

import { chip, tile } from "./card.js";
import { button, h } from "./dom.js";
import { paged } from "./paging.js";
import { redraw, show } from "./store.js";
import { size } from "./words.js";
/** @import { Child } from "./dom.js" */
/** @import { Handles } from "./table.js" */
/** @import { Card } from "./types.js" */

/**
 * `name` is for a screen reader, and `path` is the list's key in a position file.
 * @typedef {{ name: string, path: string, cards: Card[] }} Zone
 */

const MOST_LAID_OUT = 30;
const MOST_IN_OPEN_PILE = 60;
const MOST_BESIDE_PILE = 3;

/** The name of the pile that is open. */
export const openPile = { name: "" };

export function closePile() {
  show({ focus: `pile ${openPile.name}` });
  openPile.name = "";
}

/** A click elsewhere closes the pile, except in the editor, where its cards are being worked on. */
export function watchPiles() {
  addEventListener("click", ({ target }) => {
    const isOutside =
      target instanceof Element && target.isConnected && !target.closest(".open-pile, .opener");
    if (!openPile.name || !isOutside || document.querySelector(".board.editing")) return;
    openPile.name = "";
    redraw();
  });
}

/**
 * @param {Handles} handles
 * @param {string} name
 * @param {Card[]} cards
 * @param {typeof tile} shape
 * @returns {Child[]}
 */
function slots(handles, name, cards, shape, most = MOST_LAID_OUT) {
  const { shown, pager } = paged(name, cards, most, (card) => card.current || handles.isNoted?.(card));
  const slot = (/** @type {Card} */ card) =>
    h(
      ".slot",
      {},
      shape(card, { key: `${card.place} ${card.title}`, ...handles.card?.(card) }),
      card.hosted.length > 0 &&
        h(
          ".hosted",
          { role: "group", "aria-label": "Hosted" },
          ...slots(handles, `Hosted on ${card.place}`, card.hosted, chip),
        ),
      handles.fault?.(card.place),
    );
  return [pager, h(".cards", {}, shown.map(slot))];
}

/**
 * @param {Handles} handles
 * @param {string} looks
 * @param {Zone} zone
 * @param {...Child} contents
 */
function group(handles, looks, { name, path }, ...contents) {
  return h(
    ".zone",
    { class: looks, role: "group", "aria-label": name, ...(path && handles.zone?.(path)) },
    ...contents,
    path && handles.adder?.(path, name),
    path && handles.fault?.(path),
  );
}

/**
 * @param {Handles} handles
 * @param {string} looks With "line", the cards are chips.
 * @param {Zone} zone
 * @param {string} [heading]
 */
export function laidOut(handles, looks, zone, heading) {
  const isLine = looks === "line";
  return group(
    handles,
    looks,
    zone,
    heading && h("h3", {}, heading, !isLine && h("span.size", {}, String(size(zone.cards)))),
    ...slots(handles, zone.name, zone.cards, isLine ? chip : tile),
  );
}

/**
 * @param {Handles} handles
 * @param {Zone} zone
 */
function opened(handles, { name, path, cards }) {
  return h(
    "section.open-pile",
    { key: "open pile", tabindex: -1, "aria-label": `${name}, opened` },
    h("header", {}, h("h2", {}, name), button("Close", closePile, { key: "close pile" })),
    path.endsWith("unseen") && h("p.faint", {}, "The unknown cards are dealt from these."),
    /(rd\.cards|stack)$/.test(path) && h("p.faint", {}, "The top card is first."),
    ...slots(handles, name, cards, tile, MOST_IN_OPEN_PILE),
  );
}

/**
 * A button that opens the pile, and beside it the few cards that should not be missed.
 * @param {Handles} handles
 * @param {Zone} zone
 * @param {string} label
 * @param {(card: Card, index: number) => boolean} [matters]
 */
export function pile(handles, zone, label, matters = () => false) {
  const { name, cards } = zone;
  const isOpen = openPile.name === name && cards.length > 0;
  const isShort = Boolean(handles.adder) && cards.length <= MOST_BESIDE_PILE;
  const urgent = cards.filter((card) => card.current || handles.isNoted?.(card)).slice(0, MOST_BESIDE_PILE);
  const notable = cards.filter((card, index) => isShort || matters(card, index)).slice(0, MOST_BESIDE_PILE);
  const beside = isOpen ? [] : cards.filter((card) => urgent.includes(card) || notable.includes(card));
  const open = () => ((openPile.name = name), show({ focus: "open pile" }));
  const props = {
    key: `pile ${name}`,
    class: "opener",
    "aria-expanded": isOpen,
    disabled: cards.length === 0,
  };
  return group(
    handles,
    "pile",
    zone,
    button(label, isOpen ? closePile : open, props),
    isOpen && opened(handles, zone),
    ...slots(handles, `Beside ${name}`, beside, chip),
  );
}

/**
 * Whether it is among the cards that are known to be on top of a deck.
 * @param {Card[]} deck
 */
export function isKnownTop(deck) {
  const end = deck.findIndex((card) => card.title == null || card.title === "Blank" || card.shuffled);
  return (/** @type {Card} */ _, /** @type {number} */ index) => end < 0 || index < end;
}
