// The Reductions tab.

import { Job, upload } from "./api.js";
import { catalogue } from "./catalogue.js";
import { button, field, h, input, valueOf } from "./dom.js";
import { complain, fileButton } from "./files.js";
import { checked, faultBox } from "./parts.js";
import { watch } from "./solve.js";
import { load, saved, update } from "./store.js";
import { table } from "./table.js";
/** @import { Keys, Mode } from "./types.js" */

/** @type {Job<{ position: Keys, numbers: string[] }>} */
const job = new Job("ask");

const chosen = () =>
  catalogue.constructions.find(({ name }) => name === saved.construction) ?? catalogue.constructions[0];

/** @param {File} [file] In place of the typed numbers. */
export async function build(file) {
  try {
    const numbers = await upload(file ?? new File([saved.numbers], "The numbers"));
    const reduction = { construction: chosen().name, numbers };
    job.start("", { kind: "reduce", reduction }, (built) => {
      if (file) update({ numbers: built.numbers.join("\n") });
      load({ position: built.position, reduction });
    });
  } catch (error) {
    complain(error);
  }
}

/** @type {Mode} */
export const reductionsMode = {
  name: "Reductions",

  view() {
    const choices = catalogue.constructions.map(({ name, summary, problem }) => {
      const onchange = () => (update({ construction: name }), build());
      const radio = h("input", {
        type: "radio",
        name: "construction",
        key: name,
        checked: name === chosen().name,
        onchange,
      });
      return h(
        "label.choice",
        {},
        radio,
        h(
          "span",
          {},
          h("b", {}, name),
          h("span.faint", {}, `${summary}. Splits the numbers into ${problem}.`),
        ),
      );
    });
    const oninput = (/** @type {Event} */ event) => update({ numbers: valueOf(event) });
    const onkeydown = (/** @type {KeyboardEvent} */ event) => {
      if (event.key === "Enter" && !event.shiftKey) (event.preventDefault(), build());
    };
    const isBuilt = saved.sheet.reduction != null;
    const panel = h(
      "div",
      {},
      h("h1", {}, "A number problem as a board"),
      h("p", {}, "The board is a mate just if the numbers can be split, and the winning line shows how."),
      field(
        "Numbers",
        input(saved.numbers, () => {}, { key: "numbers", rows: 2, oninput, onkeydown }, "textarea"),
      ),
      h(
        ".buttons",
        {},
        button("Build the board", build, { class: !isBuilt && "primary" }),
        fileButton("Numbers from a file…", build),
      ),
      faultBox(job.fault, true),
      isBuilt &&
        h(
          ".buttons.wide",
          {},
          button("Try it yourself", () => update({ mode: "Play" }), { class: "primary" }),
          button("Watch the solver", () => (update({ mode: "Solve" }), watch())),
        ),
      h("fieldset", {}, h("legend", {}, "Construction"), choices),
    );
    const board = checked().value?.board;
    const waiting = h("p.placeholder", {}, "Type some numbers and build the board.");
    return { board: isBuilt && board ? table(board) : waiting, panel };
  },
};
