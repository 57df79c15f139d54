// @ts-check
// Copying in a browser that allows it only within a click.

import assert from "node:assert/strict";

import { browserTest, screenshot } from "./harness.js";

browserTest("a link that the browser copies only within a click gets a button", async (tab) => {
  await tab.open("#lesson=3&step=4");
  // As in Safari.
  await tab.page.evaluate(() => {
    const { writeText } = Clipboard.prototype;
    Clipboard.prototype.writeText = async function (text) {
      if (window.event?.type !== "click") throw new DOMException("outside a click", "NotAllowedError");
      return writeText.call(this, text);
    };
    document.execCommand = () => false;
  });
  await tab.press("Shift+C");
  await tab.page.waitForSelector("#clipboard");
  await screenshot(tab, "one more click to copy");
  await tab.page.keyboard.press("Enter");
  await tab.page.waitForSelector("#clipboard", { state: "hidden" });
  assert.equal(await tab.clipboard(), `${tab.server.address}#lesson=3&step=4`);
});
