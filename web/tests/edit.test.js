import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { browserTests, serve } from "./harness.js";
import { ONE_SHORT } from "./positions.js";

const test = await browserTests();

async function savedText({ page, press }) {
  const [download] = await Promise.all([page.waitForEvent("download"), press("Save")]);
  return readFileSync(await download.path(), "utf8");
}

test("a board is built from the keyboard, solved, and kept over a reload", async (user) => {
  const { page, keys, sees, zone } = user;
  await user.press("Set up a position");
  for (const letters of ["cleav", "offw", "palis"]) {
    await keys("a");
    await page.keyboard.type(letters);
    await keys("Enter");
  }
  await sees("Palisade", zone("Ice of Server 1"));
  await page.getByLabel("Runner other points").focus();
  await keys("5", "Shift+Tab", "2", "Shift+Tab", "ArrowUp", "ArrowUp", "Shift+Tab", "2");
  await sees("Mate in 1");
  await sees("✓ mate", user.offer("Gain"));
  await sees("✗ no mate", user.offer("Run Server 1"));
  await keys("End");
  await sees("Offworld Office", zone("Runner score area"));
  await page.reload();
  await sees("Offworld Office", zone("Runner score area"));
  await keys("Home");
  await sees("Offworld Office", zone("Root of Server 1"));
});

test("cards are moved, unrezzed, hidden and brought back by undo", async (user) => {
  const { keys, sees, zone, page } = user;
  await user.open(ONE_SHORT);
  await zone("Ice of Server 1").getByText("Palisade").dragTo(zone("Ice of HQ"));
  await zone("Ice of HQ")
    .getByRole("button", { name: /^Palisade/ })
    .focus();
  await keys("Shift+ArrowRight", "r");
  await sees("unrezzed", zone("Ice of R&D"));
  await keys("+", "h");
  await sees("Palisade", zone("Corp unseen cards"));
  assert.match(await savedText(user), /\[corp.rd\]\nice = \[\{ card = "\?", advancement = 1 \}\]/);
  await page.reload();
  await sees("Unknown", zone("Ice of R&D"));
  await keys(...Array(5).fill("Control+z"));
  await sees("Palisade", zone("Ice of Server 1"));
});

test("an error is shown at its card or number", async ({ open, page, sees, zone, keys, press }) => {
  await open(ONE_SHORT);
  await zone("Rig").getByText("Cleaver").dragTo(zone("Ice of Server 1").getByText("Palisade"));
  await zone("Ice of Server 1").locator(".slot", { hasText: "Cleaver" }).locator(".fault").waitFor();
  await press("Undo");
  await page.getByLabel("Corp credits").fill("-3");
  await keys("Enter");
  await sees(/-3|negative/, page.locator(".bar.corp .stat .fault"));
});

test("long stacks fold, and large numbers stay exact", async (user) => {
  await user.open(`turn = "runner"
    runner.credits = 999999999999999999
    corp.hq.ice = [${'"Enigma", '.repeat(9)} { card = "Ice Wall", advancement = 9007199254740993 }]`);
  await user.page.getByLabel("Runner credits").press("ArrowDown");
  await user.press("Solve");
  for (const text of ["9× Enigma", "999999999999999998", "9007199254740994"]) await user.sees(text);
  assert.match(await savedText(user), /credits = 999999999999999998[^]*advancement = 9007199254740993/);
});

test("a shared link opens the position elsewhere; a damaged one says so", async (user) => {
  await user.open(ONE_SHORT);
  await user.press("Share");
  const link = await user.page.getByRole("textbox", { name: "Link" }).inputValue();
  await user.press("Close");
  const friend = await user.another(link);
  await friend.sees("Palisade", friend.zone("Ice of Server 1"));
  assert.equal(await savedText(friend), await savedText(user));
  await (await user.another(link.slice(0, -9))).sees("damaged");
});

test("titles, notes and file names that are markup stay text", async ({ page, choose, press, sees }) => {
  const markup = "<img src=x onerror=alert(1)><b id=injected>bold</b>";
  await choose(
    "Open",
    "a.toml",
    `title = "${markup}"\nnotes = "1${markup}"\nassumptions = ["2${markup}"]\n${ONE_SHORT}`,
  );
  await sees(`Assumed: 2${markup}`);
  await press("Solve");
  await sees(`1${markup}`);
  assert.equal(await page.getByRole("heading", { level: 1 }).textContent(), markup);
  await choose("Open", "<i id=injected>.toml", "turn = 3");
  await sees("<i id=injected>.toml, line 1");
  assert.equal(await page.locator("#injected, img[src=x]").count(), 0);
});

test("files open as people save them", async (user) => {
  const typed = (title) =>
    `title = "${title}"\r\nturn = "Runner"\r\n[corp."R&D"]\r\nice = ["brân 1.0 x2"]\r\n`;
  const files = {
    "é 8": Buffer.from(`\ufeff${typed("é 8")}`),
    "é 16": Buffer.from(`\ufeff${typed("é 16")}`, "utf16le"),
    "é 1252": Buffer.from(typed("é 1252"), "latin1"),
  };
  for (const [title, bytes] of Object.entries(files)) {
    await user.choose("Open", "typed.toml", bytes);
    await user.page.waitForFunction((wanted) => document.title.startsWith(wanted), title);
    await user.sees("2× Brân 1.0", user.zone("Ice of R&D"));
  }
});

test("a faulty file opens as text, to be mended", async ({ page, choose, sees, press, zone }) => {
  await choose("Open", "typo.toml", ONE_SHORT.replace("Cleaver", "Claever"));
  await sees(/typo.toml, line 6: .*Claever.*Cleaver/);
  await page.getByRole("textbox", { name: "TOML or JSON" }).fill(ONE_SHORT);
  await press("Put it on the board");
  await sees("Cleaver", zone("Rig"));
});

test("the file given to serve opens, and a reload keeps the edits to it", async ({ another }) => {
  const folder = mkdtempSync(join(tmpdir(), "netmate-"));
  writeFileSync(join(folder, "board.toml"), ONE_SHORT);
  const server = await serve(join(folder, "board.toml"));
  try {
    const { page } = await another(server.address);
    await page.getByLabel("Runner credits").press("ArrowUp");
    await page.reload();
    assert.equal(await page.getByLabel("Runner credits").inputValue(), "3");
  } finally {
    server.stop();
    rmSync(folder, { recursive: true });
  }
});

test(
  "no tab is wider than a phone",
  async ({ page, open, press }) => {
    await open(ONE_SHORT);
    for (const [tab, ready] of Object.entries({
      Edit: ".card",
      Solve: ".good",
      Play: ".offer",
      Puzzles: ".puzzle",
      Replays: "h1",
      Reductions: ".choice",
    })) {
      await press(tab);
      await page.locator(ready).first().waitFor();
      const overflowing = await page
        .locator("html, nav, main, .stage, .panel")
        .evaluateAll((parts) => parts.filter((part) => part.scrollWidth > part.clientWidth).length);
      assert.equal(overflowing, 0, tab);
    }
  },
  { viewport: { width: 360, height: 740 } },
);

test("the advice for unknown cards that cannot be dealt works when it is followed", async (user) => {
  const { page, press, keys, sees } = user;
  await press("Set up a position");
  await press("+ server");
  for (const place of ["Ice of HQ", "Root of HQ", "Root of Server 1", "Cards in HQ", "Grip"]) {
    await press(`Add to ${place}`);
    await page.keyboard.type("?");
    await keys("Enter");
  }
  const fault = page.getByRole("alert");
  for (const [need, label] of [
    ["1 more piece of ice", "Choose the ice…"],
    ["1 more upgrade", "Choose an upgrade…"],
    ["1 more that a remote can hold", "Choose a card…"],
    ["the Corp's are 1 short", "Add 1× Blank"],
    ["the Runner's are 1 short", "Add 1× Blank"],
  ]) {
    await sees(need, fault);
    await press(label);
    if (label.endsWith("…")) await keys("Enter");
  }
  await fault.waitFor({ state: "detached" });
  await press("Solve it");
  await sees("No mate");
});
