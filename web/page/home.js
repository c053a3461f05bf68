// The first visit: three ways in.

import { catalogue } from "./catalogue.js";
import { button, h } from "./dom.js";
import { chooseFile } from "./files.js";
import { text } from "./position.js";
import { nextPuzzle, startPuzzle } from "./puzzles.js";
import { openSampleGame, takeFile } from "./replays.js";
import { blank, isBlank, load, saved, update } from "./store.js";
/** @import { Mode } from "./types.js" */

/**
 * @param {string} sign
 * @param {string} title
 * @param {string} about
 * @param {() => unknown} onclick
 */
const way = (sign, title, about, onclick, looks = "") =>
  h(
    "button.way",
    { type: "button", key: title, class: looks, onclick: () => onclick() },
    h("span.sign", { "aria-hidden": true }, sign),
    h("b", {}, title),
    h("span.faint", {}, about),
  );

/** @type {Mode} */
export const homeMode = {
  name: "Home",

  view() {
    const { puzzles } = catalogue;
    const solved = puzzles.filter(({ name }) => saved.solved.includes(name)).length;
    const panel = h(
      ".home",
      {},
      h("h1", {}, "Was there a win?"),
      h("p.lead", {}, "netmate finds the forced wins in a game of Netrunner, and proves them."),
      h(
        ".ways",
        {},
        way(
          "▶",
          "Review a sample game",
          "See where it could have been won, and where it was thrown away.",
          openSampleGame,
        ),
        way(
          "#",
          "Solve a puzzle",
          solved > 0
            ? `You have solved ${solved} of ${puzzles.length}. Here is the next.`
            : "Find the line that wins, while netmate defends.",
          () => startPuzzle(nextPuzzle() ?? puzzles[0]),
        ),
        way(
          "↓",
          "Drop your replay",
          "A jinteki.net replay, anywhere on this page. Or choose its file. It stays on your computer.",
          () => chooseFile((file) => takeFile("replay", file)),
          "dropzone",
        ),
      ),
      h(
        ".buttons",
        {},
        !isBlank() &&
          button(`Go on with ${text("title") || "your board"}`, () =>
            update({ mode: saved.game.length > 0 ? "Play" : "Edit" }),
          ),
        button("Set up a position", () => load({ position: blank() }, "Edit")),
      ),
    );
    return { panel };
  },
};
