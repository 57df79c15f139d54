// @ts-check
// Fingers on a tab's screen. Playwright can only tap, so this sends touches through Chromium's own protocol.

/** @typedef {import("./tab.js").Place} Place */
/** @typedef {import("./tab.js").Tab} Tab */

/** How many times the fingers move in a drag or a pinch. */
const STEPS = 3;

export class Fingers {
  #session;

  /**
   * @param {Tab} tab
   * @param {import("playwright-core").CDPSession} session
   */
  constructor(tab, session) {
    this.tab = tab;
    this.#session = session;
  }

  /** @param {Tab} tab */
  static async on(tab) {
    return new Fingers(tab, await tab.page.context().newCDPSession(tab.page));
  }

  /** @param {Place} place */
  async tap(place) {
    await this.tab.page.touchscreen.tap(place.x, place.y);
    await this.tab.idle();
  }

  /** @param {string[]} names Of widgets, one after the other. */
  async tapOn(...names) {
    for (const name of names) {
      await this.tap(await this.tab.placeOf(name));
    }
  }

  /**
   * A drag with one finger, or a pinch with two. They start to move at once, since one that rests is held.
   * @param {Place[]} from
   * @param {Place[]} to
   */
  async move(from, to) {
    const places = (/** @type {number} */ share) =>
      from.map(({ x, y }, id) => ({ id, x: x + (to[id].x - x) * share, y: y + (to[id].y - y) * share }));
    const send = this.#session.send.bind(this.#session, "Input.dispatchTouchEvent");
    const touches = [send({ type: "touchStart", touchPoints: places(0) })];
    for (let step = 1; step <= STEPS; step++) {
      touches.push(send({ type: "touchMove", touchPoints: places(step / STEPS) }));
    }
    await Promise.all(touches);
    await this.tab.idle();
    await send({ type: "touchEnd", touchPoints: [] });
    await this.tab.idle();
  }
}
