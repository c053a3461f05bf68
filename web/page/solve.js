// The Solve tab.

import {
  branch,
  goTo,
  keepUp,
  line,
  oddsAfter,
  pause,
  resume,
  search,
  solvedAfter,
  status,
  stepsSoFar,
} from "./analysis.js";
import { arranging } from "./arrange.js";
import { button, field, h, select } from "./dom.js";
import { handlesFor, offerList, prompt, widening } from "./offers.js";
import {
  banner,
  caveats,
  faultBox,
  heading,
  ownFault,
  partitionText,
  turnsText,
  verification,
  warnings,
  working,
} from "./parts.js";
import { planBox } from "./plan.js";
import { passing, redraw, saved, show, update } from "./store.js";
import { table } from "./table.js";
import { capital, counted } from "./words.js";
/** @import { Attempt, Frame, Mode, Passage, Solved } from "./types.js" */

const PACE = 700;
const LIMITS = [
  ["10", "10 seconds"],
  ["60", "1 minute"],
  ["600", "10 minutes"],
  ["3600", "1 hour"],
];

let timer = 0;
/** The frame whose ice the user is moving. @type {Frame | null} */
let rearranged = null;

function stopWatching() {
  clearInterval(timer);
  timer = 0;
  redraw();
}

/** Steps through the line by itself, as soon as there is one. */
export function watch() {
  const { version } = passing;
  stopWatching();
  if (saved.line.at === saved.line.steps.length) goTo(0);
  timer = setInterval(() => {
    if (version === passing.version && saved.line.at < saved.line.steps.length) goTo(saved.line.at + 1);
    else if (version !== passing.version || saved.line.at > 0 || !search.busy) stopWatching();
  }, PACE);
}

/** @param {number} at */
function jump(at) {
  stopWatching();
  goTo(at);
}

/** @param {Attempt} attempt */
function take(attempt) {
  stopWatching();
  // The button that was pressed is about to go, and the arrows should go on stepping.
  if (!document.activeElement?.matches(".moves *")) show({ focus: "watch" });
  branch(attempt);
}

/** @param {Solved | undefined} solved */
function verdict(solved) {
  if (!solved) return banner("plain", status.isPaused ? "Stopped" : "Solving…");
  const { side, turns, limit, stats, partition } = solved;
  const odds = oddsAfter([]);
  const chance = odds && h("p", {}, "Best chance: ", h("b", {}, odds.text));
  const effort = h(
    "p.faint.detail",
    {},
    `${stats.nodes.toLocaleString("en")} nodes, ${stats.seconds.toFixed(2)} s`,
  );
  if (solved.verdict === "unknown")
    return banner("plain", "Unknown", h("p", {}, `${capital(limit ?? "")}.`), chance, effort);
  const rest = [limit && h("p", {}, `Incomplete: ${limit}.`), effort];
  if (solved.verdict === "mate") {
    const said = h("p", {}, `The ${capital(side)} wins by force in ${counted(turns, "turn")}.`);
    return banner("good", `Mate in ${turns}`, said, partitionText(partition), verification(solved), rest);
  }
  return banner(
    "bad",
    "No mate",
    h("p", {}, `The ${capital(side)} cannot force a win ${turnsText(turns)}.`),
    chance,
    saved.sheet.reduction && h("p", {}, "So the numbers have no such partition."),
    rest,
  );
}

/** @param {Solved | undefined} solved */
function verdictHere(solved) {
  const odds = oddsAfter(stepsSoFar());
  const chance = odds && solved?.verdict !== "mate" ? `, best chance ${odds.text}` : "";
  const said = solved
    ? { mate: "✓ still a mate", no_mate: "✗ no mate", unknown: "unknown" }[solved.verdict]
    : "…";
  const doubt = solved?.verified === false && ", not verified";
  return h("p.here-verdict", {}, "After these steps: ", h("b", {}, said + chance), doubt);
}

/**
 * The number of steps at the end of each passage.
 * @param {Passage[]} passages
 */
function ends(passages) {
  let count = 0;
  return passages.map((passage) => (count += passage.steps.length));
}

/** @param {Passage[]} passages */
function lineList(passages) {
  const { at } = saved.line;
  const rows = ends(passages).map((end, index) => {
    const { side, text, steps } = passages[index];
    const first = end - steps.length;
    const isCurrent = first < at && at <= end;
    const single = steps.map((step, offset) => {
      const who = step.side === side ? "" : `${capital(step.side ?? "chance")}: `;
      const isHere = first + offset + 1 === at;
      const props = {
        key: `step ${first + offset}`,
        class: step.pass && "faint",
        "aria-current": isHere,
        "data-follow": isHere && at,
      };
      return button(who + step.label, () => jump(first + offset + 1), { ...props, tabindex: -1 });
    });
    return h(
      "li",
      { class: isCurrent && "now" },
      h(
        "button.passage",
        { type: "button", key: `passage ${index}`, onclick: () => jump(end) },
        h("b", {}, `${capital(side)} `),
        text,
      ),
      isCurrent && h(".steps", {}, single),
    );
  });
  return h("ol.story.line", { "aria-label": "Line" }, rows);
}

function controls() {
  const { steps, at, main } = saved.line;
  const hasBranched = main.length > 0 && steps.join() !== main.join();
  const fork = steps.findIndex((step, index) => step !== main[index]);
  /**
   * @param {string} sign
   * @param {string} name
   * @param {number} to
   */
  const arrow = (sign, name, to) =>
    button(sign, () => jump(to), {
      "aria-label": name,
      title: name,
      "aria-disabled": to === at || to < 0 || to > steps.length,
    });
  return h(
    ".controls",
    {},
    h(
      ".buttons.wide",
      {},
      arrow("|‹", "Start", 0),
      arrow("‹", "Step back", at - 1),
      button(timer ? "Pause" : "Watch", timer ? stopWatching : watch, {
        key: "watch",
        disabled: steps.length === 0,
      }),
      arrow("›", "Step forward", at + 1),
      arrow("›|", "End", steps.length),
    ),
    hasBranched &&
      button("Back to the main line", () => update({ line: { steps: main, at: Math.max(0, fork), main } })),
  );
}

/**
 * The solver's moves with their results, then whatever else is legal.
 * @param {Frame} frame
 * @param {Solved | undefined} solved
 */
function offersAt(frame, solved) {
  const judged = solved?.moves ?? [];
  const texts = new Set(judged.map((move) => move.text));
  return [...judged, ...frame.offers.filter((offer) => offer.range || offer.rest || !texts.has(offer.text))];
}

/** @type {Mode} */
export const solveMode = {
  name: "Solve",

  view() {
    keepUp();
    if (!line.value) {
      const mend =
        line.fault && !line.fault.retry && button("Edit the board", () => update({ mode: "Edit" }));
      return { board: null, panel: h("div", {}, heading(), faultBox(line.fault), mend) };
    }
    const { frame, passages } = line.value;
    const [root, here] = [solvedAfter([]), solvedAfter(stepsSoFar())];
    const current = line.busy ? undefined : here;
    const moving = frame === rearranged ? arranging(frame, take) : null;
    const rearrange = () => ((rearranged = frame), show({ focus: "arrange" }));
    const limit = (/** @type {string} */ seconds) => (update({ seconds: Number(seconds) }), resume());
    const canGoOn = status.isPaused || Boolean(here?.limit ?? (search.fault && !search.fault.retry));
    const panel = h(
      "div",
      {},
      heading(),
      warnings(),
      verdict(root),
      ownFault(here?.own_fault ? here : root),
      h(
        ".activity",
        {},
        search.busy
          ? working(status.doing, search.progress, pause)
          : canGoOn && button("Search again", resume),
      ),
      faultBox(line.fault ?? search.fault),
      controls(),
      lineList(passages),
      planBox(current),
      saved.line.at > 0 && frame.status !== "won" && frame.status !== "lost" && verdictHere(here),
      prompt(frame),
      moving ? moving.panel : frame.rearrange && button("Rearrange the ice yourself", rearrange),
      offerList(frame, offersAt(frame, current), take, { text: saved.line.steps[saved.line.at] }),
      field("Time for each search", select(String(saved.seconds), LIMITS, limit, { key: "seconds" })),
      caveats(),
    );
    return { board: moving?.board ?? table(frame.board, handlesFor(frame, take)), panel };
  },

  shortcut({ key, target }) {
    if (key === "Escape") return widening(line.value?.frame);
    // On the board the arrows go from card to card, and in the list of moves up and down it.
    const own = /^Arrow(Up|Down)$/.test(key) ? ".board, .moves" : ".board";
    const isElsewhere = key.startsWith("Arrow") && target instanceof Element && target.closest(own);
    if (isElsewhere || line.value?.frame === rearranged) return undefined;
    const { at, steps } = saved.line;
    const stops = ends(line.value?.passages ?? []);
    const to = {
      ArrowLeft: at - 1,
      ArrowRight: at + 1,
      ArrowUp: stops.findLast((end) => end < at) ?? 0,
      ArrowDown: stops.find((end) => end > at) ?? steps.length,
      Home: 0,
      End: steps.length,
    }[key];
    return to === undefined ? undefined : () => jump(to);
  },

  leave() {
    stopWatching();
    search.forget();
    line.forget();
  },
};
