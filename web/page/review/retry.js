// The user plays a blundered turn again, and netmate says what it leaves the opponent.

import { Job } from "../api.js";
import { arranging } from "../arrange.js";
import { button, h } from "../dom.js";
import { handlesFor, offerList, prompt, widening } from "../offers.js";
import { banner, faultBox, ownFault, verification, working } from "../parts.js";
import { redraw, saved, show } from "../store.js";
import { table } from "../table.js";
import { capital } from "../words.js";
import { nameOf, opponentOf } from "./findings.js";
/** @import { Attempt } from "../types.js" */
/** @import { Retried, Turn } from "./types.js" */

/** @type {Job<Retried>} */
const job = new Job("search");
/** The steps as they stood at each of the user's decisions. @type {{ turn: Turn, decisions: string[][] } | null} */
let retry = null;

export const isRetrying = () => retry != null;

/**
 * @param {string[][]} decisions The last is where it goes on from.
 * @param {Attempt} [then]
 */
function play(decisions, then) {
  const mine = retry;
  if (!mine) return;
  const body = {
    kind: "retry",
    position: mine.turn.open,
    steps: decisions.at(-1),
    then,
    passes: saved.passes,
  };
  job.start("", body, (retried) => {
    mine.decisions = [...(then ? decisions : decisions.slice(0, -1)), retried.steps];
    document.querySelector(".panel")?.scrollTo(0, 0);
    show({ focus: retried.standing === "going" ? "offer 0" : "onward" });
  });
}

/** @param {Turn} turn */
const stepsToTheBlunder = ({ lines: { saving } }) => saving?.steps.slice(0, saving.from) ?? [];

/** @param {Turn} turn */
export function startRetry(turn) {
  retry = { turn, decisions: [stepsToTheBlunder(turn)] };
  job.forget();
  // So that Back returns to the review.
  history.pushState({ ...history.state, isRetry: true }, "");
  play(retry.decisions);
}

export function endRetry() {
  retry = null;
  job.forget();
}

function backToReview() {
  endRetry();
  if (history.state?.isRetry) history.back();
  show({ focus: "Try to save it" });
}

addEventListener("popstate", () => retry && (endRetry(), redraw()));

/** @param {Attempt} then */
const take = (then) => retry && !job.busy && play(retry.decisions, then);

const takeBack = () => retry && retry.decisions.length > 1 && play(retry.decisions.slice(0, -1));

/**
 * @param {Retried} retried
 * @param {NonNullable<typeof retry>} tried
 */
function outcome(retried, { turn, decisions }) {
  const opponent = opponentOf(turn.side);
  const onward = { key: "onward", class: "primary" };
  const again = button("Try again", () => play(decisions.slice(0, 1)), onward);
  const done = button("Go on with the review", backToReview, onward);
  const said = (/** @type {string} */ text) => h("p", {}, text);
  if (retried.standing === "going")
    return banner("plain", "Your move", said(`End the turn so that the ${opponent} has no forced win.`));
  if (retried.standing === "won") return banner("good", "You win", said(retried.frame.question), done);
  if (retried.standing === "lost") return banner("bad", "That loses", said(retried.frame.question), again);
  if (retried.verdict === "no_mate")
    return banner("good", "Saved", said(`The ${opponent} has no forced win after this turn.`), done);
  return retried.verdict === "mate"
    ? banner("bad", `The ${opponent} still wins`, verification(retried), again)
    : banner("plain", "Unknown", said(`netmate could not settle whether the ${opponent} still wins.`), again);
}

/**
 * @param {string} title
 * @param {string[] | null} line
 */
const told = (title, line) =>
  line != null &&
  line.length > 0 &&
  h(
    "section",
    { "aria-label": title },
    h("h3", {}, title),
    h(
      "ol.story",
      {},
      line.map((text) => h("li", {}, text)),
    ),
  );

export function retryView() {
  if (!retry) return null;
  const { turn, decisions } = retry;
  const retried = job.value;
  const frame = retried?.standing === "going" ? retried.frame : null;
  const moving = frame?.rearrange ? arranging(frame, take) : null;
  const panel = h(
    "div",
    { key: "retry", "aria-busy": job.busy },
    h(
      ".about",
      {},
      h("h1", {}, `${nameOf(turn)} again`),
      h("p.faint", {}, `You are the ${capital(turn.side)}. Both hands are open.`),
    ),
    retried && outcome(retried, retry),
    retried && ownFault(retried),
    job.busy && job.progress && working("netmate is thinking", job.progress, () => (job.stop(), redraw())),
    faultBox(job.fault),
    frame && prompt(frame),
    moving?.panel,
    frame && offerList(frame, frame.offers, take),
    retried && told(`The ${opponentOf(turn.side)}'s win`, retried.line),
    retried && told(frame ? "This turn so far" : "Your turn", retried.story),
    h(
      ".buttons.wide.footer",
      {},
      button("Review", backToReview, { "aria-label": "Back to the review" }),
      button("Take back", takeBack, { disabled: decisions.length < 2 }),
      button("From the start", () => play([[]]), { disabled: stepsToTheBlunder(turn).length === 0 }),
    ),
  );
  const board = retried && table(retried.frame.board, frame ? handlesFor(frame, take) : {});
  return { board: moving?.board ?? board, panel };
}

/** @param {string} key */
export const retryShortcut = (key) => ({ Backspace: takeBack, Escape: widening(job.value?.frame) })[key];
