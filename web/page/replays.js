// The Replays tab: a game's graph, and one of its turns on the board.

import { button, checkbox, h } from "./dom.js";
import { caveats, checked, faultBox, ownFault, verification, warnings } from "./parts.js";
import { text } from "./position.js";
import { gravity, label, nameOf, summary } from "./review/findings.js";
import { graph } from "./review/graph.js";
import { boardInLine, isInALine, leaveLines, linesOf, stepLine } from "./review/lines.js";
import { awaitedTurns, currentReview, fileButtons, onReview, progress } from "./review/request.js";
import { endRetry, isRetrying, retryShortcut, retryView, startRetry } from "./review/retry.js";
import { load, saved, show, update } from "./store.js";
import { table } from "./table.js";
/** @import { Mode } from "./types.js" */
/** @import { Review, Turn } from "./review/types.js" */

export { openSampleGame, takeFile } from "./review/request.js";

const OPEN = ", open";

/** Until the user takes over, the page goes to the gravest mistake that has come in. */
let leads = false;

/** @param {Review | null} review */
const shownIn = (review) => review?.turns.find((turn) => saved.sheet.turn?.split(",")[0] === nameOf(turn));

/** @param {Turn} turn */
function putOnBoard(turn, isOpen = turn.finding === "hindsight_win") {
  leaveLines();
  load({ position: isOpen ? turn.open : turn.player, turn: nameOf(turn) + (isOpen ? OPEN : "") });
}

/** @param {Turn | undefined} turn */
function openTurn(turn) {
  if (!turn) return;
  const isInGraph = document.activeElement?.closest(".graph");
  putOnBoard(turn);
  document.querySelector(".panel")?.scrollTo(0, 0);
  if (isInGraph) show({ focus: `graph ${turn.side} ${turn.turn}` });
}

onReview((review, isNew) => {
  leads ||= isNew;
  if (isNew) endRetry();
  if (!leads || saved.mode !== "Replays") return;
  const shown = isNew ? undefined : shownIn(review);
  const gravest = review.turns.find((turn) => gravity(turn) === 2) ?? review.turns.find(gravity);
  const isGraver = gravest && (!shown || gravity(gravest) > gravity(shown));
  const wanted = isGraver
    ? gravest
    : !gravest && !review.state
      ? review.turns.at(-1)
      : (shown ?? review.turns[0]);
  if (wanted && wanted !== shown) putOnBoard(wanted);
});

for (const type of ["pointerdown", "keydown"])
  addEventListener(type, () => (leads = false), { capture: true });

/** @param {Turn} turn */
function tryForTheWin(turn) {
  const isOpen = turn.finding === "hindsight_win";
  const position = turn.lines.win?.position ?? (isOpen ? turn.open : turn.player);
  load({ position, turn: nameOf(turn) + (isOpen ? OPEN : "") }, "Play");
}

/**
 * @param {Turn} turn
 * @param {Review} review
 */
function turnSection(turn, review) {
  const { played, threat, answers } = linesOf(turn);
  const { sign, tone } = label(turn, review);
  const isPending = review.state === "running" && turn.finding === "unknown";
  const isOpen = Boolean(saved.sheet.turn?.endsWith(OPEN));
  const isMistake = gravity(turn) > 0;
  return h(
    "section.turn",
    { key: nameOf(turn), "aria-label": "This turn" },
    h(
      "header",
      {},
      h("h1", {}, nameOf(turn)),
      turn.chance && h("span.faint", {}, `Best chance ${turn.chance.text}`),
    ),
    h(
      `p.headline.${tone}`,
      {},
      sign && h("span", { "aria-hidden": true }, `${sign} `),
      isPending ? "Still searching." : turn.headline,
    ),
    isMistake &&
      h(
        ".buttons.wide",
        {},
        turn.missed_win && button("Try for the win", () => tryForTheWin(turn), { class: "primary" }),
        turn.blunder && button("Try to save it", () => startRetry(turn), { class: "primary" }),
      ),
    ownFault(turn),
    turn.not_followed && h("p.faint", {}, `The moves were not found: ${turn.not_followed}.`),
    played,
    threat,
    isMistake && answers.length > 0
      ? h("details.answer", {}, h("summary", {}, "Show what to play instead"), answers)
      : h(".answer", {}, answers),
    verification(turn),
    text("notes") && h("p.faint", {}, text("notes")),
    warnings(),
    h(
      "p.faint",
      {},
      `On the board: ${isInALine(turn) ? "the end of the marked action, with open cards" : text("title")}.`,
    ),
    !isInALine(turn) && checkbox("Show both players' cards", isOpen, (wanted) => putOnBoard(turn, wanted)),
    h(
      ".buttons.wide",
      {},
      button("Solve this turn", () => update({ mode: "Solve" })),
      button("Play this turn", () => update({ mode: "Play" })),
    ),
  );
}

/**
 * @param {Review} review
 * @param {Turn | undefined} shown
 */
function turnList(review, shown) {
  /** @param {Turn} turn */
  function row(turn) {
    const { sign, text: found, tone } = label(turn, review);
    const isShown = turn === shown;
    // The list is still growing while the review runs.
    const follow = isShown && `${nameOf(turn)} of ${review.turns.length}`;
    const props = { key: nameOf(turn), "aria-current": isShown, "data-follow": follow };
    return h(
      "li",
      {},
      h(
        "button.offer",
        { ...props, type: "button", onclick: () => openTurn(turn) },
        h("span", {}, nameOf(turn)),
        h(`span.found.${tone}`, {}, `${sign} ${found}`.trim()),
      ),
    );
  }
  return h("ul.offers.turns", { "aria-label": "Turns" }, review.turns.map(row));
}

/** The turns that the footer and the keys lead to. */
function neighbours() {
  const review = currentReview();
  const [turns, shown] = [review?.turns ?? [], shownIn(review)];
  const index = shown ? turns.indexOf(shown) : -1;
  const mistake = [...turns.slice(index + 1), ...turns.slice(0, Math.max(0, index))].find(gravity);
  return { shown, previous: turns[index - 1], next: turns[index + 1], mistake };
}

function footer() {
  const { previous, next, mistake } = neighbours();
  return h(
    ".buttons.wide.footer",
    {},
    button("‹ Turn", () => openTurn(previous), { "aria-label": "Previous turn", disabled: !previous }),
    button("Next mistake", () => openTurn(mistake), { disabled: !mistake }),
    button("Turn ›", () => openTurn(next), { "aria-label": "Next turn", disabled: !next }),
  );
}

const introduction = () =>
  h(
    "div",
    {},
    h("h1", {}, "Review a game"),
    h(
      "p",
      {},
      "Drop a jinteki.net replay anywhere on this page. netmate shows each turn's chance of a win, the wins that were missed, and the blunders. Decklists are optional; they tell what the unseen cards could be.",
    ),
    fileButtons(),
    progress(),
  );

/** @type {Mode} */
export const replaysMode = {
  name: "Replays",

  view() {
    const [retrying, review] = [retryView(), currentReview()];
    if (retrying) return retrying;
    if (!review) return { panel: introduction() };
    const shown = shownIn(review);
    const stepped = shown && boardInLine(shown);
    const board = shown && (stepped?.value?.frame.board ?? checked().value?.board);
    const panel = h(
      ".review",
      { key: "review" },
      summary(review),
      progress(),
      faultBox(stepped?.fault),
      shown && turnSection(shown, review),
      review.turns.map(
        (turn) =>
          turn !== shown && turn.own_fault && ownFault({ own_fault: `${nameOf(turn)}: ${turn.own_fault}` }),
      ),
      turnList(review, shown),
      fileButtons(),
      shown && caveats(),
      footer(),
    );
    const stage = h(
      ".reviewed",
      {},
      graph(review, awaitedTurns(), shown, openTurn),
      board ? table(board) : !shown && h("p.placeholder", {}, "Choose a turn."),
    );
    return { board: stage, panel };
  },

  shortcut({ key, target }) {
    if (isRetrying()) return retryShortcut(key);
    if (key.startsWith("Arrow") && target instanceof Element && target.closest(".board, .turns"))
      return undefined;
    const { shown, previous, next, mistake } = neighbours();
    return {
      ArrowLeft: () => openTurn(previous),
      ArrowRight: () => openTurn(next),
      ArrowUp: shown && (() => stepLine(shown, -1)),
      ArrowDown: shown && (() => stepLine(shown, 1)),
      m: () => openTurn(mistake),
    }[key];
  },

  leave: () => (endRetry(), leaveLines()),
};
