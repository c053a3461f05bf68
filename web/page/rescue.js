// What is stored is drawn again at each visit, so a board that breaks the page must have a way out.

import { button, download, h } from "./dom.js";
import { redraw, saved, startAfresh } from "./store.js";

/** Stored while the page is drawn. If it is there at the start, that never finished. */
const DRAWING = "netmate-drawing";

/** @param {(storage: Storage) => unknown} use */
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    // With no storage there is nothing to be locked out by.
    return null;
  }
}

let isStuck = Boolean(withStorage((storage) => storage.getItem(DRAWING)));

function rescuePage() {
  const goOn = () => ((isStuck = false), redraw());
  const save = () => download("position.json", JSON.stringify(saved.sheet.position));
  const panel = h(
    "div",
    {},
    h("h1", {}, "netmate could not draw your last board"),
    h("p", {}, "You can save it as a file, which the command line reads. Your solved puzzles are kept."),
    h(
      ".buttons",
      {},
      button("Start afresh", () => (startAfresh(), goOn()), { class: "primary" }),
      button("Save the board", save),
      button("Try it again", goOn),
    ),
  );
  return h("div", { id: "app" }, h("main.alone", {}, h(".panel", {}, panel)));
}

/** @param {() => void} draw */
export function drawOrRescue(draw) {
  if (!isStuck) {
    withStorage((storage) => storage.setItem(DRAWING, "1"));
    try {
      draw();
    } catch (error) {
      isStuck = true;
      reportError(error);
    }
  }
  if (isStuck) document.getElementById("app")?.replaceWith(rescuePage());
  else withStorage((storage) => storage.removeItem(DRAWING));
}
