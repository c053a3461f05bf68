// What the Solve tab knows: a line, a place in it, and the solver's word on each place.

import { Job } from "./api.js";
import { passing, redraw, saved, update } from "./store.js";
/** @import { Attempt, Line, Odds, Solved } from "./types.js" */

/** Each stage is a search of its own, so that cancelling keeps what the earlier ones found. */
const STAGES = [
  { doing: "Solving", all: false, odds: false },
  { doing: "Judging each move", all: true, odds: false },
  { doing: "Looking for a plan", all: false, odds: true, most: 2 },
  { doing: "Working out the odds", all: true, odds: true },
];
const [FIRST_PLAN, ALL_ODDS] = [2, 3];

/** @type {Job<Line>} */
export const line = new Job("ask");
/** @type {Job<Solved>} */
export const search = new Job("search");

export const status = { version: -1, isPaused: false, doing: "" };

/** By the steps that lead to the place. @type {Map<string, { solved: Solved, stage: number }>} */
const findings = new Map();

/** @param {string[]} steps */
export const solvedAfter = (steps) => findings.get(steps.join("\n"))?.solved;

/** The closest bounds that any search has told of, by the same steps. @type {Map<string, Odds>} */
const bounds = new Map();

/** @param {string[]} steps */
export const oddsAfter = (steps) => bounds.get(steps.join("\n"));

/**
 * A later search starts afresh, so for a while it knows less than is shown.
 * @param {string} key
 * @param {Odds | null | undefined} odds
 */
function narrow(key, odds) {
  if (!odds) return;
  const known = bounds.get(key) ?? odds;
  const [percent, high_percent] = [
    Math.max(known.percent, odds.percent),
    Math.min(known.high_percent, odds.high_percent),
  ];
  const whole = [odds, known].find((each) => each.percent === percent && each.high_percent === high_percent);
  const text = `between ${Math.floor(10 * percent) / 10}% and ${Math.ceil(10 * high_percent) / 10}%`;
  bounds.set(key, whole ?? { text, percent, high_percent });
}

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
  if (solved.own_fault) bounds.delete(key);
  narrow(key, solved.odds);
  const hasPlan = (solved.odds?.percent ?? -1) >= (earlier?.odds?.percent ?? -1);
  const { odds, plan, whole_plan } = hasPlan || !earlier ? solved : earlier;
  // A move that was left unknown says less than an earlier verdict on it.
  const isPoorer = solved.moves.length === 0 || solved.moves.some((move) => move.verdict === "unknown");
  const moves = isPoorer && earlier?.moves.length ? earlier.moves : solved.moves;
  const decided = earlier && earlier.verdict !== "unknown" ? earlier : solved;
  const limit = stage === FIRST_PLAN && decided.verdict !== "unknown" ? null : solved.limit;
  // Where there is no mate, no move keeps one; where there is, the odds need no plan.
  const afterMate = stage === 0 ? 1 : Math.max(stage + 1, ALL_ODDS);
  const next = decided.verdict === "mate" ? afterMate : Math.max(stage + 1, FIRST_PLAN);
  const isSpent = decided.verdict === "unknown" ? stage >= FIRST_PLAN : limit !== null;
  const merged = { ...decided, moves, odds, plan, whole_plan, limit };
  findings.set(key, { solved: merged, stage: isSpent ? STAGES.length : next });
}

/** Asks for what is missing at the current place. */
export function keepUp() {
  if (status.version !== passing.version) {
    Object.assign(status, { version: passing.version, isPaused: false });
    findings.clear();
    bounds.clear();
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
  const { doing, all, odds, most = Infinity } = STAGES[stage];
  const seconds = Math.min(saved.seconds, most);
  const body = { kind: "solve", position, reduction, steps: asked, seconds, all, odds };
  status.doing = doing;
  search.want(`${stage} ${key}`, body, (solved) => record(key, stage, solved));
  narrow(key, search.progress?.odds);
}
