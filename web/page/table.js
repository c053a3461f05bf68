// The board, from the Runner's seat: the outermost ice is nearest the rig.

import { chip, tile } from "./card.js";
import { h } from "./dom.js";
import { cardsIn } from "./draft.js";
import { serverPath } from "./position.js";
import { capital, size } from "./words.js";
/** @import { Child, Props } from "./dom.js" */
/** @import { Board, Card, Server, Side } from "./types.js" */

/**
 * What a tab lets the user do on the board. A path is a list's or a number's key in a position file.
 * @typedef {object} Handles
 * @property {(card: Card) => Props} [card]
 * @property {(path: string) => Props} [zone]
 * @property {(path: string, name: string) => Child} [adder] With this, empty lists are shown too.
 * @property {(path: string, name: string) => Node} [number]
 * @property {(server: Server, path: string) => Child} [server]
 * @property {(path: string) => Child} [fault]
 * @property {Child} [lastColumn]
 */

/**
 * @param {Board} board
 * @param {Handles} handles
 */
export function table(board, handles = {}) {
  // A Corp that asks needs to read its hand.
  const holdsHq = board.asker === "corp" && !handles.adder && board.corp.hand.length > 0;

  /**
   * @param {Card} card
   * @param {typeof tile} shape
   * @returns {HTMLElement}
   */
  function slot(card, shape) {
    const guests = card.hosted.map((guest) => slot(guest, chip));
    return h(
      ".slot",
      {},
      shape(card, { key: `${card.place} ${card.title}`, ...handles.card?.(card) }),
      guests.length > 0 && h(".hosted", { role: "group", "aria-label": "Hosted" }, guests),
      handles.fault?.(card.place),
    );
  }

  /**
   * @param {"row" | "column" | "pile" | "line"} layout
   * @param {string} name
   * @param {string} path
   * @param {Card[]} cards
   * @param {string} [heading]
   */
  function zone(layout, name, path, cards, heading) {
    const shape = layout === "row" || layout === "column" ? tile : chip;
    return h(
      `.zone.${layout}`,
      { role: "group", "aria-label": name, ...handles.zone?.(path) },
      heading && h("h3", {}, heading, h("span.size", {}, String(size(cards)))),
      h(
        ".cards",
        {},
        cards.map((card) => slot(card, shape)),
      ),
      handles.adder?.(path, name),
      handles.fault?.(path),
    );
  }

  /**
   * @param {string} name
   * @param {string} path
   * @param {Card[]} cards
   */
  const optional = (name, path, cards, heading = name) =>
    (cards.length > 0 || Boolean(handles.adder)) && zone("line", name, path, cards, heading);

  /**
   * @param {Side} side
   * @param {string} key
   * @param {string} name
   * @param {string} value
   */
  function stat(side, key, name, value, always = true) {
    const path = `${side}.${key}`;
    const control = key ? handles.number?.(path, `${capital(side)} ${name}`) : null;
    if (!always && !control && value === "0") return null;
    const shown = control ?? h("b", { key: value }, value);
    return h(
      ".stat",
      {},
      shown,
      h("span", {}, value === "1" && !control ? name.replace(/s$/, "") : name),
      handles.fault?.(path),
    );
  }

  /** @param {Side} side */
  function bar(side) {
    const { identity, credits, clicks, points, scored, playing, removed } = board[side];
    // As the position gives them: which are left would tell what has been hidden since.
    const unseen = cardsIn(`${side}.unseen`);
    const name = capital(side);
    const burdens =
      side === "corp"
        ? [stat(side, "bad_publicity", "bad publicity", board.bad_publicity, false)]
        : [
            stat(side, "tags", "tags", board.tags, false),
            stat(side, "core_damage", "core damage", board.core_damage, false),
            stat(side, "", "run credits", board.run?.bad_publicity_credits ?? "0", false),
            board.memory_limit && stat(side, "", "memory", `${board.memory_used}/${board.memory_limit}`),
            stat(side, "", "link", String(board.link ?? 0), false),
          ];
    return h(
      `.bar.${side}`,
      {},
      h("h2", {}, name, board.turn === side && h("span.turn", {}, "their turn")),
      h(
        ".stats",
        {},
        stat(side, "credits", "credits", credits),
        stat(side, "clicks", "clicks", clicks),
        handles.number && stat(side, "points", "other points", ""),
        stat(side, "", "points", `${points}/${board.points_to_win}`),
        burdens,
      ),
      h(
        ".lines",
        {},
        optional(`${name} identity`, `${side}.identity`, identity ? [identity] : [], ""),
        optional(`${name} score area`, `${side}.scored`, scored, "Scored"),
        optional(
          `${name} unseen cards`,
          `${side}.unseen`,
          unseen,
          handles.adder ? "Unseen" : "Unknowns are from",
        ),
        playing.length > 0 && zone("line", `${name} play area`, `${side}.play_area`, playing, "In play"),
        removed.length > 0 && zone("line", "Removed from the game", "", removed, "Removed"),
      ),
    );
  }

  /**
   * @param {Server} server
   * @param {number} index
   */
  function column(server, index) {
    const { name, ice, root } = server;
    const path = serverPath(index);
    const pile = [board.corp.hand, board.corp.deck, board.corp.discard].at(index);
    const isAttacked = board.run?.server === name;
    return h(
      "section.server",
      { "aria-label": name, class: isAttacked && "attacked" },
      h(
        "h3",
        {},
        name,
        pile && h("span.size", {}, String(size(pile))),
        isAttacked && h("span.turn", {}, "run"),
        handles.server?.(server, path),
      ),
      h(
        ".contents",
        {},
        pile && !(index === 0 && holdsHq) && zone("pile", `Cards in ${name}`, `${path}.cards`, pile),
        zone("column", `Root of ${name}`, `${path}.root`, root),
      ),
      h(".ice", {}, zone("column", `Ice of ${name}`, `${path}.ice`, ice.toReversed())),
    );
  }

  const { hand, deck, discard } = board.runner;
  return h(
    ".board",
    { role: "region", "aria-label": "Board", class: handles.adder && "editing" },
    bar("corp"),
    holdsHq && zone("row", "Cards in HQ", "corp.hq.cards", board.corp.hand, "HQ"),
    h(".servers", {}, board.servers.map(column), handles.lastColumn),
    h(
      ".runners",
      {},
      h(
        ".held",
        {},
        zone("row", "Rig", "runner.rig", board.rig, "Rig"),
        zone("row", "Grip", "runner.grip", hand, "Grip"),
      ),
      zone("pile", "Stack", "runner.stack", deck, "Stack"),
      zone("pile", "Heap", "runner.heap", discard, "Heap"),
    ),
    bar("runner"),
  );
}
