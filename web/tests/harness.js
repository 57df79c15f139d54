// @ts-check
// Runs a test in Chromium, with a server and a browser profile of its own.
//
// CHROMIUM names the browser, if it is not the `chromium` on the path. `web/build` and `cargo build` have to be done.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";

import { chromium } from "playwright-core";

import { Server } from "./server.js";
import { Tab } from "./tab.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const TARGET = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target");
export const SITE = join(TARGET, "web");
const SCREENSHOTS = join(TARGET, "web-screenshots");
const SCRATCH = mkdtempSync(join(tmpdir(), "beachline-"));
after(() => rmSync(SCRATCH, { recursive: true }));

/** The longest wait for one condition. Only a test that fails gets there. */
const PATIENCE_MS = 90_000;

const CHROMIUM_FLAGS = [
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--no-first-run",
];

/** @typedef {import("playwright-core").BrowserContextOptions} Device */

/** @type {Device} */
export const LAPTOP = { viewport: { width: 1280, height: 800 } };
/** @type {Device} */
export const PHONE = { viewport: { width: 390, height: 750 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true };

/** @type {Promise<import("playwright-core").Browser> | undefined} */
let sharedBrowser;
after(async () => (await sharedBrowser)?.close());

function findChromium() {
  const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
  const path = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  assert(path, "there is no `chromium` on the path; name the browser in CHROMIUM");
  return path;
}

/**
 * Runs the desktop program, and gives what it printed.
 * @param {string[]} args
 * @param {string | Buffer} [input]
 */
export function desktop(args, input) {
  const program = process.env.BEACHLINE ?? join(TARGET, "debug", "beachline");
  return execFileSync(program, args, { cwd: ROOT, input, encoding: "utf8", maxBuffer: Infinity, stdio: "pipe" });
}

/**
 * What the desktop program renders of a scene file.
 * @param {string} scene
 * @param {string} extension
 * @param {string[]} options
 */
export function desktopExport(scene, extension, options = []) {
  const output = join(scratchFolder(), `export.${extension}`);
  desktop(["render", scene, "--output", output, ...options]);
  return readFileSync(output);
}

/** A new folder, which is removed after the tests. */
export function scratchFolder() {
  return mkdtempSync(join(SCRATCH, "folder-"));
}

/**
 * Leaves a picture of the tab in target/web-screenshots.
 * @param {Tab} tab
 * @param {string} name
 */
export async function screenshot(tab, name) {
  mkdirSync(SCREENSHOTS, { recursive: true });
  await tab.page.screenshot({ path: join(SCREENSHOTS, `${name.replace(/\W+/g, "-")}.png`) });
}

/**
 * A test that gets an empty tab. It also fails on an uncaught error, a 404, or a request outside the site's folder.
 * @param {string} name
 * @param {(tab: Tab) => Promise<void>} body
 * @param {Device} device
 */
export function browserTest(name, body, device = LAPTOP) {
  test(name, async (t) => {
    const server = new Server(SITE);
    await server.start();
    t.after(() => server.stop());

    sharedBrowser ??= chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS });
    const browser = await sharedBrowser;
    const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"], ...device });
    t.after(() => context.close());
    context.setDefaultTimeout(PATIENCE_MS);

    /** @type {string[]} */
    const requests = [];
    context.on("request", (request) => requests.push(request.url()));

    const tab = new Tab(await context.newPage(), server);
    try {
      await body(tab);
    } catch (error) {
      // The first error says more than one from a tab that is gone.
      await screenshot(tab, `failed ${name}`).catch(() => {});
      tab.errors.forEach((message) => t.diagnostic(message));
      throw error;
    }

    const isOwn = (/** @type {string} */ url) => url.startsWith(server.address) || /^(blob|data):/.test(url);
    assert.deepEqual(
      requests.filter((url) => !isOwn(url)),
      [],
      "requests to somewhere else",
    );
    assert.deepEqual(server.missing, [], "files that the site lacks");
    assert.deepEqual(tab.errors, [], "uncaught errors");
  });
}
