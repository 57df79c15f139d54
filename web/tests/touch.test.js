// @ts-check
// A student's visit on a phone, with real touch events.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";

import { Fingers } from "./fingers.js";
import { PHONE, browserTest, desktop, scratchFolder, screenshot } from "./harness.js";

/** @typedef {import("./tab.js").Place} Place */

/** The phone's pixels are as large as CSS pixels, since software WebGL is slow to fill more. */
const COARSE_PHONE = { ...PHONE, deviceScaleFactor: 1 };
const POINTS_OF_LESSON = 4;
/** At the lower left of the canvas, away from the sites and the sweep line. */
const EMPTY_CORNER = { x: 85, y: 360 };

/**
 * Saves the scene through the menu, and gives its points as the desktop program reads them.
 * @param {Fingers} fingers
 * @returns {Promise<[number, number][]>}
 */
async function savedPoints(fingers) {
  await fingers.tapOn("Menu", "File", "Save");
  const { name, content } = await fingers.tab.download(() => fingers.tapOn("Save"));
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  /** @type {{ sites: { at: [number, number], shapes: number[] }[] }} */
  const { sites } = JSON.parse(desktop(["compute", path]));
  return sites.sort((one, other) => one.shapes[0] - other.shapes[0]).map((site) => site.at);
}

/**
 * @param {Place} place
 * @param {number} x
 * @param {number} y
 */
function beside(place, x, y) {
  return { x: place.x + x, y: place.y + y };
}

browserTest(
  "on a phone: step, draw, pinch, drag and save",
  async (tab) => {
    await tab.open("#lesson=3&step=3");
    const fingers = await Fingers.on(tab);
    await fingers.tapOn("Next step");
    assert.match(await tab.text(), /Step 4 of/);
    await screenshot(tab, "phone");

    // The same two taps, before and after a pinch that magnifies twice about the first.
    await fingers.tapOn("Draw tab", "Point");
    const corner = EMPTY_CORNER;
    await fingers.tap(corner);
    await fingers.tap(beside(corner, 60, 0));
    const apart = (/** @type {number} */ gap) => [beside(corner, -gap, 0), beside(corner, gap, 0)];
    await fingers.move(apart(30), apart(60));
    await fingers.tap(beside(corner, 60, 0));

    // That last point lies halfway between the other two, and is dragged to above the second.
    await fingers.tapOn("Select");
    await fingers.move([beside(corner, 60, 0)], [beside(corner, 120, -50)]);
    await screenshot(tab, "phone after a pinch");

    const drawn = (await savedPoints(fingers)).slice(POINTS_OF_LESSON);
    assert.equal(drawn.length, 3, "the pinch draws nothing");
    const [first, second, third] = drawn;
    const gap = second[0] - first[0];
    assert(Math.abs(third[0] - second[0]) < 0.05 * gap, `${drawn}`);
    assert(Math.abs(third[1] - second[1] - (25 / 60) * gap) < 0.05 * gap, `${drawn}`);
  },
  COARSE_PHONE,
);

browserTest(
  "on a phone on its side: scroll the gallery, open a lesson, and turn the phone",
  async (tab) => {
    await tab.open("#lesson=3");
    const fingers = await Fingers.on(tab);
    await fingers.tapOn("Lessons");
    const lesson = "Two points";
    const before = await tab.placeOf(lesson);
    await fingers.move([{ x: 400, y: 280 }], [{ x: 400, y: 240 }]);
    assert((await tab.placeOf(lesson)).y < before.y - 20, "the gallery follows the finger");
    await screenshot(tab, "phone gallery");
    await fingers.move([{ x: 400, y: 100 }], [{ x: 400, y: 320 }]);
    await fingers.tapOn(lesson);
    assert.match(await tab.page.title(), new RegExp(lesson));
    await screenshot(tab, "phone on its side");

    await tab.page.setViewportSize({ width: 340, height: 750 });
    await tab.idle();
    await fingers.tapOn("Next step");
    assert.match(await tab.text(), /Step 1 of/);
    assert((await tab.placeOf("Next step")).y > 700);
  },
  { ...COARSE_PHONE, viewport: { width: 750, height: 340 } },
);
