// @ts-check
// Puts work into a tab, and reads what has become of it.

import { Tab } from "./tab.js";

export const THREE_POINTS = "Scene(version: 1, shapes: [Point(at: (0, 0)), Point(at: (4, 1)), Point(at: (1, 4))])";

/** On the canvas, and clear of the shapes of every scene that these tests open. */
const FREE_PLACE = { x: 60, y: 200 };

/**
 * Does not wait for the file to be read.
 * @param {Tab} tab
 * @param {string} name
 * @param {string} text
 */
export async function dropFile(tab, name, text) {
  const dataTransfer = await tab.frame.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await tab.frame.dispatchEvent("#window", "drop", { dataTransfer });
}

/**
 * Loads the site, and opens `three.ron` in it.
 * @param {Tab} tab
 */
export async function openThreePoints(tab) {
  await tab.open("#lesson=1");
  await dropFile(tab, "three.ron", THREE_POINTS);
  await waitForTitle(tab, "three.ron - Beachline");
}

/** @param {Tab} tab */
export async function addPoint(tab) {
  await tab.press("p");
  await tab.click(FREE_PLACE);
}

/**
 * @param {Tab} tab
 * @param {string} title
 */
export async function waitForTitle(tab, title) {
  await tab.frame.waitForFunction((title) => document.title === title, title);
  await tab.idle();
}

/**
 * For what the window shows a while after the last input.
 * @param {Tab} tab
 * @param {RegExp} words
 */
export async function waitForText(tab, words) {
  const deadline = Date.now() + 60_000;
  let text;
  while (!words.test((text = await tab.text()))) {
    if (Date.now() > deadline) throw new Error(`the window does not show ${words}, but:\n${text}`);
  }
}

/**
 * Another tab of the same browser.
 * @param {Tab} tab
 */
export async function newTab(tab) {
  return new Tab(await tab.page.context().newPage(), tab.server);
}

/**
 * The worker that runs the window now.
 * @param {Tab} tab
 */
export function workerOf(tab) {
  const worker = tab.page.workers().at(-1);
  if (!worker) throw new Error("the page has no worker");
  return worker;
}
