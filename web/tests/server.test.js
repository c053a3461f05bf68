// The server's own behaviour, without a browser.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { request } from "node:http";
import { after, test } from "node:test";
import { NETMATE, serve } from "./harness.js";
import { ENDLESS } from "./positions.js";

const { address, stop } = await serve();
const { port } = new URL(address);
after(stop);

/** Resolves as soon as the response begins. */
async function send(path, body, headers = {}) {
  const options = {
    method: body ? "POST" : "GET",
    headers: { "content-type": "application/json", ...headers },
    agent: false,
  };
  const sent = request(new URL(path, address), options).end(body && JSON.stringify(body));
  const [response] = await once(sent, "response");
  // The server may hang up on a request before all of it is written.
  sent.on("error", () => {});
  return response;
}

async function status(...args) {
  const response = await send(...args);
  response.destroy();
  return response.statusCode;
}

async function play(position, steps = [], more = {}) {
  const response = await send("api/search", { kind: "play", position, steps, hint: false, ...more });
  const { result, fault } = JSON.parse(
    Buffer.concat(await response.toArray())
      .toString()
      .trim()
      .split("\n")
      .at(-1),
  );
  return result ?? fault;
}

test("it listens on loopback, and says so when the port is taken", () => {
  assert.equal(new URL(address).hostname, "127.0.0.1");
  const second = spawnSync(NETMATE, ["serve", "--port", port], { encoding: "utf8" });
  assert.equal(second.status, 2);
  assert.match(second.stderr, /cannot listen there[^]*--port/);
});

test("it refuses a foreign Host or Origin", async () => {
  const check = { kind: "check", position: { turn: "runner" } };
  const local = { host: `localhost:${port}`, origin: `http://localhost:${port}` };
  assert.equal(await status("api/ask", check, local), 200);
  const hosts = [
    "other.example",
    `other.example:${port}`,
    "127.0.0.1.other.example",
    "localhost:1@other.example",
  ];
  const origins = [
    "http://other.example",
    "null",
    "http://127.0.0.1:1",
    `${address.slice(0, -1)}.other.example`,
  ];
  for (const headers of [...hosts.map((host) => ({ host })), ...origins.map((origin) => ({ origin }))]) {
    assert.equal(await status("api/ask", check, headers), 403, JSON.stringify(headers));
    assert.equal(await status("/", undefined, headers), 403, JSON.stringify(headers));
  }
  assert.equal(await status("api/ask", check, { "content-type": "text/plain" }), 415);
});

test("the page may load nothing but its own files", async () => {
  const response = await send("/");
  response.destroy();
  assert.match(
    response.headers["content-security-policy"],
    /^default-src 'none'; script-src 'self';.*frame-ancestors 'none'/,
  );
  assert.doesNotMatch(response.headers["content-security-policy"], /unsafe|\*/);
  assert.equal(await status("/..%2fpackage.json"), 404);
});

test("it limits the size of a request", async () => {
  const padded = (length) => ({ kind: "check", position: { turn: "runner" }, padding: "A".repeat(length) });
  assert.equal(await status("api/ask", padded(24 << 20)), 200);
  assert.equal(await status("api/ask", padded(25 << 20)), 413);
});

test("it limits the searches at once, and stops those whose page has gone", async () => {
  const endless = { kind: "solve", position: ENDLESS, steps: [], seconds: 3600, all: false, odds: false };
  const three = () => Promise.all([1, 2, 3].map(() => send("api/search", endless)));
  const first = await three();
  assert.deepEqual(
    first.map((response) => response.statusCode),
    [200, 200, 200],
  );
  assert.equal(await status("api/search", endless), 429);
  first.forEach((response) => response.destroy());
  // A search keeps its place until its thread ends.
  const second = await three();
  second.forEach((response) => response.destroy());
  assert.deepEqual(
    second.map((response) => response.statusCode),
    [200, 200, 200],
  );
});

test("an illegal step is refused", async () => {
  assert.match((await play({ turn: "runner" }, ["run s9"])).cause, /`run s9` is not legal/);
});

test("a full break names all that it costs, the cheapest first", async () => {
  const position = {
    turn: "runner",
    runner: { credits: 9, rig: ["Carmen", { card: "Hantu", virus: 2 }, "Cleaver"] },
    corp: { hq: { ice: ["Ansel 1.0"] } },
  };
  const { frame, steps } = await play(position, [], { then: { text: "run hq" } });
  const full = frame.offers.filter((offer) => offer.rest);
  assert.deepEqual(
    full.map((offer) => offer.label),
    [
      "Fully break with Hantu for 3 credits and 1 counter",
      "Fully break with Carmen for 5 credits",
      "Fully break it for 3 clicks",
    ],
  );
  const { board } = (await play(position, steps, { then: full[1] })).frame;
  assert.equal(board.runner.credits, "4");
});

test("play shows a facedown card that the position names", async () => {
  const position = {
    turn: "runner",
    corp: { hq: { cards: ["Tithe"], ice: [{ card: "Palisade", rezzed: false }] } },
  };
  const { board } = (await play(position)).frame;
  assert.deepEqual([board.corp.hand[0].title, board.servers[0].ice[0].title], ["Tithe", "Palisade"]);
});

test("play neither shows nor settles what the opponent has hidden", async () => {
  // The Runner has one click, and the Corp two cards to install: only a guess finds the agenda.
  const position = {
    turn: "corp",
    question: { side: "runner" },
    runner: { points: 5, next_clicks: -3 },
    corp: {
      clicks: 2,
      hq: { cards: ["Offworld Office", "Regolith Mining License"] },
      rd: { cards: ["5x Blank"] },
    },
  };
  const steps = ["install Offworld Office in new", "install Regolith Mining License in new"];
  const start = await play(position, steps);
  assert.equal(start.standing, "no_mate", start.cause);
  assert.doesNotMatch(JSON.stringify([start.frame, start.passages]), /Offworld|Regolith/);
  for (const server of ["s1", "s2"]) {
    const running = await play(position, start.steps, { then: { text: `run ${server}` } });
    const { frame, passages } = await play(position, running.steps, { then: { text: "continue" } });
    assert.equal(frame.status, "lost");
    assert.match(passages.at(-1).text, /Regolith/);
  }
});
