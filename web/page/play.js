// The Play tab: the user makes the asker's moves, or a puzzle's defender's, and netmate makes the rest.

import { Job } from "./api.js";
import { arranging } from "./arrange.js";
import { button, checkbox, h } from "./dom.js";
import { handlesFor, offerList, prompt, widening } from "./offers.js";
import {
  banner,
  caveats,
  checked,
  faultBox,
  heading,
  ownFault,
  partitionText,
  story,
  turnsText,
  verification,
  warnings,
  working,
} from "./parts.js";
import { text } from "./position.js";
import { isDefending, nextPuzzle, startPuzzle } from "./puzzles.js";
import { passing, saved, show, update } from "./store.js";
import { table } from "./table.js";
import { capital } from "./words.js";
/** @import { Attempt, Mode, Played } from "./types.js" */

/** @type {Job<Played>} */
const game = new Job("search");
let version = -1;
/** How many times a hint has been asked for at this decision: the first points, the second tells. */
let hints = 0;
/** Whether the focus goes to the moves once the next answer is in. */
let wantsFocus = false;

const key = () => JSON.stringify(saved.game.at(-1)?.steps ?? null);

/** @param {{ then?: Attempt, hint?: boolean, skip?: string }} more */
function body(more = {}) {
  const { position, reduction } = saved.sheet;
  const steps = saved.game.at(-1)?.steps ?? [];
  const kind = isDefending() ? "defend" : "play";
  return { kind, position, reduction, steps, passes: saved.passes, hint: false, ...more };
}

/**
 * @param {Played} played
 * @param {boolean} isNew Whether it is a further decision, not the last one again.
 */
function record({ steps, standing, frame }, isNew) {
  const { puzzle } = saved.sheet;
  const solved = puzzle && frame.status === "won" ? [...new Set([...saved.solved, puzzle])] : saved.solved;
  update({ game: [...(isNew ? saved.game : saved.game.slice(0, -1)), { steps, standing }], solved });
  [game.key, hints] = [key(), 0];
  const isInPlay = isNew || wantsFocus || document.activeElement === document.body;
  wantsFocus = false;
  if (!isInPlay) return;
  // The reply and the question stand above the moves.
  document.querySelector(".panel")?.scrollTo(0, 0);
  const isOver = frame.status !== "asker" || (mistake() > 0 && mistake() === saved.game.length - 1);
  if (isOver) show({ focus: "onward", reveal: ".banner" });
  else show({ focus: frame.rearrange ? "arrange" : "offer 0" });
}

/** @param {Attempt} then */
function take(then) {
  if (!game.busy) game.start(key(), body({ then }), (played) => record(played, true));
}

const playOut = () => game.start(key(), body({ skip: "to_end" }), (played) => record(played, true));

function hint() {
  if (game.busy || game.value?.frame.status !== "asker") return;
  const asked = game.value;
  hints += 1;
  if (hints > 1 && asked.hint) {
    show({ reveal: '.hint, .offer[aria-current="true"]' });
    return;
  }
  game.start(key(), body({ hint: true }), (played) => {
    // The frame stays the same object, which keeps a half-made arrangement.
    game.value = { ...played, frame: asked.frame };
    show({ reveal: ".hint, .hinted" });
  });
}

/** @param {number} decisions How many to keep. */
function backTo(decisions) {
  game.key = "";
  wantsFocus = true;
  update({ game: saved.game.slice(0, Math.max(1, decisions)) });
}

const takeBack = () => backTo(saved.game.length - 1);

/** The number of decisions up to the one at which the win or the defence was given away; 0 if it was not. */
const mistake = () =>
  ["mate", "held"].includes(saved.game[0]?.standing)
    ? Math.max(
        0,
        saved.game.findIndex((each) => ["no_mate", "broken"].includes(each.standing)),
      )
    : 0;

/** @param {string[]} steps */
function analyse(steps) {
  const at = saved.game[mistake() - 1]?.steps.length ?? 0;
  update({ mode: "Solve", line: { ...saved.line, steps, at: Math.min(at, steps.length) } });
}

/** @param {Played} played */
function standingBanner({ frame, refutation, partition, ...played }) {
  const side = capital(text("question.side") || text("turn"));
  const defends = isDefending();
  const goal = defends
    ? `End your turn as the ${capital(text("turn"))} so that the ${side} has no forced win.`
    : `Win ${turnsText(text("question.within") || "1")} as the ${side}.`;
  const onward = { key: "onward", class: "primary" };
  if (frame.status === "won") {
    const next = saved.sheet.puzzle && nextPuzzle();
    const more = next
      ? button("Next puzzle", () => startPuzzle(next), onward)
      : button("Play again", () => backTo(1), onward);
    return banner(
      "good",
      saved.sheet.puzzle ? "Puzzle solved" : "You win",
      h("p", {}, frame.question),
      partitionText(partition),
      more,
    );
  }
  if (refutation && mistake() > 0) {
    const outlook = defends
      ? `Whatever you do now, the ${side} can be left with a forced win.`
      : "Against the best defence there is no forced win any more.";
    return banner(
      "bad",
      defends ? "That is no defence" : "That gives the win away",
      h("p", {}, frame.status === "lost" ? frame.question : outlook),
      h(
        ".buttons",
        {},
        button("Try again", () => backTo(mistake()), onward),
        !defends && button("Step through it", () => analyse(refutation.steps)),
      ),
    );
  }
  if (frame.status === "lost")
    return banner(
      "bad",
      defends ? "Not saved" : "No win",
      h("p", {}, frame.question),
      button("Play again", () => backTo(1), onward),
    );
  const outlook = {
    mate: saved.game.length > 1 ? "The win is still there." : "There is a forced win.",
    no_mate: "There is no forced win here, and netmate will show why.",
    held: saved.game.length > 1 ? "The defence is still there." : "There is a defence.",
    broken: "There is no sure defence here.",
    unknown: defends
      ? "netmate could not settle whether there is a defence."
      : "netmate could not settle whether there is a forced win, so its defence may not be the best.",
  }[played.standing];
  const canSkip = saved.sheet.reduction && played.standing === "mate" && !frame.rearrange;
  return banner(
    "plain",
    "Your move",
    h("p", {}, h("span", { class: saved.game.length > 1 && "detail" }, `${goal} `), outlook),
    verification(played),
    canSkip && button("Play the rest for me", playOut),
  );
}

/** @param {Played} played */
function hintText({ hint: move, frame }) {
  if (!move) return `There is no ${isDefending() ? "saving" : "winning"} move to point at.`;
  const pointer = move.card
    ? `Look at ${move.card.title ?? "the marked card"}.`
    : move.server && "Think about a run.";
  return hints === 1
    ? `${pointer || (frame.rearrange ? "The order of the ice decides it." : "The move uses no card.")} Ask again for the move.`
    : `${capital(move.label)}.`;
}

/** @type {Mode} */
export const playMode = {
  name: "Play",

  view() {
    if (version !== passing.version) game.forget();
    version = passing.version;
    // A reduction's only question is the order of the ice.
    const skip = saved.sheet.reduction && saved.game.length === 0 ? "to_rearranging" : undefined;
    game.want(key(), body({ skip }), (played) => record(played, false));
    const cancel = () => (game.stop(), show({}));
    const waiting = game.busy && game.progress && working("netmate is thinking", game.progress, cancel);
    const played = game.value;
    if (!played) {
      const onward = game.fault
        ? button("Edit the board", () => update({ mode: "Edit" }))
        : button("Start", () => backTo(1));
      // A long first search should not leave the table bare.
      const laidOut = checked();
      const isSlow = !game.busy || game.progress != null;
      const board = isSlow && !laidOut.busy && !laidOut.fault && laidOut.value?.board;
      return {
        board: board ? table(board) : null,
        panel: h(
          "div",
          {},
          heading(),
          faultBox(game.fault),
          waiting,
          !game.busy && !game.fault?.retry && onward,
        ),
      };
    }
    const { frame, refutation } = played;
    // That is how the passes before the first action are told.
    const passages = played.passages.filter((passage) => !passage.text.startsWith("Nothing happens."));
    const moving = frame.rearrange ? arranging(frame, take) : null;
    const hinted = hints > 0 ? played.hint : null;
    const isRefuted = refutation != null && mistake() > 0;
    const isFirst = saved.game.length < 2;
    const panel = h(
      "div",
      { "aria-busy": game.busy },
      heading(),
      warnings(),
      standingBanner(played),
      ownFault(played),
      waiting,
      faultBox(game.fault),
      isRefuted &&
        h(
          "section",
          { "aria-label": "The refutation" },
          h("h3", {}, "The refutation"),
          story(refutation.passages),
        ),
      !isRefuted && passages.length > 0 && h("section.so-far", { "aria-label": "So far" }, story(passages)),
      hints > 0 && !game.busy && h("p.hint", { role: "status" }, h("b", {}, "Hint: "), hintText(played)),
      frame.status === "asker" && prompt(frame),
      moving?.panel,
      offerList(frame, frame.offers, take, hints > 1 ? hinted : null),
      checkbox("Pass for me when there is nothing new to decide", saved.passes, (passes) =>
        update({ passes }),
      ),
      caveats(),
      h(
        ".buttons.wide.footer",
        {},
        button("Hint", hint, { disabled: frame.status !== "asker" }),
        button("Take back", takeBack, { disabled: isFirst }),
        button("Start again", () => backTo(1), { disabled: isFirst }),
      ),
    );
    return { board: moving?.board ?? table(frame.board, handlesFor(frame, take, hinted)), panel };
  },

  shortcut: (event) => ({ h: hint, Backspace: takeBack, Escape: widening(game.value?.frame) })[event.key],

  leave: () => game.forget(),
};
