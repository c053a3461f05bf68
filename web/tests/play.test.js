import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { NETMATE, browserTests, inRepository } from "./harness.js";
import { followHint } from "./playing.js";
import { ENDLESS, GUESS, ONE_SHORT, WIDE } from "./positions.js";

const test = await browserTests();

/** Takes the first move on offer for as long as that only goes on with the run. */
async function runOn({ page, settled }) {
  const first = page
    .locator(".offer")
    .first()
    .filter({ hasText: /^(Continue the run|Pass)$/ });
  for (await settled(); await first.isVisible(); await settled()) await first.click();
}

test("a puzzle is won on hints, and is then marked solved", async (user) => {
  await user.press("Puzzles");
  await user.page.locator(".puzzle").first().click();
  await user.sees("There is a forced win.");
  while (await user.page.getByText("Your move").isVisible()) await followHint(user);
  await user.sees("Puzzle solved");
  await user.page.reload();
  await user.press("Puzzles");
  await user.sees("✓ solved", user.page.locator(".puzzle").first());
});

test("another puzzle is failed, refuted and tried again", async (user) => {
  const file = readdirSync(inRepository("puzzles"))
    .filter((name) => name.endsWith(".toml"))
    .sort()
    .slice(0, 2)
    .at(-1);
  const solved = JSON.parse(
    execFileSync(NETMATE, ["solve", "--all", "--json", inRepository(`puzzles/${file}`)]),
  );
  const wrong = solved.first_moves.find((move) => move.verdict === "no_mate");
  await user.press("Puzzles");
  await user.page.locator(`[data-key="${file.replace(".toml", "")}"]`).click();
  await user.offer(wrong.label).first().click();
  await user.sees("That gives the win away");
  await user.page.getByRole("region", { name: "The refutation" }).getByRole("listitem").first().waitFor();
  await user.press("Try again");
  await user.sees("There is a forced win.");
});

test("a failed try is stepped through, and any branch is followed", async (user) => {
  await user.open(ONE_SHORT, "Play");
  await user.offer("Run Server 1").click();
  await user.press("Step through it");
  await user.sees("Mate in 1");
  await user.keys("ArrowRight");
  await user.sees("After these steps: ✗ no mate");
  await user.sees("Runner here", user.zone("Ice of Server 1"));
  await user.keys("Home");
  await user.offer("Gain").click();
  await user.sees("After these steps: ✓ still a mate");
  await user.sees("The Runner wins with 7 points");
});

test("the odds are given for each move, and a guess never wins in play", async (user) => {
  await user.open(GUESS, "Solve");
  await user.sees("Best chance: 1/2 (50.0%)");
  await user.sees("1/2 (50.0%)", user.offer("Run Server 2"));
  await user.press("Play");
  for (const server of ["Server 1", "Server 2"]) {
    await user.offer(`Run ${server}`).click();
    await runOn(user);
    await user.sees("No win");
    await user.sees("Regolith Mining License", user.zone(`Root of ${server}`));
    await user.press("Play again");
  }
});

test("the plan has a summary, and a tree that opens a case at a time", async (user) => {
  await user.open(GUESS, "Solve");
  await user.sees("If you find 2 points, you win (50%");
  await user.press("Every branch");
  await user.page.locator(".fold .fold > button").first().click();
  await user.sees(/Run Server \d|If the Corp passes/, user.page.locator(".fold .fold"));
});

test("bounds on the odds show as they move, and stay when the search is cancelled", async (user) => {
  const aboveZero = /Best chance: between (?!0%)/;
  await user.open(WIDE, "Solve");
  await user.sees(aboveZero);
  await user.sees("The best plan");
  await user.press("Cancel");
  await user.button("Search again").waitFor();
  await user.sees(aboveZero);
  await user.sees("The best plan");
});

test("a long solve shows its progress and can be cancelled", async (user) => {
  await user.choose("Open", "endless.json", JSON.stringify(ENDLESS));
  await user.sees("150× Unknown");
  await user.press("Solve");
  await user.sees(/Solving… [1-9][\d,]* nodes/);
  await user.press("Cancel");
  await user.button("Search again").waitFor();
});

test("a replay is reviewed, and its missed win is opened and solved", async (user) => {
  const text = readFileSync(inRepository("examples/replay.json"), "utf8");
  const dataTransfer = await user.page.evaluateHandle((contents) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([contents], "game.json"));
    return transfer;
  }, text);
  await user.page.dispatchEvent("main", "drop", { dataTransfer });
  await user.sees("✗ missed win", user.page.getByRole("button", { name: "Corp turn 3" }));
  await user.choose("Corp decklist…", "deck.txt", Buffer.from("\ufeff3 Hedge Fnud\r\n", "utf16le"));
  await user.sees(/deck.txt, line 1: .*Hedge Fund/);
  await user.page.reload();
  await user.page.getByRole("button", { name: "Runner turn 1" }).click();
  await user.sees("Runner's turn 1, as the Runner saw it");
  await user.page.getByRole("button", { name: "Corp turn 3" }).click();
  await user.sees("Assumed:");
  await user.press("Solve this turn");
  await user.sees("Mate in 1");
});

test("a turn whose board is impossible is named as skipped", async (user) => {
  const text = readFileSync(inRepository("examples/replay.json"), "utf8");
  await user.press("Replays");
  await user.choose("Choose a replay…", "game.json", Buffer.from(text.replaceAll("Palisade", "Hedge Fund")));
  await user.sees("Runner turn 1 is skipped");
});

test("the solver reads a partition off a reduction's board", async (user) => {
  await user.press("Reductions");
  await user.page.getByRole("textbox", { name: "Numbers" }).fill("3 1 x");
  await user.press("Build the board");
  await user.sees("The numbers, line 1");
  await user.choose("Numbers from a file…", "numbers.txt", Buffer.from("\ufeff1, 2\r\n3, 4", "utf16le"));
  await user.press("Watch the solver");
  await user.sees(/Partition: \d \+ \d = \d \+ \d = 5/);
  await user.sees("After these steps");
});

test("a reduction is tried from the point where the ice is moved", async (user) => {
  await user.press("Reductions");
  await user.page.getByRole("textbox", { name: "Numbers" }).fill("1 2 3 4");
  await user.press("Build the board");
  await user.press("Try it yourself");
  await user.press("Keep this order");
  await user.sees("That gives the win away");
  await user.press("Try again");
  await user.button("Keep this order").waitFor();
  const swap = async (one, other) => {
    for (const place of [one, other]) await user.page.locator(`[data-key="${place}"]`).click();
  };
  // The walls of 1 and 2 take the Archers' places, and then 1 and 4 go on HQ.
  await swap("rd.ice1", "hq.ice1");
  await swap("s1.ice1", "s2.ice1");
  await swap("hq.ice2", "s2.ice2");
  await user.press("Keep this order");
  await user.press("Play the rest for me");
  await user.sees("Partition: 1 + 4 = 2 + 3 = 5");
});

test("ice is rearranged from the keyboard, and ranges take a number", async (user) => {
  const { page, keys, offer, sees, zone } = user;
  await user.open(
    `turn = "runner"
    runner = { points = 5, clicks = 2, credits = 25, grip = ["Escher"], rig = ["Aurora"] }
    corp.rd.ice = [{ card = "Ice Wall", advancement = 15 }]
    corp.remote = [{ ice = ["Enigma"], root = ["Offworld Office"] }]`,
    "Play",
  );
  await zone("Grip").getByText("Escher").click();
  await offer("Gain").waitFor({ state: "detached" });
  await keys("Enter");
  await runOn(user);
  await user.button("Go to the ice").waitFor();
  await keys("Enter", "Enter", "ArrowRight", "Enter");
  await sees("Ice Wall", zone("Ice of Server 1"));
  await user.press("Keep this order");
  await sees("The win is still there.");
  await user.press("Server 1: Run Server 1");
  const amount = page.getByRole("textbox", { name: /Boost Aurora N times.*from 1 to 11/ });
  await amount.fill("12");
  await keys("Enter");
  await sees("not a whole number in its range");
  await amount.fill("5");
  await keys("Enter");
  await offer(/^Break/).click();
  await runOn(user);
  await sees("You win");
});

/** Three pieces of ice, and a breaker that could be boosted in vain at each. */
const GAUNTLET = `turn = "runner"
runner = { points = 5, clicks = 1, credits = 9, grip = ["Blank"], rig = ["Cleaver", "Carmen"] }
corp.remote = [{ ice = ["Palisade", { card = "Tithe", rezzed = false }, "Karunā"], root = ["Offworld Office"] }]`;

test("a run asks only for the decisions that matter", async ({ page, open, offer, sees, settled }) => {
  await open(GAUNTLET, "Play");
  await offer("Run Server 1").click();
  await offer("Fully break with Cleaver for 3 credits").waitFor();
  assert.equal(await offer("Boost Carmen").count(), 0);
  await offer("Fully break with Cleaver").click();
  await offer("Fully break with Carmen for 4 credits").click();
  await sees("You win");

  await page.getByRole("checkbox", { name: /^Pass for me/ }).uncheck();
  await page.keyboard.press("Backspace");
  await offer("Fully break with Carmen").click();
  await settled();
  await offer(/^Pass$/).click();
  await offer("Jack out").waitFor();
});

test("netmate does not pass where that would give the win away", async ({ open, offer, sees }) => {
  // The run pays for the next one, but only if it is left before the trap.
  await open(
    `turn = "runner"
    runner = { points = 5, clicks = 2, credits = 0, rig = ["Corroder", { card = "Side Hustle", credits = 5 }] }
    corp.credits = 0
    corp.remote = [{ ice = ["Ice Wall"], root = ["Offworld Office"] }]
    corp.hq.ice = [{ card = "Tollbooth", rezzed = false }, "Karunā"]`,
    "Play",
  );
  await offer("Run HQ").click();
  await offer("Jack out").click();
  await sees("The win is still there.");
});

test("the keyboard is never trapped", async (user) => {
  const { page, keys, offer, sees, settled } = user;
  const focus = () => page.evaluate(() => document.activeElement.dataset.key);
  await user.open(ONE_SHORT.replace("credits = 2", "credits = 40"), "Play");
  await settled();
  await keys("b", "ArrowDown", "p");
  assert.equal(await focus(), "offer 0");
  await offer("Run Server 1").press("Enter");
  const amount = page.getByRole("textbox", { name: /Boost Cleaver N times/ });
  await amount.waitFor();
  assert.equal(await page.locator("input:focus").count(), 0);

  await amount.press("h");
  await sees("Hint:");
  await settled();
  assert.equal(await amount.inputValue(), "1");
  await amount.press("Escape");
  assert.equal(await page.locator("button:focus").textContent(), "Go");

  await keys("b", "Enter");
  await offer("Let the subroutines fire").waitFor({ state: "detached" });
  await keys("Escape");
  await offer("Let the subroutines fire").waitFor();
  assert.equal(await focus(), "rig1 Cleaver");

  // This button disables itself.
  await user.button("Take back").press("Enter");
  await offer("Gain").waitFor();
  assert.equal(await focus(), "offer 0");

  await keys("2");
  await sees("Mate in 1");
  await keys("b");
  const first = await focus();
  await keys("ArrowDown");
  assert.notEqual(await focus(), first);
  assert.equal(await page.locator(".board :focus").count(), 1);
});
