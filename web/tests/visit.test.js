// Coming to the page, finding one's way about it, and coming back.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { browserTests, inRepository } from "./harness.js";
import { ONE_SHORT, VAST } from "./positions.js";

const test = await browserTests();

const way = (page, name) => page.getByRole("button", { name: new RegExp(`^${name}`) });

test("the first visit offers a puzzle, a sample game and a replay of one's own", async (user) => {
  const { page, sees, press } = user;
  await way(page, "Solve a puzzle").click();
  await sees("There is a forced win.");
  await press("netmate");
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    way(page, "Drop your replay").click(),
  ]);
  await chooser.setFiles(inRepository("examples/replay.json"));
  await sees("replay.json");
  await press("netmate");
  const [asked] = await Promise.all([
    page.waitForRequest("**/api/search"),
    way(page, "Review a sample game").click(),
  ]);
  assert.deepEqual([asked.postDataJSON().kind, asked.postDataJSON().replay], ["review", undefined]);
  await page.waitForURL(/#replays/);
});

test("Back and Forward go through the tabs and puzzles, and bring each board back", async (user) => {
  const { page, sees, press, zone } = user;
  await user.open(ONE_SHORT, "Solve");
  await sees("Mate in 1");
  await press("Edit");
  await page.getByLabel("Runner credits").press("ArrowUp");
  await press("Puzzles");
  await page.locator(".puzzle").first().click();
  await sees("There is a forced win.");
  const puzzle = page.url();
  assert.match(puzzle, /#puzzle\/01-/);

  await page.goBack();
  await sees("You have solved 0");
  await page.goBack();
  await sees("Palisade", zone("Ice of Server 1"));
  assert.equal(await page.getByLabel("Runner credits").inputValue(), "3");
  await page.goBack();
  await sees("Mate in 1");
  // Back undoes no edit.
  await sees(/^3$/, page.locator(".bar.runner"));
  await page.goBack();
  await page.goBack();
  await sees("Solve a puzzle");
  await page.evaluate(() => history.go(5));
  await sees("There is a forced win.");
  assert.equal(page.url(), puzzle);

  await (await user.another(puzzle)).sees("There is a forced win.");
  await (await user.another(`${user.address}#puzzle/none`)).sees("There is no such puzzle.");
});

test("a later visit goes on where the last one stopped", async ({ page, open, address, sees }) => {
  await open(ONE_SHORT, "Solve");
  await page.goto("about:blank");
  await page.goto(address);
  await sees("Mate in 1");
});

test("a busy netmate is asked again at the press of a button", async (user) => {
  const { page, sees, press, complaints } = user;
  const turnAway = () =>
    page.route("**/api/search", (route) => route.fulfill({ status: 429, body: "netmate is busy" }), {
      times: 1,
    });
  const retry = async (answer) => {
    await sees(/netmate is busy/i);
    await press("Retry");
    await sees(answer);
    await page.getByText(/netmate is busy/i).waitFor({ state: "detached" });
  };
  await user.open(ONE_SHORT);
  await turnAway();
  await press("Play");
  await retry("There is a forced win.");
  await turnAway();
  await user.offer("Gain").click();
  await retry("The win is still there.");
  await turnAway();
  await press("Solve");
  await retry("Mate in 1");
  // The browser logs each refusal.
  assert.equal(complaints.splice(0).filter((text) => !text.includes("429")).length, 0);
});

test("5,000 remotes are drawn a few at a time, played, and kept over a reload", async (user) => {
  const { page, sees, press, zone, keys } = user;
  const isSmall = async () => assert.ok((await page.locator("*").count()) < 3000);
  const goTo = async (number) => {
    await page.getByRole("textbox", { name: "Remotes: go to" }).fill(number);
    await keys("Enter");
  };
  await user.choose("Open", "vast.json", JSON.stringify(VAST));
  await sees("1–24 of 5,000");
  await isSmall();
  await page.reload();
  await press("Remotes: later");
  await zone("Root of Server 25").getByText("Urtica Cipher").click();
  await page.getByRole("region", { name: "Selected card" }).waitFor();
  await isSmall();
  await press("+ server");
  await zone("Ice of Server 5001").waitFor();
  await press("Undo");
  await press("Solve");
  await page.getByRole("list", { name: "Moves" }).waitFor();
  await goTo("4001");
  await isSmall();
  await press("Server 4001: Run Server 4001");
  await sees("The Runner wins with 7 points");
});

test("a stored board that hung the page is not drawn again unasked", async (user) => {
  const { page, sees, press, zone } = user;
  await user.open(ONE_SHORT);
  await sees("Cleaver", zone("Rig"));
  await page.waitForLoadState("networkidle");
  // The page is left as a hang would leave it: it never gets to say that it has been drawn.
  await page.evaluate(() => (Storage.prototype.removeItem = () => {}));
  await press("Solve");
  await page.reload();
  await sees("netmate could not draw your last board");
  await page.reload();
  const [download] = await Promise.all([page.waitForEvent("download"), press("Save the board")]);
  assert.match(readFileSync(await download.path(), "utf8"), /Cleaver/);
  await press("Try it again");
  await sees("Mate in 1");
});

test("damaged storage locks nobody out", async ({ page, sees, press, complaints }) => {
  const store = async (text) => {
    await page.evaluate((kept) => sessionStorage.setItem("netmate-1", kept), text);
    await page.reload();
  };
  for (const text of ["{", "null", '{"sheet": null, "past": 3, "solved": {}}']) {
    await store(text);
    await sees("Solve a puzzle");
  }
  await press("Edit");
  await store('{"sheet": {"position": {"runner": {"rig": [null]}}}, "solved": ["01-easy-runner"]}');
  await press("Start afresh");
  await sees("You have solved 1 of");
  assert.match(complaints.splice(0).join(), /^TypeError/);
});
