// @ts-check
// Files that come in through the browser's picker, and what is done with them later.

import assert from "node:assert/strict";

import { browserTest, screenshot } from "./harness.js";
import { waitForText } from "./work.js";

const CURVE = '<svg xmlns="http://www.w3.org/2000/svg"><path d="M0 0 C 30 80 60 -80 100 0"/></svg>';

browserTest("a late picker gets a button, and the drawing can be imported again", async (tab) => {
  await tab.open("#lesson=1");
  await tab.page.evaluate(() => {
    HTMLInputElement.prototype.showPicker = () => {
      throw new DOMException("the click is too long ago", "NotAllowedError");
    };
  });
  await tab.press("Control+o");
  await tab.page.waitForSelector("#pick");
  await screenshot(tab, "late picker");
  const [chooser] = await Promise.all([tab.page.waitForEvent("filechooser"), tab.page.click("text=Choose a file")]);
  const name = '<b>кривая & "x".svg';
  await chooser.setFiles({ name, mimeType: "image/svg+xml", buffer: Buffer.from(CURVE) });
  await waitForText(tab, /The drawing is imported/);
  await tab.idle();
  assert.equal(await tab.page.title(), `${name} - Beachline`);

  const siteCount = async () => Number((await tab.text()).match(/(\d+) sites/)?.[1]);
  const finely = await siteCount();
  const field = (await tab.widgets()).find(({ role }) => role === "TextInput");
  assert(field);
  await tab.click({ x: field.x + 20, y: field.y + 10 });
  await tab.type("5");
  await tab.clickOn("Import again");
  assert((await siteCount()) < finely);

  await tab.press("Escape", "Control+s");
  await screenshot(tab, "name of a download");
  await tab.type("my curve");
  assert.equal((await tab.download(() => tab.press("Enter"))).name, "my curve.ron");
});
