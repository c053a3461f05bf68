// Adds a card from a few typed letters.

import { catalogue, matching } from "./catalogue.js";
import { add, suits, zones } from "./changes.js";
import { field, h, input, select, valueOf } from "./dom.js";
import { dialog } from "./parts.js";
import { notify, redraw, show } from "./store.js";
/** @import { Definition } from "./types.js" */

const MOST_SHOWN = 40;

/**
 * @param {string} zone A list's path, or nothing for each card's usual place.
 * @param {(card: Definition) => boolean} isWanted
 */
export function pickCard(zone = "", isWanted = () => true) {
  let [typed, active] = ["", 0];

  function reading() {
    const [, count = "1", letters = typed] = typed.match(/^\s*(\d+)\s*(?:[x×*]\s*|\s)(.*)$/i) ?? [];
    // "15 Minutes" is a title.
    const isTitle =
      count !== "1" &&
      catalogue.cards.some((card) => card.title.toLowerCase().startsWith(typed.toLowerCase()));
    const cards = matching(isTitle ? typed : letters).filter(
      (card) => isWanted(card) && (!zone || suits(card, zone)),
    );
    return { count: isTitle ? "1" : count, cards: cards.slice(0, MOST_SHOWN) };
  }

  /**
   * @param {Definition | undefined} card
   * @param {boolean} goOn
   */
  function choose(card, goOn) {
    if (!card) return;
    add(card, reading().count, zone);
    [typed, active] = ["", 0];
    if (goOn) notify(`Added ${card.title}.`);
    else show({ dialog: null });
  }

  /** @param {KeyboardEvent} event */
  function onkeydown(event) {
    const { cards } = reading();
    const by = { ArrowDown: 1, ArrowUp: cards.length - 1 }[event.key];
    if (event.key === "Enter") choose(cards[active], event.shiftKey);
    else if (by !== undefined && cards.length > 0) active = (active + by) % cards.length;
    else return;
    event.preventDefault();
    redraw();
  }

  /** @param {Event} event */
  function oninput(event) {
    [typed, active] = [valueOf(event), 0];
    redraw();
  }

  /** @param {string} chosen */
  function chooseZone(chosen) {
    [zone, active] = [chosen, 0];
    redraw();
  }

  function view() {
    const { cards } = reading();
    const options = cards.map((card, index) =>
      h(
        "li",
        {
          id: `match-${index}`,
          role: "option",
          "aria-selected": index === active,
          "data-faction": card.faction || "none",
          "data-follow": index === active && card.title,
          onclick: () => choose(card, false),
        },
        h("b", {}, card.title === "?" ? "? (an unknown card)" : card.title),
        h("span.faint", {}, card.side ? `${card.supported ? "" : "Not supported. "}${card.summary}` : ""),
      ),
    );
    const combobox = {
      ...{ role: "combobox", "aria-expanded": true, "aria-controls": "matches", autofocus: true },
      ...{ "aria-activedescendant": `match-${active}`, placeholder: "carm, or 3x enig", oninput, onkeydown },
    };
    const places = [
      ["", "Its usual place"],
      ...zones(zone),
      ...(zone.endsWith("hosted") ? [[zone, "On the card"]] : []),
    ];
    return dialog("Add a card", [
      h(
        ".fields",
        {},
        field("Card", input(typed, redraw, combobox)),
        field("Where", select(zone, places, chooseZone)),
      ),
      h("ul.matches", { id: "matches", role: "listbox", "aria-label": "Cards", tabindex: -1 }, options),
      h(
        "p.faint",
        {},
        cards.length > 0 ? "Enter adds it. Shift+Enter adds it and stays here." : "No such card goes there.",
      ),
    ]);
  }

  show({ dialog: view });
}
