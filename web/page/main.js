// The page: its tabs, and drawing whichever is open.

import { catalogue } from "./catalogue.js";
import { button, h, keyed, morph } from "./dom.js";
import { editMode } from "./edit.js";
import { openPosition, sourceDialog } from "./files.js";
import { fitBoard } from "./fit.js";
import { header } from "./header.js";
import { homeMode } from "./home.js";
import { watchKeys } from "./keys.js";
import { refreshPeek, watchPointing } from "./peek.js";
import { playMode } from "./play.js";
import { text } from "./position.js";
import { puzzlesMode } from "./puzzles.js";
import { build, reductionsMode } from "./reductions.js";
import { replaysMode, takeFile } from "./replays.js";
import { drawOrRescue } from "./rescue.js";
import { followAddress, keepAddress } from "./route.js";
import { solveMode } from "./solve.js";
import { load, onChange, passing, redraw, saved, show } from "./store.js";
import { openPile, watchPiles } from "./zones.js";

const TABS = [editMode, solveMode, playMode, puzzlesMode, replaysMode, reductionsMode];
const MODES = [homeMode, ...TABS];

let current = homeMode;
/** What had the focus when a dialog opened. @type {Element | null} */
let opener = null;
let followed = "";
/** On a phone, whether the panel has most of the screen. */
let isPanelTall = false;

function panelHandle() {
  const toggle = () => ((isPanelTall = !isPanelTall), redraw());
  const label = isPanelTall ? "More of the board" : "More of the panel";
  return button("", toggle, { key: "handle", class: "handle", "aria-label": label });
}

function page() {
  const { board, panel } = current.view();
  const { notice } = passing;
  return h(
    "div",
    { id: "app" },
    header(TABS, take),
    h(
      "main",
      { key: current.name, class: board === undefined ? "alone" : isPanelTall && "tall-panel" },
      board !== undefined && panelHandle(),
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
  const mode = MODES.find(({ name }) => name === saved.mode) ?? homeMode;
  if (mode !== current) {
    current.leave?.();
    [openPile.name, isPanelTall] = ["", false];
  }
  current = mode;
  document.documentElement.dataset.theme = saved.theme;
  keepAddress();

  const focused = document.activeElement;
  morph(/** @type {HTMLElement} */ (document.getElementById("app")), page());
  document.title = [mode !== homeMode && text("title"), "netmate"].filter(Boolean).join(" · ");
  fitBoard();
  const dialog = document.querySelector("dialog");
  if (dialog && !dialog.open) {
    opener = focused;
    dialog.showModal();
  }
  const before = focused?.closest("dialog") ? opener : focused;
  if (!focused?.isConnected && !dialog && before instanceof HTMLElement) {
    keyed(before.dataset.key)?.focus({ preventScroll: true });
  }
  // A button that has disabled itself would keep the focus, and hear no key.
  if (focused?.matches(":disabled")) focusOn(document.querySelector(".panel button:enabled"));
  keepInView();
  focusOn(keyed(passing.focus));
  if (passing.reveal)
    document.querySelectorAll(passing.reveal).forEach((each) => each.scrollIntoView({ block: "nearest" }));
  [passing.focus, passing.reveal] = ["", ""];
  refreshPeek();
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
  element?.focus({ preventScroll: true });
  element?.scrollIntoView({ block: "nearest" });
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
addEventListener("popstate", () => followAddress(MODES));
addEventListener("resize", redraw);
// A number that is typed but not yet entered is kept too.
addEventListener(
  "pagehide",
  () => document.activeElement instanceof HTMLElement && document.activeElement.blur(),
);
watchPointing();
watchPiles();
watchKeys(TABS);
onChange(() => drawOrRescue(draw));

// The file given to `netmate serve` opens once in a tab, so that a reload keeps the edits to it.
const opened = JSON.stringify(catalogue.opened);
if (catalogue.opened && sessionStorage.getItem("opened") !== opened) {
  sessionStorage.setItem("opened", opened);
  load({ position: catalogue.opened, warnings: catalogue.warnings }, "Edit");
}
await followAddress(MODES);
