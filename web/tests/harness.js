// Starts netmate on a free port of 127.0.0.1, and Chromium to visit it.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export const NETMATE = process.env.NETMATE ?? inRepository("target/debug/netmate");

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** Resolves to the server's address, and a way to stop it. */
export async function serve(...args) {
  const child = spawn(NETMATE, ["serve", "--port", "0", ...args], { stdio: ["ignore", "pipe", "pipe"] });
  let errors = "";
  child.stderr.on("data", (part) => (errors += part));
  const failure = once(child, "exit").then(() => Promise.reject(new Error(`netmate ended: ${errors}`)));
  const [address] = await Promise.race([once(createInterface(child.stdout), "line"), failure]);
  return { address, stop: () => child.kill() };
}

export function launch() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  assert.ok(executablePath, "put chromium on PATH, or name it in CHROMIUM");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** A page with nothing stored, and the few things that tests keep doing on one. */
async function visit(browser, address, options) {
  const context = await browser.newContext({
    viewport: { width: 1440, height: 900 },
    reducedMotion: "reduce",
    ...options,
  });
  const page = await context.newPage();
  const complaints = [];
  page.setDefaultTimeout(30_000);
  page.on("pageerror", (error) => complaints.push(error.stack));
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  page.on(
    "request",
    (request) => /^(http:\/\/127\.0\.0\.1:|blob:)/.test(request.url()) || complaints.push(request.url()),
  );
  await page.goto(address);
  await page.getByRole("navigation").waitFor();
  const button = (name) => page.getByRole("button", { name, exact: true });
  const user = {
    page,
    address,
    complaints,
    button,
    press: (name) => button(name).click(),
    zone: (name) => page.getByRole("group", { name, exact: true }),
    offer: (label) => page.getByRole("list", { name: "Moves" }).getByRole("button", { name: label }),
    sees: (text, within = page) => within.getByText(text).filter({ visible: true }).first().waitFor(),
    async keys(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    async choose(name, fileName, contents) {
      const [chooser] = await Promise.all([page.waitForEvent("filechooser"), user.press(name)]);
      await chooser.setFiles({ name: fileName, mimeType: "text/plain", buffer: Buffer.from(contents) });
    },
    /** Puts a position on the board, and goes to a tab. */
    async open(toml, tab = "Edit") {
      if (await button("Menu").isVisible()) await user.press("Menu");
      await user.choose("Open", "board.toml", `title = "Opened"\n${toml}`);
      await page.waitForFunction(() => document.title.startsWith("Opened"));
      await user.press(tab);
    },
    /** Waits until netmate has replied in Play. */
    settled: () => page.locator('[aria-busy="false"]').waitFor(),
  };
  return user;
}

/** Gives `test` for tests that get a fresh page, and fail on any error in it. */
export async function browserTests() {
  const [server, browser] = await Promise.all([serve(), launch()]);
  after(() => (server.stop(), browser.close()));
  return (name, body, options) =>
    test(name, async () => {
      const user = await visit(browser, server.address, options);
      try {
        await body({ ...user, another: (address) => visit(browser, address) });
        assert.deepEqual(user.complaints, []);
      } finally {
        await Promise.all(browser.contexts().map((context) => context.close()));
      }
    });
}
