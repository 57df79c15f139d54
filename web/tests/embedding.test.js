// @ts-check
// The embedded form, in a course's page of another origin.

import assert from "node:assert/strict";

import { PHONE, browserTest, screenshot } from "./harness.js";

/** @typedef {import("./tab.js").Tab} Tab */

const OVER_FRAME = { x: 200, y: 250 };

/**
 * The course's page has no origin at all, so the frame is refused all storage.
 * @param {Tab} tab
 */
async function openCoursePage(tab) {
  await tab.page.setContent(`
    <meta name="viewport" content="width=device-width">
    <body style="height: 4000px; margin: 0">
      <input style="height: 40px; display: block">
      <iframe style="border: 0; width: min(800px, 100%); height: 520px"></iframe>`);
  await tab.page.focus("input");
  const iframe = await tab.page.waitForSelector("iframe");
  await iframe.evaluate((iframe, address) => (iframe.src = address), `${tab.server.address}#lesson=3&step=2&embed`);
  const frame = await iframe.contentFrame();
  assert(frame);
  tab.frame = frame;
  await tab.started();
}

/** @param {Tab} tab */
async function turnWheel(tab) {
  const session = await tab.page.context().newCDPSession(tab.page);
  // Unlike a single wheel event, this returns once the scrolling is over.
  await session.send("Input.synthesizeScrollGesture", { ...OVER_FRAME, yDistance: -100, gestureSourceType: "mouse" });
}

/** @param {Tab} tab */
async function swipeUp(tab) {
  const session = await tab.page.context().newCDPSession(tab.page);
  await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [OVER_FRAME] });
  // The finger ends at rest, so that the page does not glide on.
  for (const rise of [30, 60, 90, 90]) {
    const touchPoints = [{ x: OVER_FRAME.x, y: OVER_FRAME.y - rise }];
    await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints });
    await tab.page.waitForTimeout(100);
  }
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

/**
 * Whether a gesture scrolls the course's page, which is then put back.
 * @param {Tab} tab
 * @param {(tab: Tab) => Promise<void>} gesture
 */
async function scrollsPage(tab, gesture) {
  await gesture(tab);
  await tab.idle();
  const distance = await tab.page.evaluate(() => scrollY);
  await tab.page.evaluate(() => scrollTo(0, 0));
  return distance > 0;
}

/** @param {Tab} tab */
async function placeOfNext(tab) {
  const corner = await tab.page.locator("iframe").boundingBox();
  assert(corner);
  const { x, y } = await tab.placeOf("Next step");
  return { x: corner.x + x, y: corner.y + y };
}

browserTest("the embedded form takes the wheel and the keys only while it has the focus", async (tab) => {
  await openCoursePage(tab);
  const hint = tab.frame.getByText("Click or tap to use");
  await assert.rejects(tab.frame.evaluate(() => localStorage.length));
  assert.equal(await tab.page.evaluate(() => document.activeElement?.localName), "input");
  assert(await hint.isVisible());
  assert(await scrollsPage(tab, turnWheel));
  await screenshot(tab, "embedded");

  await tab.click(await placeOfNext(tab));
  await tab.press("ArrowRight");
  assert.match(await tab.text(), /Step 4 of 6/);
  assert(await hint.isHidden());
  assert(!(await scrollsPage(tab, turnWheel)));

  await tab.page.click("input");
  await hint.waitFor();
  assert(await scrollsPage(tab, turnWheel));

  // After Esc, Space is the page's again.
  await tab.press("Tab", "Enter", "Escape", "Space");
  assert(await tab.frame.isVisible("#shield"));
  await tab.page.click("input");

  // The keyboard finds its way in and out again.
  await tab.press("Tab", "Enter", "ArrowRight", "Escape", "Shift+Tab");
  assert.match(await tab.text(), /Step 5 of 6/);
  assert.equal(await tab.page.evaluate(() => document.activeElement?.localName), "input");
});

browserTest(
  "the embedded form leaves a swipe to the page until it is tapped",
  async (tab) => {
    await openCoursePage(tab);
    const canvas = await tab.frame.waitForSelector("canvas");
    assert.equal(await canvas.evaluate((canvas) => canvas.width / canvas.clientWidth), PHONE.deviceScaleFactor);
    assert(await scrollsPage(tab, swipeUp));
    const next = await placeOfNext(tab);
    for (const step of [3, 4]) {
      await tab.page.touchscreen.tap(next.x, next.y);
      await tab.idle();
      assert.match(await tab.text(), new RegExp(`Step ${step} of 6`));
    }
    assert(!(await scrollsPage(tab, swipeUp)));
    await screenshot(tab, "embedded on a phone");
  },
  PHONE,
);
