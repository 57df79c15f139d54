// @ts-check
// Every lesson has the same steps in the browser as on the desktop. Both export it as a page, which has the words, the
// queue and the pseudocode of each step.

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

import { ROOT, browserTest, desktopExport } from "./harness.js";

/** Drawing without a graphics card takes time for each pixel. */
const COARSE_SCREEN = { viewport: { width: 1280, height: 800 }, deviceScaleFactor: 0.5 };

/**
 * What stands beside the picture in each step.
 * @param {Buffer} page
 */
function steps(page) {
  return Array.from(page.toString().matchAll(/<\/svg><div>(.*?)<\/div><\/template>/gs), ([, aside]) => aside);
}

/**
 * Unless a scene names an algorithm, the window takes the textbook sweep for points, and `render` the general one.
 * @param {string} path
 */
function optionsLikeTheWindow(path) {
  const scene = readFileSync(path, "utf8");
  return /algorithm: "|^\s*(Segment|Circle|Arc)\(/m.test(scene) ? [] : ["--algorithm=textbook"];
}

browserTest(
  "the lessons give the same events as on the desktop",
  async (tab) => {
    const lessons = readdirSync(join(ROOT, "scenes")).filter((name) => /^\d+-.*\.ron$/.test(name));
    assert(lessons.length >= 50);
    // Nothing here looks at the canvas, and filling its triangles in software would take most of the time.
    await tab.page.addInitScript(() => (WebGL2RenderingContext.prototype.drawElements = () => {}));
    for (const lesson of lessons) {
      await tab.open(`#lesson=${parseInt(lesson, 10)}`);
      await tab.press("Shift+E");
      await tab.clickOn("HTML");
      const { content } = await tab.download(() => tab.press("Enter"));

      const found = steps(content);
      const path = join(ROOT, "scenes", lesson);
      const expected = steps(desktopExport(path, "html", optionsLikeTheWindow(path)));
      assert(expected.length > 1, lesson);
      assert.equal(found.length, expected.length, `the count of steps in ${lesson}`);
      expected.forEach((step, index) => assert.equal(found[index], step, `step ${index} of ${lesson}`));
    }
  },
  COARSE_SCREEN,
);
