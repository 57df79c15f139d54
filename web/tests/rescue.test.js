// @ts-check
// Unsaved work outlives a storage, a worker or a page that fails.

import assert from "node:assert/strict";

import { browserTest, screenshot } from "./harness.js";
import { addPoint, newTab, openThreePoints, waitForText, waitForTitle } from "./work.js";

/** @typedef {import("./tab.js").Tab} Tab */

const UNSAVED = "three.ron * - Beachline";

/**
 * Leaves an unsaved scene of four points in the tab.
 * @param {Tab} tab
 */
async function doWork(tab) {
  await openThreePoints(tab);
  await addPoint(tab);
}

/**
 * The texts of all stored scenes that are unsaved.
 * @param {Tab} tab
 * @returns {Promise<string[]>}
 */
function storedWork(tab) {
  return tab.page.evaluate(async () => {
    const resultOf = (/** @type {IDBRequest} */ request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await resultOf(indexedDB.open("beachline"));
    /** @type {import("../site/database.js").KeptScene[]} */
    const scenes = await resultOf(database.transaction("scenes").objectStore("scenes").getAll());
    return scenes.filter((scene) => scene.isUnsaved).map((scene) => scene.work);
  });
}

browserTest("a connection to the storage that is lost is made again", async (tab) => {
  await openThreePoints(tab);
  await tab.page.evaluate(() => {
    const { transaction } = IDBDatabase.prototype;
    IDBDatabase.prototype.transaction = function (...args) {
      IDBDatabase.prototype.transaction = transaction;
      this.close();
      return this.transaction(...args);
    };
  });
  await addPoint(tab);
  await tab.press("v");
  await tab.reload();
  assert.equal(await tab.page.title(), UNSAVED);
});

browserTest("work that a reload cannot read is not overwritten", async (tab) => {
  await doWork(tab);
  const before = await storedWork(tab);
  assert.equal(before.length, 1);
  await tab.page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message) {
      if (message.kept?.own) message.kept.own.scene.work = "Scene(version: 99)";
      postMessage.call(this, message);
    };
  });
  await tab.reload();
  assert.match(await tab.text(), /was kept by a later release/);
  assert.deepEqual(await storedWork(tab), before);

  const next = await newTab(tab);
  await next.open();
  await waitForText(next, /unsaved changes to three.ron/);
});

browserTest("work that is left behind after two crashes is offered later", async (tab) => {
  await doWork(tab);
  tab.server.answers.set("worker.js", (response) => response.writeHead(503).end());
  await tab.page.reload();
  await tab.page.waitForSelector("#way-out >> text=Reload");
  await screenshot(tab, "worker is missing");
  tab.server.answers.clear();
  await tab.page.click("text=Go on without the scene");
  await tab.started();
  assert.notEqual(await tab.page.title(), UNSAVED);

  await tab.reload();
  await waitForText(tab, /Restore unsaved work/);
  await tab.clickOn("Restore");
  await waitForTitle(tab, UNSAVED);
});

browserTest("a saved scene waits for a tab that only looks closed", async (tab) => {
  await openThreePoints(tab);
  await tab.page.goto("about:blank");
  const other = await newTab(tab);
  await other.open("#lesson=2");
  await other.page.close();
  await tab.page.goBack();
  await tab.started();
  assert.equal(await tab.page.title(), "three.ron - Beachline");
});

browserTest("with all storage refused the window runs, and its scene can be saved when WebGL is lost", async (tab) => {
  // As Firefox does without cookies, on plain http.
  await tab.page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException("The operation is insecure.", "SecurityError");
    };
    for (const name of ["indexedDB", "localStorage", "sessionStorage", "BroadcastChannel"]) {
      Object.defineProperty(window, name, { get: refuse });
    }
    Reflect.deleteProperty(Navigator.prototype, "locks");
  });
  await doWork(tab);
  await tab.page.waitForSelector("#storage-warning");
  await tab.page.evaluate(() => {
    document.querySelector("canvas")?.getContext("webgl2")?.getExtension("WEBGL_lose_context")?.loseContext();
  });
  const { content } = await tab.download(() => tab.page.click("#failure >> text=Save the scene"));
  assert.equal(String(content).match(/Point/g)?.length, 4);
  await screenshot(tab, "saving without WebGL");
});
