// The page: its tabs, and drawing whichever is open.

import { watchCards } from "./card.js";
import { catalogue } from "./catalogue.js";
import { button, h, keyed, morph } from "./dom.js";
import { editMode } from "./edit.js";
import { fileButton, followLink, openPosition, save, share, sourceDialog } from "./files.js";
import { showKeys, watchKeys } from "./keys.js";
import { playMode } from "./play.js";
import { text } from "./position.js";
import { puzzlesMode } from "./puzzles.js";
import { build, reductionsMode } from "./reductions.js";
import { replaysMode, takeFile } from "./replays.js";
import { solveMode } from "./solve.js";
import { blank, load, onChange, passing, redraw, saved, show, update } from "./store.js";

const MODES = [editMode, solveMode, playMode, puzzlesMode, replaysMode, reductionsMode];

let current = editMode;
/** What had the focus when a dialog opened. @type {Element | null} */
let opener = null;
let followed = "";

const isDark = () =>
  (saved.theme || (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "")) === "dark";

function header() {
  const tabs = MODES.map(({ name }) =>
    button(name, () => update({ mode: name }), {
      key: `tab ${name}`,
      "aria-current": name === current.name && "page",
    }),
  );
  return h(
    "header.top",
    {},
    h("span.brand", {}, h("img", { src: "icon.svg", alt: "" }), h("span", {}, "netmate")),
    h("nav", { "aria-label": "Tabs" }, tabs),
    h(
      ".tools",
      {},
      button("New", () => load({ position: blank() }, "Edit")),
      fileButton("Open", take),
      button("Save", save),
      button("Share", share),
      button(isDark() ? "Light" : "Dark", () => update({ theme: isDark() ? "light" : "dark" }), {
        key: "theme",
      }),
      button("Keys", showKeys, { class: "keys-button" }),
    ),
  );
}

function page() {
  const { board, panel } = current.view();
  const { notice } = passing;
  return h(
    "div",
    { id: "app" },
    header(),
    h(
      "main",
      { key: current.name, class: board === undefined && "alone" },
      h("aside.panel", { "aria-label": current.name }, panel),
      board !== undefined && h(".stage", {}, board),
    ),
    h(
      ".notices",
      { role: "status" },
      notice &&
        h(
          ".notice",
          { class: notice.isFault && "fault" },
          h("span", {}, notice.text),
          button("Dismiss", () => show({ notice: null })),
        ),
    ),
    sourceDialog() ?? passing.dialog?.(),
  );
}

function draw() {
  const mode = MODES.find(({ name }) => name === saved.mode) ?? editMode;
  if (mode !== current) {
    current.leave?.();
    scrollTo(0, 0);
  }
  current = mode;
  document.documentElement.dataset.theme = saved.theme;
  document.title = [text("title"), "netmate"].filter(Boolean).join(" · ");

  const focused = document.activeElement;
  morph(/** @type {HTMLElement} */ (document.getElementById("app")), page());
  const dialog = document.querySelector("dialog");
  if (dialog && !dialog.open) {
    opener = focused;
    dialog.showModal();
  }
  const before = focused?.closest("dialog") ? opener : focused;
  if (!focused?.isConnected && !dialog && before instanceof HTMLElement) {
    keyed(before.dataset.key)?.focus({ preventScroll: true });
  }
  focusOn(keyed(passing.focus));
  passing.focus = "";
  keepInView();
}

/**
 * Scrolls `box` until `item` shows, and leaves the page where it is.
 * @param {Element} item
 * @param {Element} box
 */
function reveal(item, box) {
  const [inner, outer] = [item.getBoundingClientRect(), box.getBoundingClientRect()];
  box.scrollTop += Math.min(inner.top - outer.top - 8, Math.max(0, inner.bottom - outer.bottom + 8));
}

/** @param {HTMLElement | null} element */
function focusOn(element) {
  const panel = element?.closest(".panel");
  element?.focus({ preventScroll: Boolean(panel) });
  if (element && panel) reveal(element, panel);
}

/** Follows a list's current item when that changes. */
function keepInView() {
  const item = [...document.querySelectorAll("[data-follow]")].at(-1);
  const [list, name] = [item?.closest("ol, ul"), item?.getAttribute("data-follow") ?? ""];
  if (item && list && name !== followed) reveal(item, list);
  followed = name;
}

/**
 * A replay is known by its history, which no position has.
 * @param {File} file
 */
async function take(file) {
  const head = await file
    .slice(0, 1 << 16)
    .text()
    .catch(() => "");
  if (/"history"\s*:/.test(head.replaceAll("\0", ""))) await takeFile("replay", file);
  else await openPosition(file);
}

addEventListener(
  "dragover",
  (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault(),
);
addEventListener("drop", (event) => {
  const file = event.dataTransfer?.files[0];
  event.preventDefault();
  if (file) (current === reductionsMode && !/\.(toml|json)$/i.test(file.name) ? build : take)(file);
});
addEventListener("hashchange", followLink);
// A number that is typed but not yet entered is kept too.
addEventListener(
  "pagehide",
  () => document.activeElement instanceof HTMLElement && document.activeElement.blur(),
);
watchCards();
watchKeys(MODES);
onChange(draw);

// The file given to `netmate serve` opens once in a tab, so that a reload keeps the edits to it.
const opened = JSON.stringify(catalogue.opened);
if (catalogue.opened && sessionStorage.getItem("opened") !== opened) {
  sessionStorage.setItem("opened", opened);
  load({ position: catalogue.opened, warnings: catalogue.warnings }, "Edit");
}
await followLink();
redraw();
