// The details of the selected card.

import { nameOf } from "./card.js";
import { definition } from "./catalogue.js";
import { hide, move, remove, selection, suits, turnOver, zones } from "./changes.js";
import { button, checkbox, field, h, input, select } from "./dom.js";
import { COUNTERS } from "./draft.js";
import { numberField } from "./parts.js";
import { wording } from "./peek.js";
import { pickCard } from "./picker.js";
import { get, kindOf, list, set, split, text } from "./position.js";
import { show } from "./store.js";
import { capital } from "./words.js";
/** @import { Card } from "./types.js" */

/** @type {Record<string, string[]>} */
const FLAGS = {
  ice: ["installed_this_turn"],
  root: ["installed_this_turn", "advanced_this_turn", "used"],
  rig: ["installed_this_turn", "used"],
  scored: ["scored_this_turn", "used"],
  identity: ["used", "flipped"],
  stack: ["shuffled"],
  rd: ["shuffled"],
};

export function closeInspector() {
  show({ focus: selection.path });
  selection.path = "";
}

/** @param {string} key */
const nameOfKey = (key) => capital(key.replaceAll("_", " "));

/** @param {Card} card */
export function inspector(card) {
  const path = card.place;
  const [zone, index] = split(path);
  const kind = kindOf(zone) === "cards" ? zone.split(".")[1] : kindOf(zone);
  const holdsCounters = card.installed || ["scored", "identity", "hosted", "play_area"].includes(kind);
  const isRezzable = (kind === "ice" || kind === "root") && card.type !== "agenda";
  const canTurn = card.title != null && ["ice", "root", "archives", "hosted"].includes(kind);
  const canHide =
    card.title != null && !["rig", "heap", "scored", "identity", "unseen", "play_area"].includes(kind);
  const places = zones(zone).filter(([each]) => each === zone || suits(definition(card.title), each));
  const [earlier, later] = kind === "ice" ? ["Outward", "Inward"] : ["Earlier", "Later"];
  const choice = `${path}.${get(`${path}.setting`) === undefined ? "chosen" : "setting"}`;
  const number = (/** @type {string} */ key, usual = "0") =>
    field(nameOfKey(key), numberField(`${path}.${key}`, key, usual));
  const flag = (/** @type {string} */ key) =>
    checkbox(nameOfKey(key), get(`${path}.${key}`) === true, (on) => set(`${path}.${key}`, on || undefined));
  return h(
    "section.inspector",
    { key: "inspector", tabindex: -1, "aria-label": "Selected card", "data-faction": card.faction || "none" },
    h("header", {}, h("h2", {}, nameOf(card)), button("Done", closeInspector)),
    h(
      ".checks",
      {},
      canTurn && checkbox(isRezzable ? "Rezzed" : "Faceup", card.faceup, () => turnOver(path)),
      (FLAGS[kind] ?? []).map(flag),
    ),
    h(
      ".fields.narrow",
      {},
      kind !== "identity" && number("count", "1"),
      holdsCounters && COUNTERS.map(([key]) => number(key)),
    ),
    holdsCounters &&
      field(
        "Its choice",
        input(text(choice), (chosen) => set(choice, chosen.trim()), {
          key: choice,
          placeholder: "A server, a subtype, a title, or a place: hq ice 1",
        }),
      ),
    kind !== "identity" &&
      field(
        "Move to",
        select(zone, kind === "hosted" ? [[zone, "On a card"], ...places] : places, (to) => move(path, to)),
      ),
    h(
      ".buttons",
      {},
      button(earlier, () => move(path, zone, index - 1), { disabled: index === 0 }),
      button(later, () => move(path, zone, index + 1), { disabled: index + 1 >= list(zone).length }),
      canHide && button("Hide", () => hide(path), { title: "Make it a card that the asker does not know" }),
      card.installed && button("Host a card", () => pickCard(`${path}.hosted`)),
      button("Remove", () => remove(path)),
    ),
    h(".wording", {}, wording(card.title)),
  );
}
