// The board: the Corp above, the Runner below, and between them what the turn has brought.

import { bar } from "./bar.js";
import { h } from "./dom.js";
import { servers } from "./servers.js";
import { SIDES, size, whole } from "./words.js";
import { isKnownTop, laidOut, pile } from "./zones.js";
/** @import { Child, Props } from "./dom.js" */
/** @import { Board, Card, Server } from "./types.js" */

const MOST_EFFECTS = 12;

/**
 * What a tab lets the user do on the board. A path is a list's or a number's key in a position file.
 * @typedef {object} Handles
 * @property {(card: Card) => Props} [card]
 * @property {(card: Card) => boolean} [isNoted] Such a card is drawn, even in a closed pile or a long list.
 * @property {string} [newest] The name of a server that is drawn in the same way.
 * @property {(path: string) => Props} [zone]
 * @property {(path: string, name: string) => Child} [adder] With this, empty lists are shown too.
 * @property {(path: string, name: string) => Node} [number]
 * @property {(server: Server, path: string) => Child} [server]
 * @property {(path: string) => Child} [fault]
 * @property {Child} [lastColumn]
 */

/**
 * The history that the cards ask about, and the effects that linger.
 * @param {Board} board
 */
function memory(board) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const { source, text } of SIDES.flatMap((side) => board[side].lingering)) {
    const effect = `${source}: ${text}`;
    counts.set(effect, (counts.get(effect) ?? 0) + 1);
  }
  const effects = [...counts].map(([effect, count]) => (count > 1 ? `${count}× ${effect}` : effect));
  const more = effects.length - MOST_EFFECTS;
  const rows = [
    ...board.history.map(({ when, facts }) => [when, facts.join(" · ")]),
    ...effects.slice(0, MOST_EFFECTS).map((effect) => ["In effect", effect]),
    ...(more > 0 ? [["In effect", `${more} more`]] : []),
  ];
  return h(
    "section.history",
    { "aria-label": "What has happened" },
    rows.map(([when, what]) => h("p", {}, h("b", {}, `${when} `), what)),
  );
}

/**
 * Moves give the number of a card in a root or the rig only where that tells it from another.
 * @param {Board} board
 * @returns {Board}
 */
function numberedWhereNeeded(board) {
  /** @type {Map<string | null, bigint>} */
  const copies = new Map();
  const tally = (/** @type {Card} */ card) => {
    if (card.installed) copies.set(card.title, (copies.get(card.title) ?? 0n) + whole(card.count));
    card.hosted.forEach(tally);
  };
  [...board.rig, ...board.servers.flatMap(({ ice }) => ice.flatMap((card) => card.hosted))].forEach(tally);
  /** @type {(card: Card, isAlone?: boolean) => Card} */
  const judged = (card, isAlone = copies.get(card.title) === 1n) => ({
    ...card,
    isAlone,
    hosted: card.hosted.map((guest) => judged(guest)),
  });
  const ofServer = (/** @type {Server} */ server) => {
    const isAlone = size(server.root) === 1n;
    return {
      ...server,
      ice: server.ice.map((card) => judged(card, false)),
      root: server.root.map((card) => judged(card, isAlone)),
    };
  };
  return { ...board, rig: board.rig.map((card) => judged(card)), servers: board.servers.map(ofServer) };
}

/**
 * @param {Board} lying
 * @param {Handles} handles
 */
export function table(lying, handles = {}) {
  const board = numberedWhereNeeded(lying);
  const { corp, runner, rig } = board;
  const hq = { name: "Cards in HQ", path: "corp.hq.cards", cards: corp.hand };
  const stack = { name: "Stack", path: "runner.stack", cards: runner.deck };
  const heap = { name: "Heap", path: "runner.heap", cards: runner.discard };
  const showsHq = Boolean(handles.adder) || corp.hand.some((card) => card.title != null);
  return h(
    `.board.${board.asker ?? board.turn}-asks`,
    { role: "region", "aria-label": "Board", class: handles.adder && "editing" },
    bar(board, handles, "corp"),
    showsHq && laidOut(handles, "row hq", hq, "HQ"),
    servers(board, handles),
    memory(board),
    laidOut(handles, "row rig", { name: "Rig", path: "runner.rig", cards: rig }, "Rig"),
    h(
      ".held",
      {},
      laidOut(handles, "row grip", { name: "Grip", path: "runner.grip", cards: runner.hand }, "Grip"),
      h(
        ".piles",
        {},
        pile(handles, stack, `Stack ${size(stack.cards)}`, isKnownTop(stack.cards)),
        pile(handles, heap, `Heap ${size(heap.cards)}`),
      ),
    ),
    bar(board, handles, "runner"),
  );
}
