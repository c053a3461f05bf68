// The position as a board with one card for each entry of the file, and its path as its place. It
// can be drawn even while netmate refuses it.

import { definition } from "./catalogue.js";
import { get, kindOf, list, pathIn, serverPath, text } from "./position.js";

import { whole } from "./words.js";
/** @import { Board, Card, Player, Side } from "./types.js" */

/** Each as its key and its name. */
export const COUNTERS = [
  ["advancement", "advancement counter"],
  ["virus", "virus counter"],
  ["power", "power counter"],
  ["agenda", "agenda counter"],
  ["credits", "credit"],
  ["bad_publicity", "bad publicity counter"],
];

export const serverNames = () => [
  ...["HQ", "R&D", "Archives"],
  ...list("corp.remote").map((_, index) => `Server ${index + 1}`),
];

/**
 * @param {string} zone
 * @param {Card[]} laidOut The same cards as netmate folds them, with their numbers as they stand.
 * @returns {Card[]}
 */
export function cardsIn(zone, laidOut = []) {
  const kind = kindOf(zone);
  const isInServer = kind === "ice" || kind === "root";
  let [passed, fold, foldsEnd] = [0n, 0, whole(laidOut[0]?.count)];
  return list(zone).map((entry, index) => {
    const printed = definition(String(entry.card));
    const [place, count] = [pathIn(zone, index), String(entry.count ?? 1)];
    while (fold < laidOut.length && foldsEnd <= passed) foldsEnd += whole(laidOut[++fold]?.count);
    passed += whole(count);
    const now = laidOut[fold]?.title === printed.title ? laidOut[fold] : null;
    const usuallyFaceup = isInServer ? printed.installed_faceup : entry.card !== "?";
    const held = COUNTERS.filter(([key]) => entry[key] !== undefined);
    return {
      ...printed,
      subroutines: null,
      ...now,
      title: entry.card === "?" ? null : String(entry.card),
      count,
      place,
      counters: held.map(([key, name]) => ({ name, count: String(entry[key]) })),
      installed: isInServer || kind === "rig",
      faceup: Boolean(entry.rezzed ?? entry.faceup ?? usuallyFaceup),
      flipped: entry.flipped === true,
      shuffled: entry.shuffled === true,
      current: false,
      hosted: cardsIn(`${place}.hosted`),
    };
  });
}

/**
 * @param {Board | undefined} laidOut The latest board that netmate accepted.
 * @returns {Board}
 */
export function draft(laidOut) {
  /**
   * @param {Side} side
   * @param {string[]} piles
   * @returns {Player}
   */
  function player(side, piles) {
    const [hand, deck, discard] = piles.map((pile) => cardsIn(`${side}.${pile}`));
    return {
      ...{ credits: "0", clicks: "0", points: "0", removed: [], ...laidOut?.[side] },
      ...{ hand, deck, discard },
      identity: cardsIn(`${side}.identity`)[0] ?? null,
      playing: cardsIn(`${side}.play_area`),
      scored: cardsIn(`${side}.scored`, laidOut?.[side].scored),
    };
  }
  const servers = serverNames().map((name, index) => {
    const [place, now] = [serverPath(index), laidOut?.servers.find((server) => server.name === name)];
    return { name, place, ice: cardsIn(`${place}.ice`, now?.ice), root: cardsIn(`${place}.root`, now?.root) };
  });
  return {
    ...{ bad_publicity: "0", tags: "0", core_damage: "0", run: null, ...laidOut },
    turn: get("turn") === "corp" ? "corp" : "runner",
    points_to_win: text("points_to_win") || "7",
    corp: player("corp", ["hq.cards", "rd.cards", "archives.cards"]),
    runner: player("runner", ["grip", "stack", "heap"]),
    servers,
    rig: cardsIn("runner.rig", laidOut?.rig),
  };
}
