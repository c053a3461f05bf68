// What the server sends of a review.

/** @import { Frame, Keys, Odds, SelfCheck, Side, Verdict } from "../types.js" */

/**
 * One action of a line. It ends after `at` of the line's steps, or on a `position` of its own.
 * @typedef {{ text: string, at: number, position: Keys | null }} Moment
 * @typedef {{ position: Keys | null, steps: string[], from: number, moments: Moment[] }} Variation
 * @typedef {"played" | "win" | "threat" | "saving"} LineName
 */

/**
 * A review that an earlier release has stored has no chances and no points.
 * @typedef {{ hindsight: boolean, slip: { after_actions: number, action: number | null } | null }} MissedWin
 * @typedef {{ hindsight: boolean, guessed_deck: boolean, after_actions: number, wins: boolean }} Blunder
 * @typedef {SelfCheck & { turn: number, side: Side, headline: string,
 *   finding: "win" | "hindsight_win" | "no_win" | "unknown", guessed_deck?: boolean, taken: boolean,
 *   chance?: Odds, points?: Record<Side, number>, not_followed?: string | null,
 *   missed_win?: MissedWin | null, left_win?: boolean, defence_unknown?: boolean,
 *   blunder?: Blunder | null, player: Keys, open: Keys,
 *   lines: Partial<Record<LineName, Variation | null>> }} Turn
 * @typedef {{ turn: number, side: Side, cause: string }} SkippedTurn
 * @typedef {{ name: string, winner: Side | null, reason: string | null, turns: Turn[],
 *   skipped: SkippedTurn[], guessed_decks?: Side[], state?: "running" | "stopped" }} Review
 */

/**
 * @typedef {SelfCheck & { frame: Frame, story: string[], steps: string[],
 *   standing: "going" | "left" | "won" | "lost", verdict: Verdict | null, line: string[] | null }} Retried
 */

export {};
