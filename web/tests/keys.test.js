// @ts-check
// Which keys the window takes, and which it leaves to the browser.

import assert from "node:assert/strict";

import { browserTest, screenshot } from "./harness.js";

/** @typedef {import("./tab.js").Tab} Tab */

/**
 * Sends a key as a keyboard of any layout would, and says whether the page kept it from the browser.
 * @param {Tab} tab
 * @param {{ key: string, code: string, ctrlKey?: boolean, metaKey?: boolean, altKey?: boolean }} key
 */
async function isTaken(tab, key) {
  const isPrevented = await tab.page.evaluate((key) => {
    const send = (/** @type {string} */ type) =>
      document.activeElement?.dispatchEvent(new KeyboardEvent(type, { ...key, bubbles: true, cancelable: true }));
    const isPassedOn = send("keydown");
    send("keyup");
    return !isPassedOn;
  }, key);
  await tab.idle();
  return isPrevented;
}

browserTest("the browser keeps its keys, and the help shows those that take their place", async (tab) => {
  await tab.open("#lesson=3");
  const before = await tab.text();
  const browserKeys = [
    { key: "F5", code: "F5" },
    { key: "F6", code: "F6" },
    { key: "l", code: "KeyL", ctrlKey: true },
    { key: "n", code: "KeyN", metaKey: true },
    { key: "+", code: "NumpadAdd", ctrlKey: true },
    { key: "ArrowLeft", code: "ArrowLeft", altKey: true },
  ];
  for (const key of browserKeys) {
    assert(!(await isTaken(tab, key)), JSON.stringify(key));
  }
  assert.equal(await tab.text(), before);

  await tab.press("Shift+?");
  await screenshot(tab, "keys");
  assert.match(await tab.text(), /^Alt\+L$/m);
  assert.doesNotMatch(await tab.text(), /Ctrl\+L|F5|Quit/);
  await tab.press("Escape");

  // Option+L on a Mac.
  assert(await isTaken(tab, { key: "¬", code: "KeyL", altKey: true }));
  assert.match(await tab.text(), /Crossing circles/);
});

browserTest("the key with the 6 on AZERTY opens the decisions", async (tab) => {
  await tab.open("#lesson=3");
  assert.doesNotMatch(await tab.text(), /Decisions/);
  await isTaken(tab, { key: "-", code: "Digit6" });
  assert.match(await tab.text(), /Decisions/);
});
