// The position as a board with one card for each entry of the file, and its path as its place. It
// can be drawn even while netmate refuses it.

import { numberOf } from "./card.js";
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
    const title = entry.card === "?" ? null : String(entry.card);
    const now = laidOut[fold]?.title === title ? laidOut[fold] : null;
    // Hosted programs count in the rig, so netmate's number is the one to go by.
    const number = now ? whole(numberOf(now)) + passed - foldsEnd + whole(now.count) : passed + 1n;
    passed += whole(count);
    const usuallyFaceup = isInServer ? printed.installed_faceup : entry.card !== "?";
    const held = COUNTERS.filter(([key]) => entry[key] !== undefined);
    return {
      ...printed,
      ...{ subroutines: null, chosen: null, marks: [], history: [] },
      ...now,
      title,
      number: isInServer || kind === "rig" ? String(number) : undefined,
      count,
      place,
      counters: held.map(([key, name]) => ({ name, count: String(entry[key]) })),
      installed: isInServer || kind === "rig",
      faceup: Boolean(entry.rezzed ?? entry.faceup ?? usuallyFaceup),
      flipped: entry.flipped === true,
      shuffled: entry.shuffled === true,
      current: false,
      hosted: cardsIn(`${place}.hosted`, now?.hosted),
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
    const identity = laidOut?.[side].identity;
    return {
      ...{ credits: "0", clicks: "0", next_clicks: "0", points: "0", hand_size: "5" },
      ...{ goal: text("points_to_win") || "7", set_aside: [], removed: [], lingering: [] },
      ...laidOut?.[side],
      ...{ hand, deck, discard },
      identity: cardsIn(`${side}.identity`, identity ? [identity] : [])[0] ?? null,
      playing: cardsIn(`${side}.play_area`, laidOut?.[side].playing),
      scored: cardsIn(`${side}.scored`, laidOut?.[side].scored),
    };
  }
  const byName = new Map(laidOut?.servers.map((server) => [server.name, server]));
  const servers = serverNames().map((name, index) => {
    const [place, now] = [serverPath(index), byName.get(name)];
    return { name, place, ice: cardsIn(`${place}.ice`, now?.ice), root: cardsIn(`${place}.root`, now?.root) };
  });
  return {
    ...{ bad_publicity: "0", tags: "0", core_damage: "0", run: null, mark: null, history: [], ...laidOut },
    turn: get("turn") === "corp" ? "corp" : "runner",
    points_to_win: text("points_to_win") || "7",
    corp: player("corp", ["hq.cards", "rd.cards", "archives.cards"]),
    runner: player("runner", ["grip", "stack", "heap"]),
    servers,
    rig: cardsIn("runner.rig", laidOut?.rig),
  };
}
