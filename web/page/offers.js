// The moves that can be made, as a list and on the board.

import { button, h, input, valueOf } from "./dom.js";
import { redraw, show } from "./store.js";
import { SIDES, capital, counted } from "./words.js";
/** @import { Handles } from "./table.js" */
/** @import { Attempt, Card, Frame, Offer } from "./types.js" */

/** The card that the list is narrowed to, in the frame where it was chosen. */
let narrowed = /** @type {{ frame: Frame, card: Card } | null} */ (null);
/** What has been typed for each range. @type {WeakMap<Frame, Record<string, string>>} */
const amounts = new WeakMap();

/**
 * @param {Offer} offer
 * @param {Card} card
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
 * Choosing a card narrows the list to its moves.
 * @param {Frame} frame
 * @param {(attempt: Attempt) => void} take
 * @param {Offer | null} [hinted]
 * @returns {Handles}
 */
export function handlesFor(frame, take, hinted) {
  return {
    card(card) {
      const own = frame.offers.filter((offer) => isAbout(offer, card));
      if (own.length === 0) return {};
      const isChosen = narrowed?.frame === frame && narrowed.card === card;
      function onclick() {
        narrowed = isChosen ? null : { frame, card };
        show({ focus: "offer 0" });
      }
      return {
        class: `usable ${hinted && isAbout(hinted, card) ? "hinted" : ""}`,
        "aria-pressed": isChosen,
        onclick,
      };
    },
    server({ place, name }) {
      const offer = frame.offers.find((each) => each.server === place);
      const props = { key: `server ${place}`, class: "small", "aria-label": `${name}: ${offer?.label}` };
      return (
        offer &&
        button(offer.text.startsWith("run") ? "Run" : "Choose", () => take({ text: offer.text }), props)
      );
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
 * @param {Frame} frame
 * @param {Offer[]} offers
 * @param {(attempt: Attempt) => void} take
 * @param {{ text?: string, amount?: string | null } | null} [marked] The move to point out.
 */
export function offerList(frame, offers, take, marked) {
  const card = narrowed?.frame === frame ? narrowed.card : null;
  const typed = amounts.get(frame) ?? {};
  amounts.set(frame, typed);
  const about = (/** @type {Offer} */ offer) =>
    frame.offers.find((each) => each.text === offer.text) ?? offer;
  const rows = offers
    .filter((offer) => !card || isAbout(about(offer), card))
    .map((offer, index) => {
      const { text, range, side } = offer;
      const label = side && side !== frame.mover ? `First, ${capital(side)}: ${offer.label}` : offer.label;
      const isMarked = text === marked?.text;
      const key = `offer ${index}`;
      if (!range) {
        const props = { key, type: "button", onclick: () => take({ text }), "aria-current": isMarked };
        return h("li", {}, h("button.offer", props, h("span", {}, capital(label)), result(offer)));
      }
      const amount = typed[text] ?? (isMarked ? marked.amount : null) ?? range.least;
      const oninput = (/** @type {Event} */ event) => ((typed[text] = valueOf(event)), redraw());
      const onsubmit = (/** @type {Event} */ event) => (event.preventDefault(), take({ text, amount }));
      const props = {
        key,
        class: "number",
        inputmode: "numeric",
        size: Math.max(3, range.most.length),
        oninput,
      };
      const box = input(amount, redraw, {
        ...props,
        "aria-label": `${label}: N, from ${range.least} to ${range.most}`,
      });
      const entry = h(
        "span.amount",
        {},
        "N =",
        box,
        h("span.faint", {}, `${range.least} to ${range.most}`),
        h("button", {}, "Go"),
      );
      return h(
        "li",
        {},
        h("form.offer", { onsubmit, "aria-current": isMarked }, h("span", {}, label), entry),
      );
    });
  const widen = () => ((narrowed = null), show({ focus: "offer 0" }));
  return h(
    "div",
    {},
    h("ul.offers", { "aria-label": "Moves" }, rows),
    card && button("Show all moves", widen),
  );
}

/**
 * What is being decided.
 * @param {Frame} frame
 */
export function prompt({ question, subroutines, status, mover, board }) {
  const purses = SIDES.map((side) => `${capital(side)}: ${counted(board[side].credits, "credit")}`);
  const rows = subroutines.map(({ text, left }) =>
    h(
      "li",
      { class: left === "0" && "done" },
      `↳ ${capital(text)} `,
      h("span.faint", {}, left === "0" ? "(none left)" : left === "1" ? "" : `(${left} left)`),
    ),
  );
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
    h("ul.subroutines", {}, rows),
  );
}
