// Keeps the board within its part of the screen, by showing less of the cards' wording.

import { passing, saved } from "./store.js";

/** The last of the levels in card.css, and the first that shows no wording on the table. */
const [DENSEST, WORDLESS] = [5, 3];

let [fitted, density, followed] = ["", 0, ""];
/** Which parts had room for their wording, when the board last read like this. */
let roomy = { board: "", parts: /** @type {boolean[]} */ ([]) };

/** @param {Element} stage */
const fits = (stage) => stage.scrollHeight <= stage.clientHeight;

/** Within one position it only gets denser, so that the cards do not jump about from move to move. */
export function fitBoard() {
  const stage = document.querySelector(".stage:has(.board)");
  if (!stage) return;
  const occasion = [passing.version, saved.mode, innerWidth, stage.clientHeight].join();
  if (occasion !== fitted) [fitted, density] = [occasion, 0];
  const { dataset } = document.documentElement;
  for (; ; density += 1) {
    if (dataset.density !== String(density)) dataset.density = String(density);
    if (density === DENSEST || fits(stage)) break;
  }
  if (density >= WORDLESS) useSpareRoom(stage);
  followRunner(stage);
}

/**
 * Gives their wording back to the parts where that makes the board no taller.
 * @param {Element} stage
 */
function useSpareRoom(stage) {
  const parts = [...stage.querySelectorAll(".lane, .rig")];
  const [board, height] = [fitted + stage.textContent, stage.scrollHeight];
  const hasRoom = (/** @type {Element} */ part) => {
    part.classList.add("roomy");
    return part.classList.toggle("roomy", stage.scrollHeight <= height);
  };
  if (board !== roomy.board) roomy = { board, parts: parts.map(hasRoom) };
  parts.forEach((part, index) => part.classList.toggle("roomy", roomy.parts[index]));
}

/**
 * A board that is still too tall scrolls to where the Runner is.
 * @param {Element} stage
 */
function followRunner(stage) {
  const here = stage.querySelector(".current") ?? stage.querySelector(".attacked");
  const name = here?.getAttribute("data-key") ?? here?.getAttribute("aria-label") ?? "";
  if (name !== followed) here?.scrollIntoView({ block: "nearest" });
  followed = name;
}
