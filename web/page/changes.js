// What the editor can do to a card.

import { definition } from "./catalogue.js";
import { cardsIn, serverNames } from "./draft.js";
import { edit, get, kindOf, list, pathIn, serverPath, put, splice, split } from "./position.js";
import { CENTRALS, MOST_REMOTES } from "./servers.js";
import { show } from "./store.js";
import { SIDES, capital, whole } from "./words.js";
/** @import { Definition, Keys } from "./types.js" */

/** The path of the card whose details are open. */
export const selection = { path: "" };

/** @param {string} path */
export function cardAt(path) {
  const [zone, index] = split(path);
  return path ? cardsIn(zone).at(index) : undefined;
}

/**
 * @param {Definition} card
 * @param {string} zone
 */
export function suits(card, zone) {
  const kind = kindOf(zone);
  const isEithers = kind === "scored" || kind === "hosted" || card.side == null;
  const isPlayed = card.type === "event" || card.type === "operation";
  const isHome = kind === "play_area" ? isPlayed : card.homes.includes(kind);
  return isHome && (isEithers || zone.startsWith(String(card.side)));
}

/**
 * The lists but those on cards, as path and name. Of very many remotes, only those around `near`.
 * @param {string} near A list's path.
 */
export function zones(near) {
  const middle = CENTRALS + Number(near.match(/remote\[(\d+)/)?.[1] ?? 0);
  const servers = [...serverNames().entries()].filter(
    ([index]) => index < CENTRALS || Math.abs(index - middle) < 2 * MOST_REMOTES,
  );
  const ofServers = servers.flatMap(([index, name]) => [
    ...(index < CENTRALS ? [[`${serverPath(index)}.cards`, name]] : []),
    [`${serverPath(index)}.root`, `Root of ${name}`],
    [`${serverPath(index)}.ice`, `Ice of ${name}`],
  ]);
  const ofPlayers = SIDES.flatMap((side) => [
    [`${side}.identity`, `${capital(side)} identity`],
    [`${side}.scored`, `${capital(side)} score area`],
    [`${side}.play_area`, `${capital(side)} play area`],
    [`${side}.unseen`, `${capital(side)} unseen cards`],
  ]);
  const runners = ["rig", "grip", "stack", "heap"].map((key) => [`runner.${key}`, capital(key)]);
  return [...runners, ...ofServers, ...ofPlayers];
}

/**
 * Ice and upgrades go to the last remote; an agenda or asset begins a new one if that is taken.
 * @param {Keys} position
 * @param {Definition} card
 */
function usualZone(position, card) {
  const [home] = card.homes;
  if (home === "cards") return "corp.hq.cards";
  if (home !== "ice" && home !== "root") return `${card.side ?? "runner"}.${home}`;
  const count = list("corp.remote", position).length;
  const isTaken =
    home === "root" && card.type !== "upgrade" && list(`corp.remote[${count - 1}].root`).length > 0;
  if (count > 0 && !isTaken) return `corp.remote[${count - 1}].${home}`;
  splice(position, "corp.remote", count, 0, {});
  return `corp.remote[${count}].${home}`;
}

/**
 * New ice is outermost, as in a game.
 * @param {Keys} position
 * @param {string} zone
 */
const endOf = (position, zone) => (kindOf(zone) === "ice" ? 0 : list(zone, position).length);

/**
 * @param {Definition} card
 * @param {string} count
 * @param {string} wanted A list's path, or nothing for the card's usual place.
 */
export function add(card, count, wanted) {
  edit((position) => {
    const zone = wanted || usualZone(position, card);
    const index = endOf(position, zone);
    splice(position, zone, index, 0, count === "1" ? { card: card.title } : { card: card.title, count });
    selection.path = pathIn(zone, index);
  });
}

/** @param {string} path */
export function remove(path) {
  const [zone, index] = split(path);
  edit((position) => splice(position, zone, index, 1));
  selection.path = "";
  show({ focus: list(zone).length > 0 ? pathIn(zone, Math.max(0, index - 1)) : `add ${zone}` });
}

/**
 * A card keeps its counters and guests only in a list of the same kind.
 * @param {string} path
 * @param {string} zone
 * @param {number} [wanted] Its index there.
 */
export function move(path, zone, wanted) {
  const [from, index] = split(path);
  const entry = list(from).at(index);
  if (!entry || zone.startsWith(path)) return;
  const kept = kindOf(from) === kindOf(zone) && (from === zone || kindOf(zone) !== "cards");
  edit((position) => {
    splice(position, from, index, 1);
    const at = Math.max(0, Math.min(wanted ?? endOf(position, zone), list(zone, position).length));
    splice(position, zone, at, 0, kept ? entry : { card: entry.card, count: entry.count });
    selection.path = pathIn(zone, at);
  });
}

/** @param {string} path */
export function turnOver(path) {
  const faceup = !cardAt(path)?.faceup;
  edit((position) => {
    put(position, `${path}.faceup`, undefined);
    put(position, `${path}.rezzed`, undefined);
    const isRezzable = /\.(ice|root)\[\d+\]$/.test(path) && cardAt(path)?.type !== "agenda";
    put(position, `${path}.${isRezzable ? "rezzed" : "faceup"}`, faceup);
  });
}

/**
 * Makes it a "?", which may be this card among others.
 * @param {string} path
 */
export function hide(path) {
  const card = cardAt(path);
  if (!card?.title) return;
  const unseen = `${definition(card.title).side ?? path.split(".")[0]}.unseen`;
  edit((position) => {
    put(position, `${path}.card`, "?");
    for (const key of ["rezzed", "faceup", "shuffled"]) put(position, `${path}.${key}`, undefined);
    splice(position, unseen, endOf(position, unseen), 0, {
      card: String(card.title),
      count: get(`${path}.count`),
    });
  });
}

/**
 * @param {string} path A number's.
 * @param {bigint} by
 * @param {string} usual What the number is when it is left out.
 */
export function raise(path, by, usual = "0") {
  const now = String(get(path) ?? usual);
  const next = (now.startsWith("-") ? -whole(now.slice(1)) : whole(now)) + by;
  if (next < 0n && !path.endsWith("points")) return;
  edit((position) => put(position, path, next === 0n && usual === "0" ? undefined : String(next)));
}
