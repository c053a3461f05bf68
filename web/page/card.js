// A card as a tile, as a line in a pile, and in full beside the pointer.

import { definition } from "./catalogue.js";
import { h } from "./dom.js";
import { capital, counted } from "./words.js";
/** @import { Props } from "./dom.js" */
/** @import { Card } from "./types.js" */

const MAIN_SUBTYPES = ["barrier", "code gate", "sentry", "fracter", "decoder", "killer", "ai"];

/** @param {Card} card */
export const nameOf = (card) => `${card.count === "1" ? "" : `${card.count}× `}${card.title ?? "Unknown"}`;

/**
 * Each as its short name, its long name and its value.
 * @param {Card} card
 */
function numbers(card) {
  const all = [
    ["Cost", "cost", card.installed && card.faceup ? null : card.cost],
    ["Str", "strength", card.strength],
    ["Subs", "subroutines", card.subroutines],
    ["MU", "memory", card.memory],
    ["Needs", "needs advancement", card.requirement],
    ["Pts", "points", card.points],
    ["Trash", "trash cost", card.trash_cost],
  ];
  return all.filter((entry) => entry[2] != null).map((entry) => entry.map(String));
}

/** @param {Card} card */
function marks(card) {
  const rezzable = card.type ? card.type !== "agenda" : card.place.includes(".ice");
  const isInArchives = card.place.includes("archives") && !card.installed;
  const all = [
    card.installed && !card.faceup && (rezzable ? "unrezzed" : "facedown"),
    isInArchives && !card.faceup && card.title != null && "facedown",
    card.flipped && "flipped",
    card.shuffled && "shuffled",
    !definition(card.title).supported && "unsupported",
  ];
  return all.filter((mark) => mark !== false);
}

/** @param {Card} card */
const counters = (card) =>
  card.counters.map(({ name, count }) =>
    name.endsWith(" counter") ? `${count} ${name.replace(" counter", "")}` : counted(count, name),
  );

/**
 * @param {Card} card
 * @param {Props} props
 * @returns {Props}
 */
function common(card, props) {
  const said = numbers(card).map(([, name, value]) => `${name} ${value}`);
  const here = card.current ? ["the Runner is here"] : [];
  return {
    type: "button",
    "data-title": card.title,
    "data-faction": card.faction || "none",
    "aria-label": [nameOf(card), ...said, ...counters(card), ...marks(card), ...here].join(", "),
    ...props,
  };
}

/** @param {Card} card */
function badges(card) {
  const held = counters(card).map((text) => h("span.counter", { key: text }, text));
  return [...held, ...marks(card).map((mark) => h("span.mark", {}, mark))];
}

/**
 * @param {Card} card
 * @param {Props} props
 */
export function tile(card, props) {
  const kinds = card.subtypes.filter((subtype) => MAIN_SUBTYPES.includes(subtype.toLowerCase()));
  const looks = [
    card.installed && !card.faceup && "facedown",
    card.count !== "1" && "stack",
    card.current && "current",
    card.title == null && "unknown",
    props.class,
  ];
  const kind = capital(kinds.join(", ").replace(/\bai\b/, "AI") || (card.type ?? ""));
  return h(
    "button.card",
    { ...common(card, props), class: looks.filter(Boolean).join(" ") },
    card.current && h("span.here", {}, "Runner here"),
    h("span.title", {}, nameOf(card)),
    h(
      "span.numbers",
      {},
      kind && h("span.kind", {}, kind),
      numbers(card).map(([name, , value]) => h("span", {}, `${name} `, h("b", { key: value }, value))),
    ),
    card.title != null &&
      h("span.does", {}, definition(card.title).does.join(" ").replaceAll("Subroutine:", "↳")),
    h("span.badges", {}, badges(card)),
  );
}

/**
 * @param {Card} card
 * @param {Props} props
 */
export function chip(card, props) {
  const points = card.place.match(/scored|stolen/) && card.points != null ? ` · ${card.points}` : "";
  return h("button.chip", common(card, props), h("span", {}, nameOf(card) + points), badges(card));
}

/** @param {string | null} title */
export function wording(title) {
  const { summary, does, supported, faction } = definition(title);
  if (title == null) return [h("p", {}, "A card that the asking player does not know.")];
  const lines = supported ? does : ["netmate does not support this card, and plays it with no abilities."];
  const about = `${summary} ${capital((faction ?? "").replace(/_(corp|runner)$/, "").replaceAll("_", " "))}`;
  return [h("p.faint", {}, about), ...lines.map((line) => h("p", {}, line))];
}

/** Shows the whole wording of the card that is pointed at, tapped or reached by keyboard. */
export function watchCards() {
  const peek = /** @type {HTMLElement} */ (document.getElementById("peek"));
  const hide = () => void (peek.hidden = true);
  /** @param {Event} event */
  const follow = ({ target }) => {
    const card = target instanceof Element ? target.closest(".board [data-title]") : null;
    if (!(card instanceof HTMLElement)) return hide();
    const title = card.dataset.title ?? "";
    peek.replaceChildren(h("strong", {}, title), ...wording(title));
    [peek.dataset.faction, peek.hidden] = [card.dataset.faction, false];
    const [at, own] = [card.getBoundingClientRect(), peek.getBoundingClientRect()];
    const top = at.bottom + own.height + 8 < innerHeight ? at.bottom + 6 : at.top - own.height - 6;
    peek.style.left = `${Math.max(6, Math.min(at.left, innerWidth - own.width - 6))}px`;
    peek.style.top = `${Math.max(6, top)}px`;
    return undefined;
  };
  for (const name of ["pointerover", "focusin"]) addEventListener(name, follow);
  for (const name of ["scroll", "dragstart", "keydown"]) addEventListener(name, hide, true);
}
