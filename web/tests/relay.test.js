// @ts-check
// What passes between the page and the worker: input, the clipboard, text fields, the zoom and full screen.

import assert from "node:assert/strict";

import { browserTest, screenshot } from "./harness.js";

/** @typedef {import("./tab.js").Tab} Tab */

/** A place on the canvas of lesson 3 that has nothing on it. */
const EMPTY = { x: 200, y: 560 };

/**
 * Does something while the worker takes no messages, as if it were computing.
 * @param {Tab} tab
 * @param {() => Promise<void>} action
 */
async function whileWorkerIsBusy(tab, action) {
  const [worker] = tab.page.workers();
  await worker.evaluate(() => {
    const handler = self.onmessage;
    /** @type {MessageEvent[]} */
    const held = [];
    self.onmessage = (event) => held.push(event);
    const resume = () => {
      self.onmessage = handler;
      held.forEach((event) => handler?.call(self, event));
    };
    self.addEventListener("resume", resume, { once: true });
  });
  // The page covers the window when the wait gets long, which on a slow machine would take the clicks.
  await tab.page.evaluate(() => document.getElementById("busy")?.remove());
  await action();
  await worker.evaluate(() => self.dispatchEvent(new Event("resume")));
  await tab.idle();
}

/**
 * Whether the browser is kept from acting on a key.
 * @param {Tab} tab
 * @param {{key: string, code: string, ctrlKey?: boolean, altKey?: boolean, shiftKey?: boolean}} key
 */
function isKeptFromBrowser(tab, key) {
  return tab.page.evaluate((key) => {
    const send = (/** @type {string} */ type) =>
      document.activeElement?.dispatchEvent(new KeyboardEvent(type, { ...key, bubbles: true, cancelable: true }));
    const isLeftToBrowser = send("keydown");
    send("keyup");
    return !isLeftToBrowser;
  }, key);
}

browserTest("input, the clipboard and full screen pass between the page and the worker", async (tab) => {
  const { page } = tab;
  const sites = async () => Number(/(\d+) sites/.exec(await tab.text())?.[1]);
  await tab.open("#lesson=3&step=1");

  // Nothing is asked of the worker while nothing happens.
  const frames = () => page.getAttribute("html", "data-frames");
  const framesAtRest = await frames();
  await page.waitForTimeout(700);
  assert.equal(await frames(), framesAtRest);

  // Keys, clicks and a drag all count, though the worker sees them late.
  const next = await tab.placeOf("Next step");
  await whileWorkerIsBusy(tab, async () => {
    await page.keyboard.press("ArrowRight");
    await page.mouse.click(next.x, next.y);
    await page.mouse.click(next.x, next.y);
  });
  assert.match(await tab.text(), /Step 4 of 6/);
  const timeline = (await tab.widgets()).find(({ name }) => name === "Timeline");
  assert(timeline);
  await whileWorkerIsBusy(tab, async () => {
    await page.mouse.move(timeline.x + timeline.width / 4, timeline.y + timeline.height / 2);
    await page.mouse.down();
    await page.mouse.move(timeline.x + timeline.width + 100, timeline.y - 100, { steps: 2 });
    await page.mouse.up();
  });
  assert.match(await tab.text(), /2 of 2 vertices/);

  // Each key of the clipboard acts once.
  await tab.press("p");
  await tab.click(EMPTY);
  await tab.press("v", "Control+a", "Control+x");
  const cut = await tab.clipboard();
  assert.equal(cut.match(/Point/g)?.length, 5);
  await tab.press("Control+v");
  assert.equal(await sites(), 5);

  // Over plain http there is no `navigator.clipboard`.
  await page.evaluate(() => navigator.clipboard.writeText(""));
  await page.evaluate(() => Object.defineProperty(navigator, "clipboard", { value: undefined, configurable: true }));
  await tab.press("Control+a", "Control+c", "Delete");
  await tab.command("edit: paste");
  await screenshot(tab, "pasting by hand");
  await page.getByRole("textbox", { name: "Paste here" }).press("Control+v");
  await page.getByRole("dialog").waitFor({ state: "hidden" });
  await tab.idle();
  assert.equal(await sites(), 5);

  // Leaving full screen by the browser's own means ends the presentation.
  await tab.clickOn("Present");
  await page.waitForFunction(() => document.fullscreenElement);
  assert.doesNotMatch(await tab.text(), /^Algorithm$/m);
  await page.evaluate(() => document.exitFullscreen());
  await tab.idle();
  assert.match(await tab.text(), /^Algorithm$/m);
});

browserTest("a key goes to the window, to a text field or to the browser", async (tab) => {
  await tab.open("#lesson=3&step=1");

  const browserKeys = [
    { key: "F5", code: "F5" },
    { key: "F12", code: "F12" },
    { key: "r", code: "KeyR", ctrlKey: true },
    { key: "l", code: "KeyL", ctrlKey: true },
    { key: "=", code: "Equal", ctrlKey: true },
    { key: "I", code: "KeyI", ctrlKey: true, shiftKey: true },
    { key: "Tab", code: "Tab", ctrlKey: true },
    { key: "d", code: "KeyD", altKey: true },
    { key: "ArrowLeft", code: "ArrowLeft", altKey: true },
  ];
  for (const key of browserKeys) {
    assert(!(await isKeptFromBrowser(tab, key)), `the browser lacks ${JSON.stringify(key)}`);
  }
  assert(await isKeptFromBrowser(tab, { key: "PageDown", code: "PageDown" }));
  assert(await isKeptFromBrowser(tab, { key: "k", code: "KeyK", ctrlKey: true }));
  await tab.type("larger interface");
  await tab.press("Enter");
  assert.match(await tab.text(), /Step 2 of 6/);

  // Clicks still find their widgets in the larger interface.
  await tab.clickOn("Notes tab");
  const title = await tab.placeOf("Title");
  await tab.click({ x: title.x, y: title.y + 25 });
  await tab.press("Control+a");
  await tab.type("Sweep ");
  // This is how an input method and a phone's keyboard write.
  const session = await tab.page.context().newCDPSession(tab.page);
  await session.send("Input.imeSetComposition", { text: "cafe", selectionStart: 4, selectionEnd: 4 });
  await tab.idle();
  await session.send("Input.insertText", { text: "café" });
  await tab.press("Enter");
  assert.equal(await tab.page.title(), "Sweep café * - Beachline");
});
