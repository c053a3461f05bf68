// The review of a game: its graph, its lines, and trying again from a mistake.

import assert from "node:assert/strict";
import { browserTests, serve } from "./harness.js";

const test = await browserTests();

/** What netmate sends for the sample game, with time enough that it finds the same on any machine. */
const LINES = await (async () => {
  const server = await serve();
  try {
    const response = await fetch(new URL("api/search", server.address), {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ kind: "review", seconds: 600 }),
    });
    return (await response.text()).trim().split("\n");
  } finally {
    server.stop();
  }
})();

const PHONE = { viewport: { width: 390, height: 844 } };

const graph = (page) => page.getByRole("region", { name: "Chances and points" });
const column = (page, name) => graph(page).getByRole("button", { name });
const line = (page, name) => page.getByRole("region", { name });
const board = (page) => page.getByRole("region", { name: "Board" });
const showsTurn = (page, name) => page.getByRole("heading", { name, exact: true }).waitFor();

/** The one review serves every test. All other requests go to netmate. */
async function reviewSample({ page, press, sees }) {
  await page.route("**/api/search", (route) =>
    route.request().postDataJSON().kind === "review"
      ? route.fulfill({ body: `${LINES.join("\n")}\n` })
      : route.fallback(),
  );
  await press("Replays");
  await press("Sample game");
  await sees("No turn unknown.");
}

test("the graph has every turn's chance and points, and leads to it", async (user) => {
  const { page, sees, keys } = user;
  await reviewSample(user);
  await sees("1 missed win, 1 blunder");
  await sees("1 more in hindsight.");
  await showsTurn(page, "Corp turn 10");
  assert.equal(await graph(page).getByRole("button").count(), 21);
  await column(page, "Turn 10, Corp: missed win; chance 100%; Corp 5, Runner 2").waitFor();
  await column(page, "Turn 9, Runner: blunder in hindsight").waitFor();

  const heights = await graph(page)
    .locator("rect.corp.low")
    .evaluateAll((bars) => bars.map((bar) => Number(bar.getAttribute("height"))));
  assert.deepEqual(heights, [...Array(9).fill(0), 100, 100]);

  await column(page, "Turn 5, Runner").click();
  await showsTurn(page, "Runner turn 5");
  await sees(/Steal Tomorrow/, line(page, "Played"));
  await keys("ArrowRight");
  await showsTurn(page, "Corp turn 6");
  assert.match(await page.locator(":focus").getAttribute("aria-label"), /^Turn 6, Corp/);
  await keys("m");
  await showsTurn(page, "Runner turn 9");
  await sees("It may turn on cards that the Runner had not seen.");

  await page.reload();
  await showsTurn(page, "Runner turn 9");
  assert.equal(await column(page, "Turn 9, Runner").getAttribute("aria-current"), "true");
});

test("each action of a line can be seen on the board", async (user) => {
  const { page, sees, keys } = user;
  await reviewSample(user);
  await sees("loses the win", line(page, "Played").getByRole("button").nth(2));
  await keys("ArrowDown", "ArrowDown");
  await sees("2 adv.", board(page));
  await user.press("Next mistake");
  assert.equal(await line(page, /What would have saved it/).isVisible(), false);
  await page.getByText("Show what to play instead").click();
  await line(page, "What would have saved it, after action 3")
    .getByRole("button", { name: "Run Server 1" })
    .click();
  await sees("3/7", board(page));
});

test("a missed win is tried again from the action that lost it", async (user) => {
  const { page, press, sees, offer, settled } = user;
  await reviewSample(user);
  await press("Try for the win");
  await sees("There is a forced win.");
  for (const move of ["Play Nanomanagement", "Advance Let Them Dream", "Advance Let Them Dream", "Score"]) {
    await offer(move).click();
    await settled();
  }
  await sees("You win");
  await page.goBack();
  await showsTurn(page, "Corp turn 10");
});

async function saveTheBlunder(user) {
  const { page, press, sees, offer } = user;
  await reviewSample(user);
  await column(page, "Turn 10, Runner").click();
  await press("Try to save it");
  await sees("The Runner has 1 click left");
  await offer("Gain 1 credit").click();
  await sees("The Corp still wins");
  await sees("Score Let Them Dream", line(page, "The Corp's win"));

  await press("Try again");
  await offer("Run Server 1").click();
  await sees("rezzes Paywall", line(page, "This turn so far"));
  await press("Take back");
  await sees("The Runner has 1 click left");
  await offer("Run Server 1").click();
  for (const ice of ["Paywall", "Ping"]) {
    await sees(`Encountering ${ice}`);
    await offer("Fully break with Rising Tide").click();
  }
  await sees("The Corp has no forced win after this turn.");
}

test("a blunder is tried again until it is saved, and Back returns to the review", async (user) => {
  await saveTheBlunder(user);
  await user.page.goBack();
  await showsTurn(user.page, "Runner turn 10");
  await user.press("Try to save it");
  await user.press("From the start");
  await user.sees("The Runner has 4 clicks left");
});

test(
  "on a phone the graph, the mistake and its button are all in view",
  async (user) => {
    const { page } = user;
    await saveTheBlunder(user);
    await user.press("Go on with the review");
    await showsTurn(page, "Runner turn 10");
    for (const part of [graph(page), page.getByText("Blunder: left"), user.button("Try to save it")]) {
      const { x, y, width, height } = await part.boundingBox();
      assert.ok(x >= 0 && y >= 0 && x + width <= 390 && y + height <= 844);
    }
  },
  PHONE,
);

test("turns appear while the review runs, and stopping it keeps them", async (user) => {
  const { page, press, sees } = user;
  const early = LINES.slice(0, -1);
  await page.evaluate(
    (text) => {
      const send = globalThis.fetch;
      const unending = () =>
        new ReadableStream({ start: (it) => it.enqueue(new TextEncoder().encode(text)) });
      globalThis.fetch = async (address, request) =>
        request.body.includes('"kind":"review"') ? new Response(unending()) : send(address, request);
    },
    `${early.join("\n")}\n`,
  );
  await press("Replays");
  await press("Sample game");
  await column(page, "Turn 1, Corp").waitFor();
  await sees(/Reviewing… \d+ of 21 turns/);
  await press("Cancel");
  await page.reload();
  await sees("The review was stopped early.");
  await column(page, "Turn 1, Corp").waitFor();
});

test("a review that an earlier release has stored still opens", async (user) => {
  const { page, sees } = user;
  const { name, winner, reason, skipped, turns } = JSON.parse(LINES.at(-1)).result;
  const old = turns.map(({ turn, side, finding, taken, player, open }) => ({
    turn,
    side,
    finding,
    taken,
    player,
    open,
  }));
  const stored = JSON.stringify({ mode: "Replays", review: { name, winner, reason, skipped, turns: old } });
  await page.addInitScript((text) => sessionStorage.setItem("netmate-1", text), stored);
  await page.reload();
  await user.press("Replays");
  await sees("1 missed win");
  await page.getByRole("button", { name: "Corp turn 10" }).click();
  await user.press("Try for the win");
  await sees("There is a forced win.");
});
