// @ts-check
// What the browser keeps: across a reload, from a closed tab, and when it can keep nothing.

import assert from "node:assert/strict";

import { browserTest, screenshot } from "./harness.js";
import { Tab } from "./tab.js";
import { addPoint, newTab, openThreePoints, waitForText, waitForTitle } from "./work.js";

const UNSAVED = "three.ron * - Beachline";

browserTest("a reload keeps the work and the settings, and only a new link asks", async (tab) => {
  await openThreePoints(tab);
  await addPoint(tab);
  await tab.press("v", "Home", "ArrowRight", "ArrowRight", "d", "-");
  const before = await tab.download(() => tab.press("Control+s"));
  await tab.press("Control+z");

  await tab.reload();
  assert.equal(await tab.page.title(), UNSAVED);
  assert.match(await tab.page.evaluate(() => localStorage["beachline.settings"]), /is_dark:true/);
  await screenshot(tab, "reloaded");
  // Undo goes back to the last save, and the step and the view are in the file.
  await tab.press("Control+z");
  const after = await tab.download(() => tab.press("Control+s"));
  const pointsOf = (/** @type {Buffer} */ file) => String(file).match(/Point\(.*/g);
  assert.deepEqual(pointsOf(after.content), pointsOf(before.content));
  assert.match(String(after.content), /bookmark: .*step: [12].*view:/);

  await tab.press("Control+z", "Control+a", "Delete");
  await tab.open("#lesson=2");
  await waitForText(tab, /Save your changes\?/);
});

for (const hasLocks of [true, false]) {
  browserTest(`only a closed tab's work is offered, ${hasLocks ? "with" : "without"} Web Locks`, async (first) => {
    if (!hasLocks) {
      // As on plain http.
      await first.page.context().addInitScript(() => Reflect.deleteProperty(Navigator.prototype, "locks"));
    }
    await openThreePoints(first);
    await addPoint(first);

    // A tab that is opened like this gets a copy of the session's storage, as a duplicate does.
    const [page] = await Promise.all([
      first.page.waitForEvent("popup"),
      first.page.evaluate(() => void window.open(location.href)),
    ]);
    const duplicate = new Tab(page, first.server);
    await duplicate.started();
    assert.equal(await page.title(), UNSAVED);
    await duplicate.download(() => duplicate.press("Control+s"));
    await duplicate.reload();
    assert.equal(await page.title(), "three.ron - Beachline");
    assert.doesNotMatch(await duplicate.text(), /Restore/);
    await page.close();
    await first.page.close();

    const next = await newTab(first);
    await next.open("#lesson=2");
    await waitForText(next, /A tab was closed with unsaved changes to three.ron/);
    await screenshot(next, "offer of a closed tab");
    await next.clickOn("Restore");
    await waitForTitle(next, UNSAVED);
    assert.match(await next.text(), /4 sites/);
  });
}

browserTest("when the storage is full, the page says so and asks before it is left", async (tab) => {
  const session = await tab.page.context().newCDPSession(tab.page);
  await session.send("Storage.overrideQuotaForOrigin", { origin: new URL(tab.server.address).origin, quotaSize: 1 });
  await openThreePoints(tab);
  assert.equal(await tab.page.isVisible("#storage-warning"), false);
  await addPoint(tab);
  await tab.page.waitForSelector("#storage-warning");
  await screenshot(tab, "storage is full");

  const [question] = await Promise.all([tab.page.waitForEvent("dialog"), tab.page.close({ runBeforeUnload: true })]);
  assert.equal(question.type(), "beforeunload");
  await question.dismiss();
  await tab.download(() => tab.press("Control+s"));
  await tab.page.waitForSelector("#storage-warning", { state: "hidden" });
});

browserTest("the embedded form stores nothing", async (tab) => {
  await tab.open("#embed&lesson=3");
  const stored = await tab.page.evaluate(async () => {
    return localStorage.length + sessionStorage.length + (await indexedDB.databases()).length;
  });
  assert.equal(stored, 0);
});

browserTest("a larger interface stays through a reload, and takes clicks in the right place", async (tab) => {
  await tab.open("#lesson=3");
  const usual = await tab.placeOf("View");
  await tab.command("Larger interface");
  const larger = await tab.placeOf("View");
  assert(larger.x > usual.x);
  await tab.reload();
  assert.deepEqual(await tab.placeOf("View"), larger);
  await tab.clickOn("View");
  assert.match(await tab.text(), /Larger interface/);
});

browserTest("the address follows a lesson's step, and no longer names a lesson that is edited", async (tab) => {
  const waitForFragment = (/** @type {string} */ hash) => tab.page.waitForFunction((h) => location.hash === h, hash);
  await tab.open("#lesson=3&step=4");
  await tab.press("ArrowRight");
  await waitForFragment("#lesson=3&step=5");
  await addPoint(tab);
  await waitForFragment("");
  await tab.reload();
  assert.match(await tab.page.title(), /\* - Beachline/);

  await tab.open("#lesson=3&step=4");
  await waitForText(tab, /Save your changes\?/);
  await tab.clickOn("Cancel");
  await waitForFragment("");
});
