// @ts-check
// Shows what the worker is doing while it draws no frames, with its progress and Cancel.

import { addCard, button, element } from "./cards.js";
import { canvas } from "./elements.js";

/** Shorter jobs show nothing. */
const JOB_DELAY_MS = 500;
/** A slow machine takes long for a plain frame now and then. */
const FRAME_DELAY_MS = 2000;
/** The card stays this long after the work, so that it does not blink between one job and the next. */
const LINGER_MS = 200;
/** Work that has not stopped this long after Cancel is ended by force, which costs the history of Undo. */
const GRACE_MS = 3000;

/**
 * @typedef {object} Listener
 * @property {() => void} onChange The card has come or gone, or is about other work.
 * @property {() => void} onUnstoppable The worker has to be ended.
 */

export class BusyCard {
  #link;
  #listener;
  #words = element("span", { role: "status" });
  #bar = element("progress", { ariaLabel: "Progress" });
  #cancel = button("Cancel", () => this.#askToStop());
  #card = element("div", { className: "card" }, this.#words, this.#bar, this.#cancel);
  /** It covers the window, since clicks on a picture that stands still would only take effect later. */
  #cover = addCard(element("div", { id: "busy", hidden: true }, this.#card));

  /** @type {{words: string, recurs: boolean} | undefined} */
  #job;
  #owesFrame = false;
  /** A worker that is still being set up has no work to cancel. */
  #isWorkerUp = false;
  #cancelUrl = "";
  /** Shows or hides the card. @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  /** Set from Cancel until the work ends. @type {ReturnType<typeof setTimeout> | undefined} */
  #graceTimer;

  /**
   * @param {import("./worker_link.js").WorkerLink} link
   * @param {Listener} listener
   */
  constructor(link, listener) {
    this.#link = link;
    this.#listener = listener;
    link.on("started", () => {
      this.reset();
      this.#renewCancelUrl();
    });
    link.on("keep", () => {
      if (this.#isWorkerUp) return;
      this.#isWorkerUp = true;
      this.#plan();
    });
    link.on("asked", () => {
      this.#owesFrame = true;
      if (!this.#job) this.#plan();
    });
    link.on("frame", () => {
      this.#owesFrame = false;
      this.#endWork();
    });
    link.on("jobStarted", (job) => {
      this.#job = job;
      this.#plan();
    });
    link.on("jobProgress", ({ share }) => {
      if (share > 0 && !this.#graceTimer) this.#bar.value = share;
    });
    link.on("jobEnded", () => this.#endWork());
    window.addEventListener("keydown", (event) => this.#takeEscape(event), { capture: true });
  }

  /** Whether the work in hand would start again by itself, in a worker that is given the same scene. */
  get doesWorkRecur() {
    return this.#job?.recurs ?? true;
  }

  get showsWork() {
    return !this.#cover.hidden && (this.#owesFrame || Boolean(this.#job));
  }

  /** For a worker that has been ended. */
  reset() {
    this.#owesFrame = false;
    this.#isWorkerUp = false;
    this.#cover.hidden = true;
    this.#endWork();
  }

  #endWork() {
    this.#job = undefined;
    clearTimeout(this.#graceTimer);
    this.#graceTimer = undefined;
    this.#plan();
  }

  #plan() {
    if (this.#graceTimer) return;
    clearTimeout(this.#timer);
    if (this.#cover.hidden) {
      const isBusy = this.#job || (this.#owesFrame && this.#isWorkerUp);
      if (isBusy) this.#timer = setTimeout(() => this.#show(), this.#job ? JOB_DELAY_MS : FRAME_DELAY_MS);
    } else if (this.#job) {
      this.#show();
    } else {
      this.#timer = setTimeout(() => (this.#owesFrame ? this.#show() : this.#hide()), LINGER_MS);
    }
    if (this.#cover.hidden && !this.#job) this.#bar.removeAttribute("value");
  }

  #show() {
    if (!this.#cover.hidden) this.#bar.removeAttribute("value");
    // The frame between two jobs gets no words of its own.
    if (this.#job || this.#cover.hidden || this.#cancel.disabled) {
      this.#words.textContent = `${this.#job?.words ?? "Working"}…`;
    }
    this.#cancel.disabled = false;
    this.#cover.hidden = false;
    this.#listener.onChange();
  }

  #hide() {
    this.#cover.hidden = true;
    this.#bar.removeAttribute("value");
    this.#listener.onChange();
  }

  /** @param {KeyboardEvent} event */
  #takeEscape(event) {
    if (event.key !== "Escape" || !this.showsWork) return;
    event.stopImmediatePropagation();
    this.#askToStop();
  }

  #askToStop() {
    if (!this.showsWork || this.#graceTimer) return;
    clearTimeout(this.#timer);
    this.#renewCancelUrl();
    this.#words.textContent = "Stopping…";
    this.#bar.removeAttribute("value");
    this.#cancel.disabled = true;
    this.#graceTimer = setTimeout(() => this.#listener.onUnstoppable(), GRACE_MS);
    // The button had taken the keyboard from the window.
    canvas.focus();
  }

  /** The worker sees that the old address is gone while it works, and learns the new one afterwards. */
  #renewCancelUrl() {
    URL.revokeObjectURL(this.#cancelUrl);
    // Without a type, Firefox tries to read it as XML, and logs an error each time.
    this.#cancelUrl = URL.createObjectURL(new Blob(["go on"], { type: "text/plain" }));
    this.#link.post({ kind: "cancelUrl", url: this.#cancelUrl });
  }
}
