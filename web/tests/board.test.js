// What the board shows, on a desktop and on a phone.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { PHONE, browserTests, inRepository } from "./harness.js";
import { FULL, ONE_SHORT } from "./positions.js";

const test = await browserTests();

/** The cards and bars that are not wholly on the screen, and the subroutines that are cut off. */
function outOfSight(page) {
  return page.evaluate(() => {
    const stage = document.querySelector(".stage").getBoundingClientRect();
    const isInside = (part, box) => {
      const { top, bottom, left, right, height } = part.getBoundingClientRect();
      return (
        height > 0 && top >= box.top && bottom <= box.bottom + 1 && left >= box.left && right <= box.right + 1
      );
    };
    const parts = [...document.querySelectorAll(".board :is(.card, .chip, .bar)")];
    const lines = [...document.querySelectorAll(".subroutine")];
    return [
      ...parts.filter((part) => !isInside(part, stage) || stage.bottom > innerHeight),
      ...lines.filter((line) => !isInside(line, line.parentElement.getBoundingClientRect())),
    ].map((part) => part.textContent);
  });
}

test("every puzzle fits one desktop screen", async ({ page, address, settled }) => {
  const names = readdirSync(inRepository("puzzles")).filter((name) => name.endsWith(".toml"));
  assert.ok(names.length >= 30);
  for (const name of names) {
    await page.goto(`${address}#puzzles`);
    await page.locator(`[data-key="${name.replace(".toml", "")}"]`).click();
    await page.locator(".board").waitFor();
    await settled();
    assert.deepEqual(await outOfSight(page), [], name);
  }
});

test("a full board fits too, with every subroutine spelt out", async ({ page, open, zone, sees, press }) => {
  await open(FULL, "Solve");
  await sees("Curupira", zone("Grip"));
  await press("Cancel");
  assert.deepEqual(await outOfSight(page), []);
  const ansel = zone("Ice of R&D").getByRole("button", { name: /^Ansel/ });
  assert.deepEqual(await ansel.locator(".subroutine").allTextContents(), [
    "Trash an installed Runner card",
    "You may install a card from HQ or Archives",
    "Until the run ends, Runner cannot steal or trash any Corp card",
  ]);
});

test("unseen cards and long piles are a button each, which opens them", async (user) => {
  const { page, zone, sees, press, keys } = user;
  await user.open(FULL);
  await sees("Unseen 22", zone("Corp unseen cards"));
  assert.equal(await page.getByText("Spin Doctor").count(), 1);
  await press("Unseen 22");
  await sees("2× Spin Doctor", zone("Corp unseen cards"));
  await keys("Escape");
  await page.locator(".open-pile").waitFor({ state: "detached" });
  await keys("Enter");
  await sees("2× Spin Doctor");
  await press("Heap 7");
  await sees("Wildcat Strike", zone("Heap"));
  assert.equal(await page.locator(".open-pile").count(), 1);
  await press("Solve");
  await press("Heap 7");
  await page.locator(".bar.corp h2").click();
  await page.locator(".open-pile").waitFor({ state: "detached" });
});

test("what has happened this turn is shown, and follows the game", async ({ page, open, offer, sees }) => {
  const history = page.getByRole("region", { name: "What has happened" });
  await open(
    `turn = "runner"
    runner = { credits = 3, grip = ["Carmen"], last_turn.successful_runs = ["hq"] }
    corp.hq.cards = ["Public Trail"]`,
    "Play",
  );
  await sees(/Runner's last turn.*a run succeeded/, history);
  assert.doesNotMatch(await history.textContent(), /This turn/);
  await offer("Run Archives").click();
  await sees(/This turn.*a run has succeeded/, history);
});

test("the mark, choices, lingering effects and a changed goal are drawn", async (user) => {
  const { page, sees, zone } = user;
  await user.open(
    `turn = "corp"
    lingering = ["Luminal Transubstantiation"]
    runner = { mark = "rd", rig = [{ card = "Femme Fatale", chosen = "hq ice 1" }] }
    [corp]
    identity = { card = "Issuaq Adaptics", power = 2 }
    hq.ice = [{ card = "Tollbooth", installed_this_turn = true }]`,
  );
  for (const tab of ["Edit", "Solve", "Play"]) {
    await user.press(tab);
    await sees("mark", page.getByRole("region", { name: "R&D", exact: true }));
    await sees("chose Tollbooth", zone("Rig"));
    await sees("installed this turn", zone("Ice of HQ"));
    await sees("Luminal Transubstantiation: Until the turn ends, the Corp cannot score any agenda.");
    await sees("0/5", page.locator(".bar.corp"));
    await sees("0/7", page.locator(".bar.runner"));
  }
});

test("the places that moves name are numbered, and a move points at its card", async (user) => {
  const { page, zone, offer } = user;
  await user.open(
    `turn = "runner"
    runner = { credits = 2, grip = ["Botulus"], rig = [{ card = "Telework Contract", credits = 3 }, "Cleaver", "Smartware Distributor", { card = "Smartware Distributor", credits = 1 }] }
    corp = { unseen = ["2x Tithe"], hq.ice = ["?", "Palisade", "?"] }`,
    "Play",
  );
  const numbers = (name) => zone(name).locator(".position").allTextContents();
  const pointed = () => page.locator(".pointed").getAttribute("aria-label");
  await offer("Use Smartware Distributor (card 4 in the rig)").hover();
  assert.match(await pointed(), /^Smartware Distributor, number 4, 1 credit/);
  assert.deepEqual(await numbers("Rig"), ["3", "4"]);
  await offer("Install Botulus…").click();
  await offer("Install Botulus on ice 3 of HQ").waitFor();
  assert.deepEqual(await numbers("Ice of HQ"), ["3", "2", "1"]);
  await user.press("Edit");
  await zone("Ice of HQ").getByRole("button", { name: "Add to" }).waitFor();
  assert.deepEqual(await numbers("Ice of HQ"), ["3", "2", "1"]);
});

test(
  "a game is played on a phone, with the board and the moves both in sight",
  async ({ page, open, offer, sees, zone, settled }) => {
    const isOnScreen = (part) =>
      part.evaluate((element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
      });
    const padding = `\n[corp]\nhq.ice = ["Ansel 1.0", "Brân 1.0", "Karunā"]\nrd.ice = ["Ansel 1.0", "Drafter", "Diviner", "Funhouse"]`;
    await open(ONE_SHORT.replace("\n[[corp", `${padding}\n[[corp`), "Play");
    for (const move of ["Gain 1 credit", "Run Server 1", "Fully break with Cleaver for 3 credits"]) {
      await settled();
      assert.ok(await isOnScreen(offer(move)), move);
      if (move.startsWith("Fully")) {
        assert.ok(await isOnScreen(zone("Ice of Server 1")));
        await zone("Ice of Server 1").getByText("Palisade").tap();
        await sees("This card has +2 strength", page.getByRole("tooltip"));
      }
      await offer(move).tap();
    }
    await sees("You win");
  },
  PHONE,
);
