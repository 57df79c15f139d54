// @ts-check
// A tab with the site in it, used as a person would. Each action returns once the window has dealt with it.

import { readFile } from "node:fs/promises";

/** @typedef {{ x: number, y: number }} Place In CSS pixels. */

/** @typedef {import("../site/widgets.js").Widget} Widget */

/** How many times the pointer moves in a drag. */
const DRAG_STEPS = 4;

export class Tab {
  /**
   * @param {import("playwright-core").Page} page
   * @param {import("./server.js").Server} server
   */
  constructor(page, server) {
    this.page = page;
    this.server = server;
    /** Where the site runs. A test of an iframe sets it. */
    this.frame = page.mainFrame();
    /** Uncaught errors, which fail the test unless it takes them out. @type {string[]} */
    this.errors = [];
    page.on("pageerror", (error) => this.errors.push(String(error)));
  }

  /**
   * Loads the site, or follows a link if it is loaded already.
   * @param {string} fragment With its `#`.
   */
  async open(fragment = "") {
    await this.page.goto(this.server.address + fragment);
    await this.started();
  }

  async reload() {
    await this.page.reload();
    await this.started();
  }

  async started() {
    const root = await this.frame.waitForSelector("html:is([data-state=running], [data-state=failed])", {
      state: "attached",
    });
    if ((await root.getAttribute("data-state")) === "failed") {
      throw new Error(`the site did not start: ${await this.frame.innerText("body")}`);
    }
    await this.idle();
  }

  /** Waits until the page has seen all input so far, and sent it on. */
  async nextFrame() {
    await this.frame.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
    );
  }

  /** Waits until no job is running, and the last frame is painted. */
  async idle() {
    await this.nextFrame();
    await this.frame.waitForFunction(() => document.documentElement.dataset.idle === "true");
  }

  /** @param {string[]} keys As Playwright names them: "ArrowRight", "Control+s". */
  async press(...keys) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.idle();
    }
  }

  /** @param {string} text */
  async type(text) {
    await this.page.keyboard.type(text);
    await this.idle();
  }

  /**
   * Runs the first command or lesson that the palette finds for these words.
   * @param {string} words
   */
  async command(words) {
    await this.press("Control+k");
    await this.type(words);
    await this.press("Enter");
  }

  /** @returns {Promise<Widget[]>} */
  widgets() {
    return this.frame.evaluate(() => /** @type {any} */ (window).beachline.widgets());
  }

  /** The names and values of all widgets, a line for each. */
  async text() {
    const widgets = await this.widgets();
    return widgets.flatMap(({ name, value }) => [name, value].filter(Boolean)).join("\n");
  }

  /**
   * The middle of the widget with this name. Of several it takes the last, since dialogs and menus come last.
   * @param {string | RegExp} name
   * @returns {Promise<Place>}
   */
  async placeOf(name) {
    const widgets = await this.widgets();
    const widget = widgets.findLast((widget) =>
      name instanceof RegExp ? name.test(widget.name) : widget.name === name,
    );
    if (!widget) {
      throw new Error(`no widget is named ${name}; there are: ${widgets.map(({ name }) => name).join(" | ")}`);
    }
    return { x: widget.x + widget.width / 2, y: widget.y + widget.height / 2 };
  }

  /** @param {string | RegExp} name */
  async clickOn(name) {
    await this.click(await this.placeOf(name));
  }

  /** @param {Place} place */
  async click(place) {
    await this.page.mouse.move(place.x, place.y);
    await this.idle();
    await this.page.mouse.click(place.x, place.y);
    await this.idle();
  }

  /**
   * @param {Place} from
   * @param {Place} to
   */
  async drag(from, to) {
    const { mouse } = this.page;
    await mouse.move(from.x, from.y);
    await this.idle();
    await mouse.down();
    for (let step = 0; step <= DRAG_STEPS; step++) {
      const share = step / DRAG_STEPS;
      await mouse.move(from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share);
      await this.idle();
    }
    await mouse.up();
    await this.idle();
  }

  /**
   * The file that an action downloads.
   * @param {() => Promise<unknown>} action
   */
  async download(action) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), action()]);
    return { name: download.suggestedFilename(), content: await readFile(await download.path()) };
  }

  clipboard() {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  /** @param {string} text */
  async paste(text) {
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.press("Control+v");
  }
}
