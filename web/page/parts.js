// Pieces that several tabs share.

import { Job } from "./api.js";
import { raise } from "./changes.js";
import { button, h, input, valueOf } from "./dom.js";
import { list, set, text } from "./position.js";
import { passing, saved, show } from "./store.js";
import { capital, counted } from "./words.js";
/** @import { Child } from "./dom.js" */
/** @import { Checked, Fault, Partition, Passage, Progress, SelfCheck } from "./types.js" */

/** @type {Job<Checked>} */
const check = new Job("ask");

/** What netmate says of the position as it lies. */
export function checked() {
  check.want(String(passing.version), { kind: "check", position: saved.sheet.position });
  return check;
}

/**
 * @param {Fault} fault
 * @param {boolean} isInFile Whether its name and line mean something to the user.
 */
export function faultText({ name, line, cause, fix }, isInFile = false) {
  const place = isInFile && name ? `${name}${line ? `, line ${line}` : ""}: ` : "";
  const sentence = (/** @type {string} */ words) => words.replace(/(?<![.?])$/, ".");
  return `${place}${sentence(place ? cause : capital(cause))} ${fix ? sentence(capital(fix)) : ""}`.trim();
}

/** @param {Fault | null | undefined} fault */
export const faultBox = (fault, isInFile = false) =>
  fault &&
  h(
    ".fault",
    { role: "alert" },
    h("p", {}, faultText(fault, isInFile)),
    fault.retry && button("Retry", fault.retry),
  );

/**
 * @param {"good" | "bad" | "plain"} tone
 * @param {string} headline
 * @param {...Child} rest
 */
export function banner(tone, headline, ...rest) {
  const sign = h("span.sign", { "aria-hidden": true }, { good: "✓", bad: "✗", plain: "•" }[tone]);
  return h(`.banner.${tone}`, { role: "status" }, sign, h("div", {}, h("h2", {}, headline), ...rest));
}

/**
 * @param {string} doing
 * @param {Progress | null} progress
 * @param {() => void} cancel
 */
export function working(doing, progress, cancel) {
  const { nodes = 0, done = 0, parts = 0 } = progress ?? {};
  const count = parts > 0 ? `${done} of ${parts} turns` : `${nodes.toLocaleString("en")} nodes`;
  return h(
    ".working",
    {},
    h("progress", { "aria-label": doing, value: parts > 0 && done, max: parts > 0 && parts }),
    h("span", {}, `${doing}… ${count}`),
    button("Cancel", cancel),
  );
}

/** The position's title and notes. */
export const heading = () =>
  h(
    ".about",
    {},
    text("title") && h("h1", {}, text("title")),
    text("notes") && h("p.notes", {}, text("notes")),
  );

/** Why the board is probably not what was meant. Until it is edited, they give the lines of its file. */
export function warnings() {
  const ofFile = saved.sheet.warnings;
  const slips = ofFile ?? checked().value?.warnings ?? [];
  return (
    slips.length > 0 &&
    h(
      "section.warnings",
      { "aria-label": "Warnings" },
      slips.map((slip) => h("p.warning", {}, faultText(slip, Boolean(ofFile)))),
    )
  );
}

/** @param {SelfCheck | undefined} answer */
export const ownFault = (answer) => answer?.own_fault && h("p.fault", { role: "alert" }, answer.own_fault);

/** @param {SelfCheck} answer */
export function verification({ verified }) {
  if (verified == null) return null;
  return verified
    ? h("p.faint.detail", {}, "Verified: the proof checker has played the whole plan.")
    : h("p", {}, "Not verified: the proof checker could not play the whole plan in its time.");
}

/** What every answer about the position depends on. */
export function caveats() {
  const unsupported = checked().value?.unsupported.join(", ");
  return h(
    ".caveats",
    {},
    unsupported &&
      h(
        "p.warning",
        {},
        `Answers are conditional: these cards are played with no abilities: ${unsupported}.`,
      ),
    list("assumptions").map((assumption) => h("p.faint", {}, `Assumed: ${assumption}`)),
  );
}

/** @param {Partition | null | undefined} partition */
export const partitionText = (partition) =>
  partition &&
  h(
    "p.partition",
    {},
    `Partition: ${partition.parts.map((part) => part.join(" + ")).join(" = ")} = ${partition.sum}`,
  );

/** @param {Passage[]} passages */
export const story = (passages) =>
  h(
    "ol.story",
    {},
    passages.map(({ side, text: told }, index) =>
      h(
        "li",
        { "data-follow": index + 1 === passages.length && `${index} ${told}` },
        h("b", {}, `${capital(side)} `),
        told,
      ),
    ),
  );

/** @param {string | number} turns */
export const turnsText = (turns) =>
  String(turns) === "1" ? "this turn" : `within ${counted(turns, "turn")}`;

/**
 * A field for a number in the position. The up and down keys count.
 * @param {string} path
 * @param {string} name
 */
export function numberField(path, name, usual = "0") {
  /** @param {KeyboardEvent} event */
  function onkeydown(event) {
    if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
    event.preventDefault();
    if (valueOf(event) !== text(path)) set(path, valueOf(event).trim());
    raise(path, event.key === "ArrowUp" ? 1n : -1n, usual);
  }
  const look = {
    class: "number",
    size: Math.max(2, text(path).length),
    placeholder: usual,
    inputmode: "numeric",
  };
  return input(text(path), (typed) => set(path, typed.trim()), {
    key: path,
    "aria-label": name,
    onkeydown,
    ...look,
  });
}

/**
 * @param {string} title
 * @param {Child[]} contents
 */
export function dialog(title, contents, close = () => show({ dialog: null })) {
  const head = h("header", {}, h("h2", {}, title), button("Close", close));
  return h("dialog", { key: title, "aria-label": title, onclose: close }, head, ...contents);
}
