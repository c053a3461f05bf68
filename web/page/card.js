// A card as a tile, and as a chip where there is room for little more than its name.

import { brief } from "./brief.js";
import { definition } from "./catalogue.js";
import { h } from "./dom.js";
import { capital, counted, whole } from "./words.js";
/** @import { Props } from "./dom.js" */
/** @import { Card } from "./types.js" */

const MAIN_SUBTYPES = ["barrier", "code gate", "sentry", "fracter", "decoder", "killer", "ai"];

/** @param {Card} card */
export const nameOf = (card) => `${card.count === "1" ? "" : `${card.count}× `}${card.title ?? "Unknown"}`;

/**
 * The number that moves know it by, as in "ice 2 of HQ". That of the first, if there are several.
 * @param {Card} card
 */
export const numberOf = (card) => card.number ?? card.place.match(/(?:ice|root|rig)(\d+)$/)?.[1];

/** @param {Card} card */
function position(card) {
  const first = !card.isAlone && numberOf(card);
  return first && (card.count === "1" ? first : `${first}–${whole(first) + whole(card.count) - 1n}`);
}

/**
 * Each as its short name, its long name and its value.
 * @param {Card} card
 */
function numbers(card) {
  const all = [
    [card.installed ? "Rez" : "Cost", "cost", card.installed && card.faceup ? null : card.cost],
    ["Str", "strength", card.strength],
    ["", "subroutines", card.subroutines],
    ["MU", "memory", card.installed && card.memory === 1 ? null : card.memory],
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
const memories = (card) => [...(card.chosen ? [`chose ${card.chosen}`] : []), ...card.marks];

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
  const said = [
    nameOf(card),
    position(card) && `number ${position(card)}`,
    ...numbers(card).map(([, name, value]) => `${name} ${value}`),
    ...[...counters(card), ...marks(card), ...memories(card)],
    card.current && "the Runner is here",
  ];
  return {
    type: "button",
    "data-title": card.title,
    "data-history": card.history.join(" ") || null,
    "data-faction": card.faction || "none",
    "aria-label": said.filter(Boolean).join(", "),
    ...props,
  };
}

/** @param {Card} card */
const badges = (card) => [
  ...counters(card).map((text) => h("span.counter", { key: text }, text.replace("advancement", "adv."))),
  ...marks(card).map((mark) => h("span.mark", {}, mark)),
  ...memories(card).map((memory) => h("span.memory", {}, memory)),
];

/** @param {Card} card */
function heading(card) {
  const number = position(card);
  return h("span.title", {}, number && h("span.position", {}, number), h("span.name", {}, nameOf(card)));
}

/**
 * @param {string} text
 * @param {number} count
 */
const times = (text, count) => (count > 1 ? `${text} ×${count}` : text);

/**
 * Its subroutines, or how it breaks them.
 * @param {Card} card
 */
function essentials(card) {
  const { subroutines, breaking } = brief(card.title);
  const printed = BigInt(subroutines.reduce((sum, { count }) => sum + count, 0));
  const now = card.subroutines == null ? printed : whole(card.subroutines);
  return [
    ...subroutines.map(({ text, count }) => h("span.subroutine", {}, times(text, count))),
    now !== printed && h("span.subroutine", {}, `Now ${counted(now, "subroutine")} in all`),
    ...breaking.map((text) => h("span.breaking", {}, text)),
  ];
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
  const shown = numbers(card).filter(([name]) => name);
  const { rest, subroutines, breaking } = brief(card.title);
  const inHand = [
    ...breaking.map((text) => `${text}.`),
    rest,
    ...subroutines.map(({ text, count }) => `↳\u00a0${times(text, count)}.`),
  ];
  const does = card.installed ? rest : inHand.join(" ").trim();
  return h(
    "button.card",
    { ...common(card, props), class: looks.filter(Boolean).join(" ") },
    heading(card),
    h(
      "span.facts",
      {},
      kind && h("span.kind", {}, kind),
      shown.map(([name, , value]) => h("span", {}, `${name} `, h("b", { key: value }, value))),
      badges(card),
      does && h("span.ellipsis", { "aria-hidden": true }, "•••"),
    ),
    does && h("span.does", {}, h("span", {}, does)),
    card.installed && essentials(card),
    card.current && h("span.here", {}, "Runner here"),
  );
}

/**
 * @param {Card} card
 * @param {Props} props
 */
export function chip(card, props) {
  const points =
    card.points != null &&
    h("b", {}, String(card.points), h("span.unit", {}, card.points === 1 ? " pt" : " pts"));
  const looks = [card.current && "current", props.class].filter(Boolean).join(" ");
  return h("button.chip", { ...common(card, props), class: looks }, heading(card), points, badges(card));
}
