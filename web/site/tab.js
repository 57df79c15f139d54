// @ts-check
// What the page's Rust asks of the browser: see src/app/browser/tab.rs.

import * as clipboard from "./clipboard.js";
import { focusCanvas } from "./elements.js";

export class Tab {
  #link;
  #takePaste;
  #wantsFullScreen = false;

  /**
   * @param {import("./worker_link.js").WorkerLink} link
   * @param {(text: string) => void} takePaste
   */
  constructor(link, takePaste) {
    this.#link = link;
    this.#takePaste = takePaste;
    document.addEventListener("fullscreenchange", () => {
      if (this.#wantsFullScreen && !document.fullscreenElement) link.post({ kind: "left-full-screen" });
    });
    // A new worker is not presenting.
    link.on("started", () => this.setFullScreen(false));
  }

  /** @param {Uint8Array} input */
  sendInput(input) {
    this.#link.askForFrame(input);
  }

  isForFingers() {
    return matchMedia("(pointer: coarse)").matches;
  }

  /**
   * Tests wait on these attributes.
   * @param {number} frameCount
   * @param {boolean} isIdle
   */
  report(frameCount, isIdle) {
    const page = document.documentElement.dataset;
    page.frames = String(frameCount);
    page.idle = String(isIdle);
    if (frameCount > 0 && page.state === "loading") page.state = "running";
    // The focus falls to the body when a button of the page goes away.
    if (document.activeElement === document.body && document.hasFocus()) queueMicrotask(focusCanvas);
  }

  /** @param {string} title */
  setTitle(title) {
    document.title = title;
  }

  /**
   * Where full screen is missing or refused, as on an iPhone or in a frame, a presentation fills the page.
   * @param {boolean} isOn
   */
  setFullScreen(isOn) {
    this.#wantsFullScreen = isOn;
    if (isOn && document.fullscreenEnabled) {
      document.documentElement.requestFullscreen().catch(console.warn);
    } else if (!isOn && document.fullscreenElement) {
      document.exitFullscreen().catch(console.warn);
    }
  }

  /** @param {string} text */
  copy(text) {
    clipboard.copy(text);
  }

  paste() {
    clipboard.paste(this.#takePaste);
  }

  /**
   * Always in a new tab, so that the work in this one stays.
   * @param {string} url
   */
  openUrl(url) {
    if (/^https?:\/\//i.test(url)) window.open(url, "_blank", "noopener");
  }
}
