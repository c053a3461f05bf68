// A card's wording, cut to what fits on its tile. The whole of it shows beside the pointer.

import { definition } from "./catalogue.js";
import { capital } from "./words.js";

/** @type {[RegExp, string][]} */
const SHORTENINGS = [
  [/ \(needs enough strength\)/g, ""],
  [/break (\d+) subroutines? on this card \(used by the Runner\)/g, "Runner breaks $1"],
  [/\bhosted (\w+) counters?:/g, "$1:"],
  [/\b(\d+) credits?\b/g, "$1¢"],
  [/break (up to )?(\d+|X) subroutines? on the encountered /g, "break $2 "],
  [/break any number of subroutines on the encountered /g, "break all "],
  [/ strength this encounter/g, " strength"],
  [/\bdeal (\d+ \w+ damage)/g, "$1"],
  [/\b[Tt]he (Runner|Corp)\b/g, "$1"],
  [/\ban installed (program|resource)/g, "a $1"],
  [/\bthis card\b/g, "this"],
  [/\bThis card\b/g, "This"],
];

const SUBROUTINE = /^Subroutine: /;
const BREAKS_OR_BOOSTS = /^[^:]*: (break |\+\d+ strength this encounter)/;

/** @param {string} line */
const shortened = (line) => SHORTENINGS.reduce((text, [long, short]) => text.replace(long, short), line);

/** @param {string} line */
const bare = (line) => capital(shortened(line.replace(SUBROUTINE, "")).replace(/\.$/, ""));

/**
 * What a run turns on is never cut off: `subroutines`, with alike neighbours counted, and `breaking`.
 * @typedef {{ subroutines: { text: string, count: number }[], breaking: string[], rest: string }} Brief
 */

/** @type {Map<string | null, Brief>} */
const briefs = new Map([[null, { subroutines: [], breaking: [], rest: "" }]]);

/** @param {string | null} title */
export function brief(title) {
  const known = briefs.get(title);
  if (known) return known;
  /** @type {Brief} */
  const made = { subroutines: [], breaking: [], rest: "" };
  for (const line of definition(title).does) {
    const last = made.subroutines.at(-1);
    if (SUBROUTINE.test(line) && last?.text === bare(line)) last.count += 1;
    else if (SUBROUTINE.test(line)) made.subroutines.push({ text: bare(line), count: 1 });
    else if (BREAKS_OR_BOOSTS.test(line)) made.breaking.push(bare(line));
    else made.rest = `${made.rest} ${shortened(line)}`.trim();
  }
  briefs.set(title, made);
  return made;
}
