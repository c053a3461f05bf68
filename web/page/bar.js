// A player's bar: their numbers, their identity and their score area.

import { h } from "./dom.js";
import { cardsIn } from "./draft.js";
import { capital, size } from "./words.js";
import { laidOut, pile } from "./zones.js";
/** @import { Handles } from "./table.js" */
/** @import { Board, Card, Side } from "./types.js" */

/**
 * @param {Board} board
 * @param {Handles} handles
 * @param {Side} side
 */
function stats(board, handles, side) {
  /**
   * @param {string} key In a position file, if it has one.
   * @param {string} name
   * @param {string} value
   * @param {string} [usual] At this value it is left out.
   */
  function stat(key, name, value, usual) {
    const path = `${side}.${key}`;
    const control = key ? handles.number?.(path, `${capital(side)} ${name}`) : null;
    if (!control && value === usual) return null;
    return h(
      ".stat",
      {},
      control ?? h("b", { key: value }, value),
      h("span", {}, value === "1" && !control ? name.replace(/s\b/, "") : name),
      key && handles.fault?.(path),
    );
  }

  const { credits, clicks, points, goal, next_clicks: next, hand_size: handSize } = board[side];
  const burdens =
    side === "corp"
      ? [stat("bad_publicity", "bad publicity", board.bad_publicity, "0")]
      : [
          stat("tags", "tags", board.tags, "0"),
          stat("core_damage", "core damage", board.core_damage, "0"),
          stat("", "run credits", board.run?.bad_publicity_credits ?? "0", "0"),
          board.memory_limit && stat("", "MU", `${board.memory_used}/${board.memory_limit}`),
          stat("", "link", String(board.link ?? 0), "0"),
        ];
  return h(
    ".stats",
    {},
    stat("credits", "credits", credits),
    stat("clicks", "clicks", clicks, board.turn === side ? undefined : "0"),
    stat("points", "other points", "", ""),
    stat("", "points", `${points}/${goal}`),
    burdens,
    stat("", "hand size", handSize, "5"),
    stat("", "clicks next turn", next.replace(/^\d/, "+$&"), "+0"),
  );
}

/**
 * @param {Board} board
 * @param {Handles} handles
 * @param {Side} side
 */
export function bar(board, handles, side) {
  const { identity, scored, playing, set_aside: aside, removed } = board[side];
  const name = capital(side);
  /**
   * @param {string} what
   * @param {string} key
   * @param {Card[]} cards
   * @param {string} heading
   */
  const line = (what, key, cards, heading, always = false) =>
    (cards.length > 0 || always) &&
    laidOut(handles, "line", { name: `${name} ${what}`, path: key && `${side}.${key}`, cards }, heading);
  const isEditing = Boolean(handles.adder);
  // As the position gives them: which are left would tell what has been hidden since.
  const unseen = { name: `${name} unseen cards`, path: `${side}.unseen`, cards: cardsIn(`${side}.unseen`) };
  const gone = { name: `${name} cards removed from the game`, path: "", cards: removed };
  return h(
    `.bar.${side}`,
    { class: board.turn === side && "on-turn" },
    h("h2", {}, name, board.turn === side && h("span.flag", {}, "turn")),
    stats(board, handles, side),
    h(
      ".lines",
      {},
      line("identity", "identity", identity ? [identity] : [], "", isEditing),
      line("score area", "scored", scored, "Scored", isEditing),
      line("play area", "play_area", playing, "In play"),
      line("cards set aside", "", aside, "Set aside"),
      removed.length > 0 && pile(handles, gone, `Removed ${size(removed)}`),
      (unseen.cards.length > 0 || isEditing) && pile(handles, unseen, `Unseen ${size(unseen.cards)}`),
    ),
  );
}
