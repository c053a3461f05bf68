// The moves that can be made, as a list and on the board.

import { button, h, input, valueOf } from "./dom.js";
import { paged } from "./paging.js";
import { redraw, show } from "./store.js";
import { SIDES, capital, counted, whole } from "./words.js";
/** @import { Props } from "./dom.js" */
/** @import { Handles } from "./table.js" */
/** @import { Attempt, Card, Frame, Offer } from "./types.js" */

const MOST_LISTED = 60;
/** A longer range is typed. */
const MOST_AMOUNT_BUTTONS = 9n;
/** More places than this for one card are chosen from in a second step. */
const MOST_PLACES = 2;
/** Two moves that are no longer than this share a row. */
const SHORT_LABEL = 20;

/** @typedef {Pick<Card, "place" | "title" | "count">} Subject */

/**
 * What the user has done to the list of one frame. `from` is the key of the button that narrowed it.
 * @typedef {{ narrowed: { card: Subject, from: string } | null, showsIdle: boolean,
 *   typed: Record<string, string> }} Choosing
 */

/** @type {WeakMap<Frame, Choosing>} */
const choosings = new WeakMap();

/** @param {Frame} frame */
function choosingIn(frame) {
  const choosing = choosings.get(frame) ?? { narrowed: null, showsIdle: false, typed: {} };
  choosings.set(frame, choosing);
  return choosing;
}

/**
 * @param {Offer} offer
 * @param {Subject} card
 */
export function isAbout(offer, card) {
  if (!offer.card || (offer.card.title ?? card.title) !== card.title) return false;
  if (offer.card.place === card.place) return true;
  // A folded stack has the place of its first card.
  const [[stem, first], [ownStem, own]] = [card.place, offer.card.place].map((place) =>
    place.split(/(\d*)$/),
  );
  return stem === ownStem && Number(own) >= Number(first) && Number(own) < Number(first) + Number(card.count);
}

/**
 * @param {Frame} frame
 * @param {Subject} card
 * @param {string} from
 */
function narrow(frame, card, from) {
  choosingIn(frame).narrowed = { card, from };
  show({ focus: "offer 0" });
}

/**
 * What lists all the moves again, if the list is narrowed to a card.
 * @param {Frame | undefined} frame
 */
export function widening(frame) {
  const choosing = frame && choosingIn(frame);
  const from = choosing?.narrowed?.from;
  return from ? () => ((choosing.narrowed = null), show({ focus: from })) : undefined;
}

/**
 * Choosing a card narrows the list to its moves.
 * @param {Frame} frame
 * @param {(attempt: Attempt) => void} take
 * @param {Offer | null} [hinted]
 * @returns {Handles}
 */
export function handlesFor(frame, take, hinted) {
  const isHinted = (/** @type {Card} */ card) => Boolean(hinted && isAbout(hinted, card));
  return {
    isNoted: isHinted,
    card(card) {
      const own = frame.offers.flatMap((offer, index) => (isAbout(offer, card) ? [index] : []));
      if (own.length === 0) return {};
      const key = `${card.place} ${card.title}`;
      const isChosen = choosingIn(frame).narrowed?.from === key;
      const isUsable = own.some((index) => !frame.offers[index].idle);
      return {
        class: `${isUsable ? "usable" : ""} ${isHinted(card) ? "hinted" : ""}`,
        "data-moves": own.join(" "),
        "aria-pressed": isChosen,
        onclick: isChosen ? widening(frame) : () => narrow(frame, card, key),
      };
    },
    server({ place, name }) {
      const index = frame.offers.findIndex((each) => each.server === place);
      if (index < 0) return null;
      const { text, label } = frame.offers[index];
      return button(text.startsWith("run") ? "Run" : "Choose", () => take({ text }), {
        key: `server ${place}`,
        class: "small",
        "aria-label": `${name}: ${label}`,
        "data-moves": index,
      });
    },
  };
}

/** @param {Offer} offer */
function result({ verdict, verified, odds }) {
  if (verdict === "mate")
    return h("span.result.good", {}, verified === false ? "✓ mate, not verified" : "✓ mate");
  if (odds && odds.text !== "0%") return h("span.result.odds", {}, odds.text);
  return (
    verdict &&
    h(
      `span.result.${verdict === "no_mate" ? "bad" : "odds"}`,
      {},
      verdict === "no_mate" ? "✗ no mate" : "? unknown",
    )
  );
}

/**
 * A move with a number in it. A field never gets the focus unasked, as it would take the page's keys.
 * @param {Offer & { range: { least: string, most: string } }} offer
 * @param {{ key: string, props: Props, wanted?: string | null, typed: Record<string, string> }} row
 * @param {(attempt: Attempt) => void} take
 */
function rangeRow({ text, label, range }, { key, props, wanted, typed }, take) {
  const [least, most] = [whole(range.least), whole(range.most)];
  const amount = typed[text] ?? wanted ?? range.least;
  const pick = (/** @type {unknown} */ _, /** @type {number} */ index) => {
    const each = String(least + BigInt(index));
    return button(each, () => take({ text, amount: each }), {
      key: index === 0 ? key : `${key} ${each}`,
      class: each === wanted && "primary",
      "aria-label": label.replace(/\bN\b/, each),
    });
  };
  const oninput = (/** @type {Event} */ event) => ((typed[text] = valueOf(event)), redraw());
  const onsubmit = (/** @type {Event} */ event) => (event.preventDefault(), take({ text, amount }));
  const entry =
    most - least < MOST_AMOUNT_BUTTONS
      ? Array.from({ length: Number(most - least) + 1 }, pick)
      : [
          input(amount, redraw, {
            key: `${key} amount`,
            class: "number",
            inputmode: "numeric",
            size: Math.max(3, range.most.length),
            "aria-label": `${label}: N, from ${range.least} to ${range.most}`,
            oninput,
          }),
          h("span.faint", {}, `${range.least} to ${range.most}`),
          h("button", { key, class: wanted && "primary" }, "Go"),
        ];
  return h("form.offer", { ...props, onsubmit }, h("span", {}, label), h("span.amount", {}, entry));
}

/**
 * The ways to install one card, if there are enough of them to be one row.
 * @param {Offer[]} offers
 * @returns {(offer: Offer) => Offer[] | undefined}
 */
function installsOf(offers) {
  /** @type {Map<string, Offer[]>} */
  const ways = new Map();
  const nameOf = (/** @type {Offer} */ { text, card, verdict }) =>
    !verdict && card?.title && text.startsWith("install ") ? `${card.place} ${card.title}` : "";
  for (const offer of offers.filter(nameOf))
    ways.get(nameOf(offer))?.push(offer) ?? ways.set(nameOf(offer), [offer]);
  return (offer) => [ways.get(nameOf(offer))].find((all) => all && all.length > MOST_PLACES);
}

/**
 * @param {Frame} frame
 * @param {Offer[]} offers
 * @param {(attempt: Attempt) => void} take
 * @param {{ text?: string, amount?: string | null } | null} [marked] The move to point out.
 */
export function offerList(frame, offers, take, marked) {
  const choosing = choosingIn(frame);
  const { narrowed, typed } = choosing;
  const singles = new Map(frame.offers.filter((offer) => !offer.rest).map((offer) => [offer.text, offer]));
  // The solver's moves come with nothing but their results.
  const about = (/** @type {Offer} */ offer) => (offer.rest ? offer : (singles.get(offer.text) ?? offer));
  const isMarked = (/** @type {Offer} */ offer) => !offer.rest && offer.text === marked?.text;
  const isIdle = (/** @type {Offer} */ offer) => about(offer).idle && !isMarked(offer);
  const own = offers.filter((offer) => !narrowed || isAbout(about(offer), narrowed.card));
  const hidesIdle = !narrowed && !choosing.showsIdle && own.some(isIdle);
  const installs = installsOf(narrowed ? [] : own.filter((offer) => !isMarked(offer)));
  const listed = [...own.filter((offer) => !isIdle(offer)), ...(hidesIdle ? [] : own.filter(isIdle))].filter(
    (offer) => isMarked(offer) || (installs(offer)?.[0] ?? offer) === offer,
  );
  const { shown, pager } = paged("Moves", listed, MOST_LISTED, isMarked);

  /**
   * @param {Offer} offer
   * @param {number} index
   */
  function row(offer, index) {
    const { text, rest, range, side, card } = offer;
    const key = `offer ${index}`;
    const props = { "aria-current": isMarked(offer), "data-move": frame.offers.indexOf(about(offer)) };
    const isGroup = card && !isMarked(offer) && installs(offer);
    const words = isGroup ? `Install ${card.title}…` : capital(offer.label);
    const label = side && side !== frame.mover ? `First, ${capital(side)}: ${words}` : words;
    if (range) {
      const wanted = isMarked(offer) ? marked?.amount : null;
      return h("li", {}, rangeRow({ ...offer, label, range }, { key, props, wanted, typed }, take));
    }
    const onclick = isGroup ? () => narrow(frame, { ...card, count: "1" }, key) : () => take({ text, rest });
    return h(
      "li",
      { class: !offer.verdict && label.length <= SHORT_LABEL && "short" },
      h("button.offer", { ...props, key, type: "button", onclick }, h("span", {}, label), result(offer)),
    );
  }

  const showIdle = () => ((choosing.showsIdle = true), show({ focus: `offer ${shown.length}` }));
  const widen = widening(frame);
  return h(
    ".choices",
    {},
    pager,
    h("ul.offers.moves", { "aria-label": "Moves" }, shown.map(row)),
    hidesIdle && button("Boosts that break nothing…", showIdle, { class: "link" }),
    widen && button("Show all moves", widen),
  );
}

/**
 * What is being decided.
 * @param {Frame} frame
 */
export function prompt({ question, subroutines, status, mover, board }) {
  const purses = SIDES.map((side) => `${capital(side)} ${board[side].credits}¢`);
  const rows = subroutines
    .slice(0, MOST_LISTED)
    .map(({ text, left }) =>
      h(
        "li",
        { class: left === "0" && "done" },
        `↳ ${capital(text)} `,
        h("span.faint", {}, left === "0" ? "(none left)" : left === "1" ? "" : `(${left} left)`),
      ),
    );
  const more = subroutines.length - MOST_LISTED;
  return h(
    ".prompt",
    {},
    h(
      "h3",
      { "aria-live": "polite" },
      status === "opponent" &&
        !question.includes(`The ${capital(mover ?? "")}`) &&
        `${capital(mover ?? "")}: `,
      question,
    ),
    h("p.purses.faint", {}, purses.join(" · ")),
    h("ul.subroutines", {}, rows, more > 0 && h("li.faint", {}, `and ${counted(more, "more kind")}`)),
  );
}
