// @ts-check
// A student's visit, from a link to files that the desktop program reads.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";

import { browserTest, desktop, desktopExport, scratchFolder, screenshot } from "./harness.js";

/** @typedef {import("./tab.js").Tab} Tab */
/** @typedef {[number, number]} Point */

const LESSON = "scenes/03-false-alarm.ron";
/** On the canvas, away from that lesson's points and sweep line. */
const EMPTY_PLACE = { x: 120, y: 560 };

/**
 * The points of a scene file, as the desktop program reads them.
 * @param {string} path
 * @returns {Point[]}
 */
function pointsIn(path) {
  /** @type {{ sites: { at: Point, shapes: number[] }[] }} */
  const { sites } = JSON.parse(desktop(["compute", path]));
  return sites.sort((one, other) => one.shapes[0] - other.shapes[0]).map((site) => site.at);
}

/** @param {Tab} tab */
async function savedFile(tab) {
  const { name, content } = await tab.download(() => tab.press("Shift+S", "Enter"));
  assert.match(name, /\.ron$/);
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

/**
 * The names of the points in a picture.
 * @param {Buffer} svg
 */
function labelsIn(svg) {
  return Array.from(svg.toString().matchAll(/>(p\d+)</g), ([, label]) => label).sort();
}

browserTest("open a link, step, draw, drag, reload, and save a file for the desktop", async (tab) => {
  await tab.open("#lesson=3&step=4");
  assert.match(await tab.page.title(), /A false alarm/);
  assert.match(await tab.text(), /Step 4 of/);
  await screenshot(tab, "lesson");

  await tab.press("ArrowRight", "ArrowRight", "ArrowLeft");
  assert.match(await tab.text(), /Step 5 of/);

  await tab.press("p");
  await tab.click(EMPTY_PLACE);
  assert.match(await tab.text(), /5 sites/);
  const drawn = pointsIn(await savedFile(tab));
  assert.deepEqual(drawn.slice(0, 4), pointsIn(LESSON));

  await tab.press("v");
  await tab.drag(EMPTY_PLACE, { x: EMPTY_PLACE.x + 80, y: EMPTY_PLACE.y - 40 });
  await tab.reload();
  await screenshot(tab, "after a reload");

  const saved = await savedFile(tab);
  desktop(["check", saved]);
  const dragged = pointsIn(saved);
  assert.deepEqual(dragged.slice(0, 4), pointsIn(LESSON));
  const right = dragged[4][0] - drawn[4][0];
  const up = dragged[4][1] - drawn[4][1];
  assert(up > 0 && Math.abs(right / up - 2) < 0.2, `the point went ${right} right and ${up} up`);
});

browserTest("pictures are exported as downloads", async (tab) => {
  const exported = async (/** @type {string} */ format) => {
    await tab.press("Shift+E");
    await tab.clickOn(format);
    return tab.download(() => tab.press("Enter"));
  };
  await tab.open("#lesson=3");
  await tab.press("End");

  const svg = await exported("SVG");
  assert.match(svg.name, /\.svg$/);
  assert.equal(labelsIn(svg.content).length, 4);
  assert.deepEqual(labelsIn(svg.content), labelsIn(desktopExport(LESSON, "svg")));

  const png = await exported("PNG");
  assert.match(png.name, /\.png$/);
  const width = await tab.page.evaluate(
    async (bytes) => (await createImageBitmap(new Blob([new Uint8Array(bytes)]))).width,
    [...png.content],
  );
  assert.equal(width, 1600);
});
