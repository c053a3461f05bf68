// What the Solve tab knows: a line, a place in it, and the solver's word on each place.

import { Job } from "./api.js";
import { passing, redraw, saved, update } from "./store.js";
/** @import { Attempt, Line, Solved } from "./types.js" */

/** Each stage is a search of its own, so that cancelling keeps what the earlier ones found. */
const STAGES = [
  { doing: "Solving", all: false, odds: false },
  { doing: "Judging each move", all: true, odds: false },
  { doing: "Working out the odds", all: true, odds: true },
];

/** @type {Job<Line>} */
export const line = new Job("ask");
/** @type {Job<Solved>} */
export const search = new Job("search");

export const status = { version: -1, isPaused: false, doing: "" };

/** By the steps that lead to the place. @type {Map<string, { solved: Solved, stage: number }>} */
const findings = new Map();

/** @param {string[]} steps */
export const solvedAfter = (steps) => findings.get(steps.join("\n"))?.solved;

export const stepsSoFar = () => saved.line.steps.slice(0, saved.line.at);

const lineKey = () => JSON.stringify([saved.line.steps, saved.line.at]);

/** @param {number} at */
export function goTo(at) {
  update({ line: { ...saved.line, at: Math.max(0, Math.min(at, saved.line.steps.length)) } });
}

/** @param {Attempt} then */
export function branch(then) {
  const { steps, at } = saved.line;
  line.start(lineKey(), { kind: "line", position: saved.sheet.position, steps, at, then }, (next) => {
    update({ line: { ...saved.line, steps: next.steps, at: next.at } });
    line.key = lineKey();
  });
}

export function pause() {
  search.forget();
  status.isPaused = true;
  redraw();
}

/** Asks again about whatever was cut short. */
export function resume() {
  for (const [key, { solved }] of findings) if (solved.limit) findings.delete(key);
  search.forget();
  status.isPaused = false;
  redraw();
}

/**
 * @param {string} key
 * @param {number} stage
 * @param {Solved} solved
 */
function record(key, stage, solved) {
  // A later stage may find a fault that the earlier ones shared.
  const earlier = solved.own_fault ? undefined : findings.get(key)?.solved;
  if (earlier && solved.verdict === "unknown") {
    findings.set(key, { solved: { ...earlier, limit: solved.limit }, stage: STAGES.length });
    return;
  }
  const moves = solved.limit && earlier?.moves.length ? earlier.moves : solved.moves;
  const merged = earlier
    ? { ...earlier, moves, odds: solved.odds, plan: solved.plan, limit: solved.limit }
    : solved;
  // Where there is no mate, no move keeps one.
  const next = { mate: stage + 1, no_mate: Math.max(stage + 1, 2), unknown: STAGES.length }[solved.verdict];
  findings.set(key, { solved: merged, stage: solved.limit ? STAGES.length : next });
}

/** Asks for what is missing at the current place. */
export function keepUp() {
  if (status.version !== passing.version) {
    Object.assign(status, { version: passing.version, isPaused: false });
    findings.clear();
    line.forget();
    search.forget();
  }
  const { position, reduction } = saved.sheet;
  const steps = stepsSoFar();
  const onward = solvedAfter(steps)?.steps ?? [];
  const isAtEnd = steps.length === saved.line.steps.length;
  if (isAtEnd && onward.length > steps.length && steps.every((step, index) => step === onward[index])) {
    update({
      line: { steps: onward, at: steps.length, main: steps.length === 0 ? onward : saved.line.main },
    });
  }
  line.want(lineKey(), { kind: "line", position, steps: saved.line.steps, at: saved.line.at });

  // The verdict on the position itself comes first, wherever the user has gone.
  const asked = findings.has("") ? steps : [];
  const key = asked.join("\n");
  const stage = findings.get(key)?.stage ?? 0;
  if (status.isPaused || stage >= STAGES.length) {
    search.forget();
    return;
  }
  const { doing, all, odds } = STAGES[stage];
  const body = { kind: "solve", position, reduction, steps: asked, seconds: saved.seconds, all, odds };
  status.doing = doing;
  search.want(`${stage} ${key}`, body, (solved) => record(key, stage, solved));
}
