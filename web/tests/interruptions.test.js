// @ts-check
// Long work, endless work and crashes. The program has no switch for these: the tests make the browser fail it.

import assert from "node:assert/strict";

import { browserTest, screenshot } from "./harness.js";
import { addPoint, dropFile, openThreePoints, THREE_POINTS, waitForText, waitForTitle, workerOf } from "./work.js";

/** @typedef {import("./tab.js").Tab} Tab */

/** Every circle crosses every other, so the sweep has hundreds of thousands of sites. */
function crossingCircles() {
  const circle = (/** @type {number} */ i) => `Circle(center: (${Math.sin(i)}, ${Math.cos(i * 1.7)}), radius: 10)`;
  return `Scene(version: 1, shapes: [${Array.from({ length: 400 }, (_, i) => circle(i)).join(",")}])`;
}

/**
 * Does `action`, and waits until the page has started another worker.
 * @param {Tab} tab
 * @param {() => Promise<unknown>} action
 */
async function untilRestart(tab, action) {
  await Promise.all([tab.page.waitForEvent("worker"), action()]);
}

browserTest("a long sweep shows progress, and Cancel or a reload ends it for good", async (tab) => {
  await tab.open("#lesson=1");
  const worker = workerOf(tab);
  await dropFile(tab, "crossing.ron", crossingCircles());
  await tab.page.waitForSelector("#busy progress[value]");
  assert.match(await tab.page.innerText("#busy"), /Computing the diagram/);
  await screenshot(tab, "long sweep");
  await tab.page.click("#busy button");
  await tab.page.waitForSelector("#busy", { state: "hidden" });
  await waitForTitle(tab, "crossing.ron - Beachline");
  assert.equal(workerOf(tab), worker, "the work stops when it is asked to, which keeps Undo");
  await screenshot(tab, "cancelled sweep");

  const compute = await tab.placeOf("Compute");
  await tab.page.mouse.click(compute.x, compute.y);
  await tab.page.waitForSelector("#busy progress[value]");
  await tab.reload();
  assert.match(await tab.text(), /Not computed[^]*400 shapes/);
  await screenshot(tab, "reloaded during a sweep");
  const { content } = await tab.download(() => tab.press("Control+s"));
  assert.equal(String(content).match(/Circle/g)?.length, 400);
});

browserTest("work that does not stop is ended, and the scene comes back", async (tab) => {
  await openThreePoints(tab);
  await addPoint(tab);
  await workerOf(tab).evaluate("FileReaderSync.prototype.readAsArrayBuffer = () => { for (;;); }; 0");
  await dropFile(tab, "endless.ron", THREE_POINTS);
  await tab.page.waitForSelector("#busy");
  await untilRestart(tab, () => tab.page.keyboard.press("Escape"));
  await waitForText(tab, /Cancelled[^]*4 sites|4 sites[^]*Cancelled/);
  assert.equal(await tab.page.title(), "three.ron * - Beachline");
  assert.equal(await tab.page.isVisible("#busy"), false);
});

browserTest(
  "a panic and a lack of memory or stack show a message, and keep a scene that was only opened",
  async (tab) => {
    await openThreePoints(tab);
    /** @param {RegExp} cause */
    async function expectMessage(cause) {
      await waitForText(tab, cause);
      await screenshot(tab, `crash ${cause.source}`);
      await tab.clickOn("Close");
      assert.equal(await tab.page.title(), "three.ron - Beachline");
      assert.match(await tab.text(), /3 sites/);
    }

    // The reader of DXF needs a random number, and panics without one.
    await workerOf(tab).evaluate("crypto.getRandomValues = () => { throw new Error('no chance'); }; 0");
    const drawing = "0\nSECTION\n2\nENTITIES\n0\nPOINT\n10\n1\n20\n2\n0\nENDSEC\n0\nEOF\n";
    await untilRestart(tab, () => dropFile(tab, "a.dxf", drawing));
    await expectMessage(/The program panicked/);

    await workerOf(tab).evaluate(async () => {
      const { memory } = await (await import(new URL("beachline.js", location.href).href)).default();
      const mostPages = 65536;
      memory.grow(mostPages - memory.grow(0));
    });
    await untilRestart(tab, () => dropFile(tab, "large.csv", "1,2\n".repeat(2_000_000)));
    await expectMessage(/more memory/);

    await workerOf(tab).evaluate("keeping.fileSize = function deeper() { return deeper() + 1; }; 0");
    await untilRestart(tab, () => dropFile(tab, "deep.ron", THREE_POINTS));
    await expectMessage(/nested more deeply/);
  },
);

browserTest("a crash that comes back at each start still lets the scene be saved", async (tab) => {
  await openThreePoints(tab);
  const failure = "\nkeeping.postJson = () => { throw new Error('broken'); };";
  tab.server.answers.set("worker_keeping.js", (response, file) => {
    response.writeHead(200, { "Content-Type": "text/javascript" }).end(file + failure);
  });
  await tab.page.reload();
  const { content } = await tab.download(() => tab.page.click("#way-out >> text=Save the scene"));
  assert.equal(String(content).match(/Point/g)?.length, 3);
  await screenshot(tab, "way out");

  tab.server.answers.clear();
  await tab.page.click("text=Go on without the scene");
  await tab.started();
});
