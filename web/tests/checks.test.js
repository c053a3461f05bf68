// Warnings of slips, and netmate's check of its own mates.

import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { browserTests, inRepository, serve } from "./harness.js";
import { GUESS, ONE_SHORT } from "./positions.js";

const test = await browserTests();

const SLIP = ONE_SHORT.replace('"Cleaver"', '"Cleaver", { card = "Leech", power = 3 }');
/** Which of the two it is turns on the machine's speed. */
const CHECKED = /^(Verified|Not verified): the proof checker/;
const FAULT = "netmate found a fault of its own: <b>its search</b> claimed a mate.";

const warnings = (page) => page.getByRole("region", { name: "Warnings" });

/** A sound solver makes no fault, so these fields are put into the result of each search. */
function amendSearches(page, amend) {
  return page.route("**/api/search", async (route) => {
    const lines = await route.fetch().then(
      (response) => response.text(),
      () => null,
    );
    if (lines == null) return;
    const { result } = JSON.parse(lines.trim().split("\n").at(-1));
    await route.fulfill({ json: { result: amend(result) } });
  });
}

test("a slip is shown with its line and at its card, until it is mended", async (user) => {
  const { page, sees, zone, press } = user;
  await user.open(SLIP);
  await sees("board.toml, line 7: Leech has power counters", warnings(page));
  await sees("Write `virus = 3`", zone("Rig").locator(".slot", { hasText: "Leech" }));
  for (const [tab, answer] of [
    ["Solve", "Mate in 1"],
    ["Play", "Your move"],
  ]) {
    await press(tab);
    await sees(answer);
    await sees("Leech has power counters", warnings(page));
  }
  await press("Edit");
  await page.getByLabel("Runner credits").press("ArrowUp");
  await sees(/^Leech has power counters/, warnings(page));
  await zone("Rig")
    .getByRole("button", { name: /^Leech/ })
    .press("Delete");
  await warnings(page).waitFor({ state: "detached" });
  assert.equal(await page.locator(".warning").count(), 0);
});

test("the file given to `serve` is warned of by its own name", async ({ another }) => {
  const folder = mkdtempSync(join(tmpdir(), "netmate-"));
  writeFileSync(join(folder, "<i>.toml"), SLIP);
  const server = await serve(join(folder, "<i>.toml"));
  try {
    const { page, sees } = await another(server.address);
    await sees("<i>.toml, line 6: Leech", warnings(page));
  } finally {
    server.stop();
    rmSync(folder, { recursive: true });
  }
});

test("a mate says whether it is verified, and nothing else does", async (user) => {
  const { page, sees, press, open } = user;
  await open(GUESS, "Solve");
  await sees("No mate");
  assert.equal(await page.getByText(CHECKED).count(), 0);
  await press("New");
  await open(ONE_SHORT, "Solve");
  await sees(CHECKED);
  await press("Play");
  await sees("There is a forced win.");
  await sees(CHECKED);
  await press("Replays");
  await user.choose("Choose a replay…", "replay.json", readFileSync(inRepository("examples/replay.json")));
  await sees("Solve this turn");
  await sees(CHECKED);
});

test("an unfinished check and a fault of netmate's own are told", async (user) => {
  const { page, sees, press } = user;
  const doubt = (answer) => ({ ...answer, verified: false, own_fault: FAULT });
  await amendSearches(page, (result) => ({
    ...doubt(result),
    moves: result.moves?.map(doubt),
    turns: Array.isArray(result.turns) ? result.turns.map(doubt) : result.turns,
  }));
  await user.open(ONE_SHORT, "Solve");
  await sees("✓ mate, not verified", user.offer("Gain"));
  for (const text of [/^Not verified/, FAULT]) await sees(text);
  await press("Play");
  for (const text of ["Your move", /^Not verified/, FAULT]) await sees(text);
  await press("Replays");
  await user.choose("Choose a replay…", "replay.json", readFileSync(inRepository("examples/replay.json")));
  await sees(`Corp turn 1: ${FAULT}`);
  await page.unrouteAll({ behavior: "ignoreErrors" });
});
