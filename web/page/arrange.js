// Rearranging ice: choose two pieces, and they swap.

import { button, h } from "./dom.js";
import { show } from "./store.js";
import { table } from "./table.js";
/** @import { Attempt, Card, Frame } from "./types.js" */

const DRAGGED = "application/x-netmate-ice";

/**
 * `rows` has each server's ice, outermost first. A piece keeps the place that it came from.
 * @type {WeakMap<Frame, { rows: Card[][], picked: string }>}
 */
const drafts = new WeakMap();

/** @param {Frame} frame */
function unfolded(frame) {
  return frame.board.servers.map(({ ice, place }) =>
    ice
      .flatMap((card) => Array.from({ length: Number(card.count) }, () => card))
      .map((card, index) => ({ ...card, count: "1", current: false, place: `${place}.ice${index + 1}` })),
  );
}

/**
 * @param {Frame} frame
 * @param {(attempt: Attempt) => void} take
 */
export function arranging(frame, take) {
  const draft = drafts.get(frame) ?? { rows: unfolded(frame), picked: "" };
  drafts.set(frame, draft);
  const pieces = new Map(draft.rows.flat().map((card) => [card.place, card]));

  /**
   * @param {string} one
   * @param {string} other
   */
  function swap(one, other) {
    const swapped = (/** @type {Card} */ card) =>
      pieces.get({ [one]: other, [other]: one }[card.place] ?? "") ?? card;
    [draft.rows, draft.picked] = [draft.rows.map((row) => row.map(swapped)), ""];
    show({ focus: one });
  }

  /** @param {string} place */
  function choose(place) {
    if (draft.picked) swap(draft.picked, place);
    else draft.picked = place;
    show({});
  }

  const servers = frame.board.servers.map((server, index) => ({ ...server, ice: draft.rows[index] }));
  const board = table(
    { ...frame.board, servers },
    {
      card: ({ place }) =>
        pieces.has(place)
          ? {
              ...{
                key: place,
                class: "usable movable",
                draggable: "true",
                "aria-pressed": place === draft.picked,
              },
              onclick: () => choose(place),
              ondragstart: (/** @type {DragEvent} */ event) => event.dataTransfer?.setData(DRAGGED, place),
              ondragover: (/** @type {DragEvent} */ event) => event.preventDefault(),
              ondrop: (/** @type {DragEvent} */ event) =>
                swap(event.dataTransfer?.getData(DRAGGED) || place, place),
            }
          : {},
    },
  );

  const filled = servers.filter((server) => server.ice.length > 0);
  const text = `arrange ${filled.map(({ place, ice }) => `${place} = ${ice.map((card) => card.place).join(" ")}`).join(" | ")}`;
  const picked = pieces.get(draft.picked);
  const panel = h(
    ".arranging",
    {},
    h(
      "p",
      { "aria-live": "polite" },
      picked
        ? `Now choose the ice to swap with ${picked.title ?? "that piece"}.`
        : "Choose two pieces of ice to swap them, or drag one onto another. The arrow keys go from piece to piece, and Enter chooses.",
    ),
    h(
      ".buttons",
      {},
      button("Go to the ice", () => show({ focus: filled[0]?.ice[0].place }), { key: "arrange" }),
      button("Put it back", () => (drafts.delete(frame), show({}))),
      button("Keep this order", () => take({ text }), { class: "primary" }),
    ),
  );
  return { board, panel };
}
