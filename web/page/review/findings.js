// What a review has found, in a few words or a sign.

import { h } from "../dom.js";
import { banner } from "../parts.js";
import { capital, counted } from "../words.js";
/** @import { Side } from "../types.js" */
/** @import { Review, Turn } from "./types.js" */

/** @param {Pick<Turn, "side" | "turn">} turn */
export const nameOf = (turn) => `${capital(turn.side)} turn ${turn.turn}`;

/** @param {Side} side */
export const opponentOf = (side) => (side === "corp" ? "Runner" : "Corp");

/**
 * Only a mistake that rests on neither hindsight nor a guessed deck is `plain`.
 * @param {Turn} turn
 * @returns {{ kind: "missed win" | "blunder", doubt: "plain" | "hindsight" | "guess" }[]}
 */
export function mistakesOf({ missed_win: missed, blunder, guessed_deck: isGuessed }) {
  /** @type {(isHindsight: boolean, isGuess?: boolean) => "plain" | "hindsight" | "guess"} */
  const doubt = (isHindsight, isGuess) => (isGuess ? "guess" : isHindsight ? "hindsight" : "plain");
  return [
    ...(missed
      ? [/** @type {const} */ ({ kind: "missed win", doubt: doubt(missed.hindsight, isGuessed) })]
      : []),
    ...(blunder
      ? [/** @type {const} */ ({ kind: "blunder", doubt: doubt(blunder.hindsight, blunder.guessed_deck) })]
      : []),
  ];
}

/**
 * 2 for a plain mistake, 1 for any other, and 0 for none.
 * @param {Turn} turn
 */
export const gravity = (turn) =>
  Math.max(0, ...mistakesOf(turn).map(({ doubt }) => (doubt === "plain" ? 2 : 1)));

/**
 * @param {Turn} turn
 * @param {Review} review
 * @returns {{ sign: string, text: string, tone: "good" | "bad" | "warm" | "faint" }}
 */
export function label(turn, review) {
  const mistakes = mistakesOf(turn);
  const doubts = { plain: "", hindsight: " in hindsight", guess: " on a guessed deck" };
  if (mistakes.length > 0) {
    const text = mistakes.map(({ kind, doubt }) => kind + doubts[doubt]).join(", ");
    return gravity(turn) === 2 ? { sign: "✗", text, tone: "bad" } : { sign: "!", text, tone: "warm" };
  }
  if (turn.finding === "unknown")
    return review.state === "running"
      ? { sign: "…", text: "searching", tone: "faint" }
      : { sign: "?", text: "unknown", tone: "faint" };
  if (turn.defence_unknown) return { sign: "?", text: "defence unknown", tone: "faint" };
  if (turn.left_win) return { sign: "", text: "left a forced win", tone: "faint" };
  if (turn.finding === "no_win")
    return { sign: "", text: turn.chance?.text ?? "no forced win", tone: "faint" };
  const doubt = doubts[turn.guessed_deck ? "guess" : turn.finding === "win" ? "plain" : "hindsight"];
  return turn.taken
    ? { sign: "✓", text: `forced win${doubt}, taken`, tone: "good" }
    : { sign: "", text: `forced win${doubt}`, tone: "faint" };
}

/** @param {Review} review */
export function summary({ name, winner, reason, turns, skipped, state, guessed_decks: guessed }) {
  const mistakes = turns.flatMap(mistakesOf);
  const count = (/** @type {string} */ doubt, /** @type {string} */ kind = "") =>
    mistakes.filter((each) => each.doubt === doubt && (!kind || each.kind === kind)).length;
  const plain = ["missed win", "blunder"].filter((kind) => count("plain", kind) > 0);
  const none = state ? "No plain mistake so far" : "No plain mistake found";
  const title = plain.map((kind) => counted(count("plain", kind), kind)).join(", ") || none;
  const unknown = turns.filter((turn) => turn.finding === "unknown").length;
  const undefended = turns.filter((turn) => turn.defence_unknown && !turn.blunder).length;
  const unfollowed = turns.filter((turn) => turn.not_followed).length;
  const more = (/** @type {string} */ doubt) =>
    plain.length > 0 ? `${count(doubt)} more` : counted(count(doubt), "mistake");
  const rest = [
    state === "stopped" && "The review was stopped early.",
    count("hindsight") > 0 && `${more("hindsight")} in hindsight.`,
    count("guess") > 0 && `${more("guess")} if a guessed deck is right.`,
    state !== "running" && (unknown > 0 ? `${counted(unknown, "turn")} unknown.` : "No turn unknown."),
    state !== "running" && undefended > 0 && `${counted(undefended, "turn")} may hide a blunder.`,
    unfollowed > 0 && `${counted(unfollowed, "turn")} not followed.`,
  ];
  const ending = winner ? `The ${capital(winner)} won (${reason}).` : "The game has no winner.";
  return banner(
    plain.length > 0 ? "bad" : "plain",
    title,
    h("p", {}, rest.filter(Boolean).join(" ")),
    h("p.faint.detail", {}, `${name}: ${counted(turns.length, "turn")}. ${state ? "" : ending}`),
    Boolean(guessed?.length) &&
      h("p.faint.detail", {}, "The chances rest on a guessed deck. Add decklists below."),
    ...skipped.map((turn) => h("p", {}, `${nameOf(turn)} is skipped, as ${turn.cause}.`)),
  );
}

/**
 * Fills in what a review from an earlier release lacks.
 * @param {Review} review
 * @returns {Review}
 */
export function upToDate(review) {
  /** @param {Turn} turn */
  function completed(turn) {
    if (turn.lines) return turn;
    const hindsight = turn.finding === "hindsight_win";
    const isMissed = !turn.taken && (hindsight || turn.finding === "win");
    const headline = "Choose the replay again for this turn's moves, chance and blunders.";
    return { ...turn, headline, lines: {}, missed_win: isMissed ? { hindsight, slip: null } : null };
  }
  return review.turns.every((turn) => turn.lines)
    ? review
    : { ...review, turns: review.turns.map(completed) };
}
