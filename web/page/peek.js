// What shows while something is pointed at: a card's whole wording, and the card that a move is about.

import { definition } from "./catalogue.js";
import { h } from "./dom.js";
import { capital } from "./words.js";

/** @param {string} id */
const factionName = (id) =>
  ({ nbn: "NBN", haas_bioroid: "Haas-Bioroid" })[id] ??
  id
    .replace(/_(corp|runner)$/, "")
    .split("_")
    .map(capital)
    .join(" ");

/** @param {string | null} title */
export function wording(title) {
  const { summary, does, supported, faction } = definition(title);
  if (title == null) return [h("p", {}, "A card that the asking player does not know.")];
  const lines = supported ? does : ["netmate does not support this card, and plays it with no abilities."];
  const about = `${summary} ${factionName(faction ?? "")}`;
  return [h("p.faint", {}, about), ...lines.map((line) => h("p", {}, line))];
}

const peek = /** @type {HTMLElement} */ (document.getElementById("peek"));
/** @type {HTMLElement | null} */
let peeked = null;

/** @param {HTMLElement | null} card */
function peekAt(card) {
  [peeked, peek.hidden] = [card, !card];
  if (!card) return;
  const { title = "", history, faction } = card.dataset;
  peek.replaceChildren(h("strong", {}, title), ...wording(title), history ? h("p.faint", {}, history) : "");
  [peek.dataset.faction, peek.dataset.title] = [faction, title];
  const [at, own] = [card.getBoundingClientRect(), peek.getBoundingClientRect()];
  // On a phone the moves are below the board, and must not be covered.
  const floor = card.closest(".stage")?.getBoundingClientRect().bottom ?? innerHeight;
  const top = at.bottom + own.height + 8 < floor ? at.bottom + 6 : at.top - own.height - 6;
  peek.style.left = `${Math.max(6, Math.min(at.left, innerWidth - own.width - 6))}px`;
  peek.style.top = `${Math.max(6, top)}px`;
}

/** Brings both up to date, as the page may have changed under the pointer. */
export function refreshPeek() {
  if (peeked && (!peeked.isConnected || peeked.dataset.title !== peek.dataset.title)) peekAt(null);
  const hovered = matchMedia("(hover: hover)").matches && document.querySelector("[data-move]:hover");
  const move = hovered || document.querySelector("[data-move]:is(:focus-visible, :has(:focus-visible))");
  const number = move?.getAttribute("data-move");
  for (const each of document.querySelectorAll(".pointed")) each.classList.remove("pointed");
  if (number) document.querySelector(`[data-moves~="${number}"]`)?.classList.add("pointed");
}

export function watchPointing() {
  /** @param {Event} event */
  const follow = ({ type, target }) => {
    // A tap on a card sends the focus to its moves, and its wording should stay.
    if (!(target instanceof Element) || (type === "focusin" && !target.matches(":focus-visible"))) return;
    peekAt(target.closest(".board [data-title]"));
    refreshPeek();
  };
  for (const name of ["pointerover", "focusin"]) addEventListener(name, follow);
  for (const name of ["dragstart", "keydown"]) addEventListener(name, () => peekAt(null), true);
  addEventListener(
    "scroll",
    ({ target }) => target instanceof Node && target.contains(peeked) && peekAt(null),
    true,
  );
}
