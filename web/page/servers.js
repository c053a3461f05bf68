// The Corp's servers, from the Runner's seat: the outermost ice is nearest the rig.

import { h } from "./dom.js";
import { paged } from "./paging.js";
import { serverPath } from "./position.js";
import { counted, size } from "./words.js";
import { isKnownTop, laidOut, pile } from "./zones.js";
/** @import { Handles } from "./table.js" */
/** @import { Board, Server } from "./types.js" */

export const CENTRALS = 3;
export const MOST_REMOTES = 24;
/** With more servers than this, neighbours that have no ice share a column. */
const MOST_COLUMNS = 6;
const MOST_IN_COLUMN = 4;

/**
 * The cards in R&D or Archives. Those in HQ are the Corp's hand, and lie with its bar.
 * @param {Board} board
 * @param {Handles} handles
 * @param {number} index
 */
function pileOf({ corp, servers: all }, handles, index) {
  const cards = index === 1 ? corp.deck : corp.discard;
  const zone = { name: `Cards in ${all[index].name}`, path: `${serverPath(index)}.cards`, cards };
  const label = counted(size(cards), "card");
  if (index === 1) return pile(handles, zone, label, isKnownTop(cards));
  const facedown = size(cards.filter((card) => !card.faceup));
  return pile(
    handles,
    zone,
    facedown ? `${label}, ${facedown} facedown` : label,
    (card) => card.type === "agenda",
  );
}

/**
 * @param {Board} board
 * @param {Handles} handles
 * @param {Server} server
 * @param {number} index
 */
function serverBox(board, handles, server, index) {
  const { name, ice, root } = server;
  const path = serverPath(index);
  const isAttacked = board.run?.server === name;
  return h(
    "section.server",
    { "aria-label": name, class: isAttacked && "attacked" },
    h(
      "h3",
      {},
      name,
      index === 0 && h("span.size", {}, String(size(board.corp.hand))),
      board.mark === name && h("span.flag.marked", { title: "The Runner's mark this turn" }, "mark"),
      isAttacked && h("span.flag", {}, "run"),
      handles.server?.(server, path),
    ),
    index > 0 && index < CENTRALS && pileOf(board, handles, index),
    laidOut(handles, "column", { name: `Root of ${name}`, path: `${path}.root`, cards: root }),
    laidOut(handles, "column ice", { name: `Ice of ${name}`, path: `${path}.ice`, cards: ice.toReversed() }),
  );
}

/**
 * @param {Board} board
 * @param {Handles} handles
 */
export function servers(board, handles) {
  const isWanted = (/** @type {Server} */ { name, ice, root }) =>
    name === board.run?.server ||
    name === handles.newest ||
    [...ice, ...root].some((card) => handles.isNoted?.(card));
  const { shown, start, pager } = paged("Remotes", board.servers.slice(CENTRALS), MOST_REMOTES, isWanted);
  const indices = [0, 1, 2, ...shown.map((_, offset) => CENTRALS + start + offset)];
  const isBare = (/** @type {number} */ index) => index >= CENTRALS && board.servers[index].ice.length === 0;
  const cardsIn = (/** @type {number[]} */ column) =>
    column.reduce((sum, index) => sum + Math.max(1, board.servers[index].root.length), 0);

  /** @type {number[][]} */
  const columns = [];
  for (const index of indices) {
    const last = columns.at(-1);
    const shares = indices.length > MOST_COLUMNS && last && isBare(index) && isBare(last[0]);
    if (shares && cardsIn([...last, index]) <= MOST_IN_COLUMN) last.push(index);
    else columns.push([index]);
  }
  const lane = (/** @type {number[]} */ column) =>
    h(
      ".lane",
      { class: board.servers[column[0]].ice.some((card) => card.title != null) && "wordy" },
      column.map((index) => serverBox(board, handles, board.servers[index], index)),
    );
  return [
    pager && h(".remotes", {}, h("b", {}, "Remotes"), pager),
    h(".servers", {}, columns.map(lane), handles.lastColumn),
  ];
}
