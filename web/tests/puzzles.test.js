// The Puzzles tab, and playing each kind of puzzle.

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { PHONE, browserTests, inRepository } from "./harness.js";
import { followHint } from "./playing.js";

const test = await browserTests();

const PUZZLES = readdirSync(inRepository("puzzles"))
  .sort((one, other) => parseInt(one) - parseInt(other))
  .map((file) => ({
    name: file.replace(".toml", ""),
    theme: readFileSync(inRepository(`puzzles/${file}`), "utf8").match(/^notes = "\w+\. ([^.]+)\./m)[1],
  }));

const named = (theme) => PUZZLES.filter((puzzle) => puzzle.theme === theme).map(({ name }) => name);

const filter = (page, theme) =>
  page.getByRole("group", { name: "Theme" }).getByRole("button", { name: theme });

const listed = (page) => page.locator(".puzzle").evaluateAll((all) => all.map((each) => each.dataset.key));

async function start(user, theme, name) {
  await user.press("Puzzles");
  await filter(user.page, theme).click();
  await user.page.locator(`[data-key="${name}"]`).click();
  await user.sees("Your move");
}

async function solveOnHints(user) {
  while (await user.page.getByText("Your move").isVisible()) await followHint(user);
  await user.sees("Puzzle solved");
}

test("the puzzles show their themes, and the filter outlives a reload", async ({ page, press }) => {
  await press("Puzzles");
  for (const theme of new Set(PUZZLES.map((puzzle) => puzzle.theme))) {
    await filter(page, theme).click();
    assert.deepEqual(await listed(page), named(theme));
    assert.deepEqual([...new Set(await page.locator(".puzzle .theme").allTextContents())], [theme]);
  }
  await filter(page, "Flatline").click();
  await page.reload();
  assert.equal(await filter(page, "Flatline").getAttribute("aria-pressed"), "true");
  assert.deepEqual(await listed(page), named("Flatline"));
  await filter(page, "All").click();
  assert.equal((await listed(page)).length, PUZZLES.length);
});

test("a record of solved puzzles from the first release still counts", async ({ page, press, sees }) => {
  await page.addInitScript(() => {
    sessionStorage.clear();
    localStorage.setItem("netmate-1", JSON.stringify({ solved: ["02-easy-corp", "29-hard-runner"] }));
  });
  await page.reload();
  await press("Puzzles");
  await sees(`You have solved 2 of ${PUZZLES.length}.`);
  await sees("✓ solved", page.locator('[data-key="29-hard-runner"]'));
});

for (const theme of ["Flatline", "Fast advance", "Exact credits", "Hidden cards", "Mate in 2"]) {
  test(`${theme}: one is solved, and the next has the same theme`, async (user) => {
    const [first, second] = named(theme);
    await start(user, theme, first);
    await solveOnHints(user);
    await user.press("Next puzzle");
    await user.page.waitForURL(`**/#puzzle/${second}`);
  });
}

for (const [side, opponent] of [
  ["corp", "Runner"],
  ["runner", "Corp"],
]) {
  test(`the ${side} fails to defend, is shown the loss, and then finds the defence`, async (user) => {
    const name = named("Only defence").find((each) => each.endsWith(side));
    await start(user, "Only defence", name);
    await user.sees(`so that the ${opponent} has no forced win`);
    await user.offer("Gain 1 credit").first().click();
    await user.sees("That is no defence");
    await user.sees(`The ${opponent} wins`, user.page.getByRole("region", { name: "The refutation" }));
    await user.page.reload();
    await user.press("Try again");
    await user.sees("There is a defence.");
    await solveOnHints(user);
    await user.sees(`The ${opponent} has no forced win in their turn.`);
    await user.press("Puzzles");
    await user.sees("✓ solved", user.page.locator(`[data-key="${name}"]`));
  });
}

test(
  "the list and its filter fit a phone's width",
  async ({ page, address }) => {
    await page.goto(`${address}#puzzles`);
    await filter(page, "Only defence").tap();
    assert.deepEqual(await listed(page), named("Only defence"));
    const parts = page.locator(".puzzle, .themes button");
    assert.ok(await parts.evaluateAll((all) => all.every((it) => it.getBoundingClientRect().right <= 390)));
  },
  PHONE,
);
