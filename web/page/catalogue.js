// The cards, puzzles and constructions that this netmate has.

import { fetchCatalogue } from "./api.js";

export const catalogue = await fetchCatalogue();

const byTitle = new Map(catalogue.cards.map((card) => [card.title, card]));

/**
 * That of "?" for a card with no title.
 * @param {string | null} title
 */
export const definition = (title) => byTitle.get(title ?? "?") ?? catalogue.cards[0];

/**
 * The cards that some typed letters may mean, the likeliest first.
 * @param {string} typed
 */
export function matching(typed) {
  const words = typed
    .normalize("NFD")
    .toLowerCase()
    .replace(/[^a-z0-9?\s]/g, "")
    .split(/\s+/);
  const joined = words.join("");
  const ranked = catalogue.cards
    .filter((card) => words.every((word) => card.key.includes(word)))
    .map((card) => {
      const closeness = card.key === joined ? 0 : card.key.startsWith(joined) ? 1 : 2;
      return { card, rank: closeness + (card.supported || closeness === 0 ? 0 : 3) };
    });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ card }) => card);
}
