// The files under review, and the review as it comes in.

import { Job, upload } from "../api.js";
import { button, h } from "../dom.js";
import { complain, fileButton } from "../files.js";
import { faultBox, working } from "../parts.js";
import { redraw, saved, update } from "../store.js";
import { SIDES, capital } from "../words.js";
import { nameOf, upToDate } from "./findings.js";
/** @import { Side, Upload } from "../types.js" */
/** @import { Review, Turn } from "./types.js" */

const SECONDS_TO_LOOK_DEEPER = 60;
const SAMPLE_NAME = "The sample game";

/** @type {Partial<Record<Side | "replay", Upload>>} */
let files = {};
let isSample = false;
/** It takes the place of the stored review once it has a turn. @type {Review | null} */
let running = null;
/** @type {(review: Review, isNew: boolean) => void} */
let listener = () => {};

/** @type {Job<Review>} */
const job = new Job("search", ({ news }) => news?.length && hear(news));

if (saved.review) saved.review = upToDate(saved.review);

export const currentReview = () => (job.busy && running?.turns.length ? running : saved.review);

/** How many turns the review will have, while it runs. */
export const awaitedTurns = () => (job.busy ? (job.progress?.parts ?? 0) : 0);

/** @param {typeof listener} heard It is told of each change, and whether that is the first of a new game. */
export function onReview(heard) {
  listener = heard;
}

/** @param {Turn} turn */
const placeOf = (turn) => 2 * turn.turn + Number(turn.side === "runner");

/** @param {Turn[]} news */
function hear(news) {
  if (!running) return;
  const isNew = running.turns.length === 0;
  const turns = new Map([...running.turns, ...news].map((turn) => [nameOf(turn), turn]));
  running.turns = [...turns.values()].sort((a, b) => placeOf(a) - placeOf(b));
  listener(running, isNew);
}

/** @param {number} [seconds] For the whole game, if not the usual time. */
function start(seconds) {
  if (!files.replay && !isSample) return;
  stop();
  const name = files.replay?.name ?? SAMPLE_NAME;
  running = { name, winner: null, reason: null, turns: [], skipped: [], state: "running" };
  job.fault = null;
  job.start("", { kind: "review", ...files, seconds }, (review) => {
    const isNew = running?.turns.length === 0;
    update({ review });
    listener(review, isNew);
  });
}

/** What has been found so far is kept. */
function stop() {
  if (job.busy && running?.turns.length) update({ review: { ...running, state: "stopped" } });
  job.stop();
  redraw();
}

addEventListener("pagehide", stop);

/** Reviews the game that comes with netmate. */
export function openSampleGame() {
  [files, isSample] = [{}, true];
  update({ mode: "Replays" });
  start();
}

/**
 * @param {Side | "replay"} role
 * @param {File} file
 */
export async function takeFile(role, file) {
  try {
    files[role] = await upload(file);
    isSample &&= role !== "replay";
    update({ mode: "Replays" });
    start();
  } catch (error) {
    complain(error);
  }
}

/** @param {Side} side */
function deckButton(side) {
  const drop = () => (delete files[side], (job.fault = null), start(), redraw());
  const deck = files[side];
  return deck
    ? button(`Remove ${deck.name}`, drop, { key: `${side} deck` })
    : fileButton(`${capital(side)} decklist…`, (file) => takeFile(side, file), { key: `${side} deck` });
}

export const progress = () => [
  job.busy && working("Reviewing", job.progress, stop),
  faultBox(job.fault, true),
];

export function fileButtons() {
  const hasReview = Boolean(currentReview());
  return h(
    ".buttons",
    {},
    fileButton("Choose a replay…", (file) => takeFile("replay", file), { class: !hasReview && "primary" }),
    button("Sample game", openSampleGame),
    SIDES.map(deckButton),
    hasReview &&
      Boolean(files.replay ?? isSample) &&
      button("Look for a minute", () => start(SECONDS_TO_LOOK_DEEPER), { disabled: job.busy }),
  );
}
