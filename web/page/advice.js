// Faults that the editor can mend, or lead the way to mending, where netmate's own advice is for a file.

import { definition } from "./catalogue.js";
import { add } from "./changes.js";
import { button, h } from "./dom.js";
import { pickCard } from "./picker.js";
import { list, serverPath } from "./position.js";
import { SIDES, capital, counted, whole } from "./words.js";
/** @import { Definition, Fault, Keys, Side } from "./types.js" */

/**
 * @param {Keys[]} entries
 * @param {(card: Definition) => unknown} wanted
 */
const count = (entries, wanted) =>
  entries.reduce(
    (sum, entry) => sum + (wanted(definition(String(entry.card))) ? whole(entry.count ?? 1) : 0n),
    0n,
  );

/** @param {Keys[]} entries */
const unknowns = (entries) => count(entries, (card) => card.title === "?");

const servers = () => Array.from({ length: 3 + list("corp.remote").length }, (_, index) => serverPath(index));

/** How many more unseen cards of each kind the installed "?" cards need. */
function installedNeeds() {
  let [ice, roots, upgrades] = [0n, 0n, 0n];
  for (const path of servers()) {
    const root = list(`${path}.root`);
    const isTaken = count(root, (card) => card.type === "agenda" || card.type === "asset") > 0n;
    const here = unknowns(root);
    ice += unknowns(list(`${path}.ice`));
    roots += here;
    // A remote holds one agenda or asset, and all else in a root is an upgrade.
    upgrades += path.includes("remote") && !isTaken && here > 0n ? here - 1n : here;
  }
  const unseen = (/** @type {RegExp} */ kind) =>
    count(list("corp.unseen"), (card) => kind.test(card.fills ?? ""));
  return {
    ice: ice - unseen(/ice/),
    upgrades: upgrades - unseen(/root/),
    roots: roots - unseen(/root|remote/),
  };
}

/**
 * @param {string} text
 * @param {string} label
 * @param {() => unknown} mend
 */
const box = (text, label, mend) =>
  h(".fault", { role: "alert" }, h("p", {}, text), button(label, mend, { key: "mend" }));

/**
 * @param {string} need
 * @param {string} label
 * @param {RegExp} kind
 */
const choice = (need, label, kind) =>
  box(`An unknown card is dealt from the unseen cards, and the Corp's need ${need}.`, label, () =>
    pickCard("corp.unseen", (card) => kind.test(card.fills ?? "")),
  );

/**
 * Installed cards come first, as a Blank cannot be one of them.
 * @param {Side} side
 * @param {Fault} fault
 */
function unseenAdvice(side, fault) {
  const { ice, upgrades, roots } = side === "corp" ? installedNeeds() : { ice: 0n, upgrades: 0n, roots: 0n };
  if (ice > 0n) return choice(`${counted(ice, "more piece")} of ice`, "Choose the ice…", /ice/);
  if (upgrades > 0n) return choice(counted(upgrades, "more upgrade"), "Choose an upgrade…", /any_root/);
  if (roots > 0n) {
    const need = `${roots} more that a remote can hold: an agenda, an asset or an upgrade`;
    return choice(need, "Choose a card…", /remote|any_root/);
  }
  const [, all, listed] = fault.cause.match(/has (\d+) "\?" cards, .* only (\d+)/) ?? [];
  if (!all) return choice("an upgrade that any root can hold", "Choose an upgrade…", /any_root/);
  const lacking = whole(all) - whole(listed);
  return box(
    `An unknown card is dealt from the unseen cards, and the ${capital(side)}'s are ${lacking} short. Add what it could be, or Blank where that does not matter.`,
    `Add ${lacking}× Blank`,
    () => add(definition("Blank"), String(lacking), `${side}.unseen`),
  );
}

/** @param {Fault | null | undefined} fault */
export function advice(fault) {
  if (!fault) return null;
  const side = SIDES.find((each) => fault.cause.startsWith(`the ${capital(each)}`));
  if (side && /`unseen` (lists only|cannot fill)/.test(fault.cause)) return unseenAdvice(side, fault);
  if (!fault.cause.includes("R&D is left out")) return null;
  return box("The Corp must draw within this question, so R&D needs cards.", "Add 10× Blank to R&D", () =>
    add(definition("Blank"), "10", "corp.rd.cards"),
  );
}
