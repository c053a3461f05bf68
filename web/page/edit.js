// The Edit tab.

import { advice } from "./advice.js";
import { cardAt, hide, move, raise, remove, selection, turnOver } from "./changes.js";
import { button, checkbox, field, h, input, select } from "./dom.js";
import { draft, serverNames } from "./draft.js";
import { editText } from "./files.js";
import { closeInspector, inspector } from "./inspector.js";
import { caveats, checked, faultBox, faultText, numberField, warnings } from "./parts.js";
import { pickCard } from "./picker.js";
import { edit, get, kindOf, list, serverPath, set, splice, split, text } from "./position.js";
import { isBlank, redo, saved, show, undo, update } from "./store.js";
import { table } from "./table.js";
import { SIDES, capital } from "./words.js";
/** @import { Handles } from "./table.js" */
/** @import { Board, Fault, Mode } from "./types.js" */

const DRAGGED = "application/x-netmate-card";

/** The server that was added last. */
let newest = "";

/**
 * The card, list or number on the board that a fault is about.
 * @param {Fault | null | undefined} fault
 */
function placeOf(fault) {
  const path = fault?.path ?? "";
  if (path === "corp.rd") return "corp.rd.cards";
  return path.match(/^.*(?:(?<!remote)\[\d+\]|\.identity)/)?.[0] ?? path;
}

/**
 * @param {string} zone
 * @param {number} [index]
 */
const dropInto = (zone, index) => ({
  ondragover: (/** @type {DragEvent} */ event) => event.preventDefault(),
  ondrop: (/** @type {DragEvent} */ event) => {
    const path = event.dataTransfer?.getData(DRAGGED);
    if (!path || kindOf(zone) === "hosted") return;
    event.preventDefault();
    event.stopPropagation();
    move(path, zone, index);
  },
});

/**
 * @param {Fault | null | undefined} fault
 * @param {Fault[]} slips
 * @param {Board} board
 * @returns {Handles}
 */
function handles(fault, slips, board) {
  const faulty = placeOf(fault);
  const remotes = list("corp.remote").length;
  const noted = [selection.path, faulty, ...slips.map(placeOf)];
  const addServer = () => {
    [newest, selection.path] = [`Server ${remotes + 1}`, ""];
    edit((position) => splice(position, "corp.remote", remotes, 0, {}));
  };
  return {
    newest: selection.path ? undefined : newest,
    isNoted: ({ place }) => noted.some((path) => path.startsWith(place)),
    card: ({ place }) => ({
      key: place,
      draggable: "true",
      "aria-pressed": place === selection.path,
      "aria-invalid": place === faulty,
      onclick: () => {
        selection.path = place;
        show({ focus: "inspector" });
      },
      ondragstart: (/** @type {DragEvent} */ event) => event.dataTransfer?.setData(DRAGGED, place),
      ...dropInto(...split(place)),
    }),
    zone: (path) => dropInto(path),
    adder(path, name) {
      const kind = kindOf(path);
      const label = ["ice", "root", "identity"].includes(kind) ? `+ ${kind}` : "+ card";
      const isFull = kind === "identity" && get(path) !== undefined;
      return (
        !isFull &&
        button(label, () => pickCard(path), {
          key: `add ${path}`,
          class: "adder",
          "aria-label": `Add to ${name}`,
        })
      );
    },
    number(path, name) {
      const usual = { "corp.clicks": board.corp.clicks, "runner.clicks": board.runner.clicks }[path];
      return numberField(path, name, usual);
    },
    server: ({ name }, path) =>
      path.includes("remote") &&
      button("×", () => edit((position) => splice(position, ...split(path), 1)), {
        key: `remove ${path}`,
        class: "small",
        "aria-label": `Remove ${name}`,
      }),
    fault: (path) => [
      fault && path === faulty && h("p.fault", {}, faultText(fault)),
      ...slips.map((slip) => path === placeOf(slip) && h("p.warning", {}, faultText(slip))),
    ],
    lastColumn: button("+ server", addServer, { class: "adder new-server" }),
  };
}

function settings() {
  const sides = SIDES.map((side) => [side, capital(side)]);
  const centrals = [
    ["hq", "HQ"],
    ["rd", "R&D"],
    ["archives", "Archives"],
  ];
  const phases = [
    ["", "Taking actions"],
    ["start", "Start of the turn"],
    ["opening", "Before opening hands"],
  ];
  /**
   * @param {string} name
   * @param {string} path
   * @param {string[][]} options
   */
  const choice = (name, path, options, usual = "") =>
    field(
      name,
      select(text(path) || usual, options, (value) => set(path, value), { key: path }),
    );
  const path = "runner.this_turn.successful_runs";
  const runs = list(path).map(String);
  const ran = (/** @type {string[]} */ [server, name]) =>
    checkbox(name, runs.includes(server), (on) =>
      set(path, on ? [...runs, server] : runs.filter((run) => run !== server)),
    );
  return h(
    "section",
    { "aria-label": "The question" },
    field(
      "Title",
      input(text("title"), (title) => set("title", title), { key: "title" }),
    ),
    h(
      ".fields",
      {},
      choice("Whose turn", "turn", sides),
      choice("Phase", "phase", phases),
      choice("Who is to win", "question.side", sides, text("turn")),
      field("Within turns", numberField("question.within", "", "1")),
      field("Points to win", numberField("points_to_win", "", "7")),
      choice("The mark", "runner.mark", [["", "None"], ...centrals]),
    ),
    h(
      "fieldset.checks",
      {},
      h("legend", {}, "Successful runs this turn"),
      [...centrals, ["remote", "Remote"]].map(ran),
    ),
    field(
      "Notes",
      input(text("notes"), (notes) => set("notes", notes), { key: "notes", rows: 2 }, "textarea"),
    ),
  );
}

/**
 * Moves a card as it looks on the board: along its list, or to the same list of the next server.
 * @param {string} path
 * @param {string} arrow
 */
function nudge(path, arrow) {
  const [zone, index] = split(path);
  const by = arrow === "ArrowUp" || arrow === "ArrowLeft" ? -1 : 1;
  const servers = serverNames().map((_, each) => `${serverPath(each)}.${kindOf(zone)}`);
  const isSideways = /Left|Right/.test(arrow) && /\.(ice|root)$/.test(zone);
  const next = isSideways ? servers[servers.indexOf(zone) + by] : zone;
  if (!next) return;
  move(path, next, isSideways ? undefined : index + (kindOf(zone) === "ice" ? -by : by));
  show({ focus: selection.path });
}

/** @type {Mode} */
export const editMode = {
  name: "Edit",

  view() {
    const check = checked();
    const fault = check.fault ?? check.value?.fault;
    const board = draft(check.value?.board);
    const slips = check.fault ? [] : (check.value?.warnings ?? []);
    const card = cardAt(selection.path);
    const mending = advice(fault);
    const panel = h(
      "div",
      {},
      h(
        ".buttons",
        {},
        button("Add a card", pickCard, { class: "primary" }),
        button("Undo", undo, { disabled: saved.past.length === 0 }),
        button("Redo", redo, { disabled: saved.future.length === 0 }),
        button("As text", () =>
          editText(check.fault ? JSON.stringify(saved.sheet.position, null, 2) : (check.value?.toml ?? "")),
        ),
      ),
      isBlank() &&
        h(
          "p.faint",
          {},
          "Add cards to set up a position, drop a position file or a replay on this page, or begin with a puzzle.",
        ),
      mending ?? faultBox(fault),
      !check.fault && warnings(),
      card && inspector(card),
      settings(),
      h(
        ".buttons.wide",
        {},
        button("Solve it", () => update({ mode: "Solve" }), { class: "primary", disabled: Boolean(fault) }),
        button("Play it", () => update({ mode: "Play" }), { disabled: Boolean(fault) }),
      ),
      caveats(),
    );
    return { board: table(board, handles(mending ? null : fault, slips, board)), panel };
  },

  shortcut({ key, shiftKey, target }) {
    if (key === "a") return pickCard;
    if (key === "Escape" && selection.path) return closeInspector;
    const isCard = target instanceof HTMLElement && target.matches(".card, .chip");
    const path = isCard ? (target.dataset.key ?? "") : selection.path;
    if (!cardAt(path)) return undefined;
    if (shiftKey && key.startsWith("Arrow")) return () => nudge(path, key);
    return {
      Delete: () => remove(path),
      Backspace: () => remove(path),
      r: () => turnOver(path),
      h: () => hide(path),
      "+": () => raise(`${path}.advancement`, 1n),
      "-": () => raise(`${path}.advancement`, -1n),
    }[key];
  },

  leave() {
    [selection.path, newest] = ["", ""];
  },
};
