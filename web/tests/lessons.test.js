// @ts-check
// Every lesson has the same steps in the browser as on the desktop. Both export it as a page, which has the words, the
// queue and the pseudocode of each step.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";

import { ROOT, browserTest, desktopExport } from "./harness.js";

/** Drawing without a graphics card takes time for each pixel. */
const SMALL_WINDOW = { viewport: { width: 960, height: 600 } };

/**
 * What stands beside the picture in each step.
 * @param {Buffer} page
 */
function steps(page) {
  return Array.from(page.toString().matchAll(/<\/svg><div>(.*?)<\/div><\/template>/gs), ([, aside]) => aside);
}

browserTest(
  "the lessons give the same events as on the desktop",
  async (tab) => {
    const lessons = readdirSync(join(ROOT, "scenes")).filter((name) => /^\d+-.*\.ron$/.test(name));
    assert(lessons.length >= 50);
    for (const lesson of lessons) {
      await tab.open(`#lesson=${parseInt(lesson, 10)}`);
      await tab.press("Shift+E");
      await tab.clickOn("HTML");
      const { content } = await tab.download(() => tab.press("Enter"));

      const found = steps(content);
      const expected = steps(desktopExport(join("scenes", lesson), "html"));
      assert(expected.length > 1, lesson);
      assert.equal(found.length, expected.length, `the count of steps in ${lesson}`);
      expected.forEach((step, index) => assert.equal(found[index], step, `step ${index} of ${lesson}`));
    }
  },
  SMALL_WINDOW,
);
