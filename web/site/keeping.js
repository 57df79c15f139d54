// @ts-check
// Keeps what the worker's window shows, and starts a worker with that: after a reload, a crash, or work that did not stop.
// The other side is src/app/browser/keeper/.

import { keepAddressTrue } from "./address.js";
import { BusyCard } from "./busy_card.js";
import { setCardColors } from "./cards.js";
import { causeOf, offerSaving, offerWayOut } from "./crashes.js";
import { serveFiles } from "./files.js";
import { readPreferences, writePreferences } from "./small_storage.js";
import { setStorageWarning } from "./storage_warning.js";
import { TabRecord } from "./tab_record.js";

/** @typedef {import("./database.js").KeptWindow} KeptWindow */

/** A worker that has drawn this many frames has got over the crash of the one before it. */
const FRAMES_OF_RECOVERY = 3;

/**
 * @param {import("./worker_link.js").WorkerLink} link
 * @param {{isEmbedded: boolean}} options An embedded window stores nothing, and leaves its address alone.
 */
export async function keep(link, { isEmbedded }) {
  serveFiles(link, { takesDrops: !isEmbedded });
  if (!isEmbedded) keepAddressTrue(link);
  await new Keeping(link, isEmbedded).startFirstWorker();
}

class Keeping {
  #link;
  #busy;
  /** @type {TabRecord | undefined} */
  #record;
  /** @type {KeptWindow | undefined} */
  #kept;
  /** @type {import("./small_storage.js").Preferences} */
  #preferences = {};
  /** Whether the running worker has yet to say what it shows. */
  #isWorkerNew = true;
  /** What the running worker has said as it panicked. @type {string | undefined} */
  #panic;
  #framesUntilRecovered = 0;

  /**
   * @param {import("./worker_link.js").WorkerLink} link
   * @param {boolean} isEmbedded
   */
  constructor(link, isEmbedded) {
    this.#link = link;
    this.#busy = new BusyCard(link, {
      onChange: () => this.#store(),
      onUnstoppable: () => this.#restart({ wasCancelled: true }),
    });
    link.on("keep", ({ scene, view }) => this.#keep({ scene: scene ?? this.#kept?.scene, view }));
    link.on("preferences", ({ settings, zoom }) => (this.#preferences = { settings, zoom }));
    link.on("colors", ({ colors }) => setCardColors(colors));
    link.on("panic", ({ message }) => (this.#panic = message));
    link.on("frame", () => this.#framesUntilRecovered--);
    link.on("crash", ({ message }) => this.#recover(causeOf(message, this.#panic)));
    document.addEventListener("failure", () => {
      if (this.#kept?.scene.isUnsaved) offerSaving(this.#kept.scene.work);
    });
    if (!isEmbedded) this.#useStorage();
  }

  async startFirstWorker() {
    const { own, orphan, knownFragment } = (await this.#record?.open()) ?? {};
    const isUnsaved = Boolean(own?.scene.isUnsaved);
    // Whoever follows the same link again wants what it shows, unless that would cost them work.
    const opensFragment = location.hash !== knownFragment || (!isUnsaved && !hasComeBack());
    const yieldsToLink = opensFragment && location.hash !== "" && !isUnsaved;
    this.#kept = yieldsToLink ? undefined : own;
    this.#start({ orphan, opensFragment });
  }

  #useStorage() {
    const record = new TabRecord((isStored) => setStorageWarning(!isStored && record.isWorkAtRisk));
    this.#record = record;
    this.#preferences = readPreferences();
    this.#link.on("preferences", writePreferences);
    this.#link.on("discardOrphan", () => record.discardOrphan());
    this.#link.on("releaseOrphan", () => record.releaseOrphan());
    window.addEventListener("beforeunload", (event) => {
      if (record.isWorkAtRisk) event.preventDefault();
    });
  }

  /** @param {KeptWindow} kept */
  #keep(kept) {
    // Work that a worker could not read, or was not given, must not be overwritten by what it shows instead.
    const lacksWork = this.#isWorkerNew && this.#kept?.scene.isUnsaved && !kept.scene.isUnsaved;
    if (lacksWork) this.#record?.setAside();
    this.#isWorkerNew = false;
    this.#kept = kept;
    this.#store();
  }

  /** Whoever reloads during long work must not land in the same work again. */
  #store() {
    if (!this.#kept) return;
    const isInLongWork = this.#busy.showsWork && this.#busy.doesWorkRecur;
    this.#record?.keep(isInLongWork ? heldBack(this.#kept) : this.#kept);
  }

  /** @param {string} failure */
  #recover(failure) {
    if (this.#framesUntilRecovered <= 0) {
      this.#framesUntilRecovered = FRAMES_OF_RECOVERY;
      this.#restart({ failure });
      return;
    }
    this.#link.stop();
    this.#busy.reset();
    // The scene or the settings may be the cause.
    offerWayOut(failure, this.#kept?.scene.work, () => this.#start({ own: undefined, settings: undefined }));
  }

  /** @param {{wasCancelled?: boolean, failure?: string}} reason */
  #restart(reason) {
    if (this.#kept && this.#busy.doesWorkRecur) this.#kept = heldBack(this.#kept);
    this.#record?.releaseOrphan();
    this.#start(reason);
    this.#store();
  }

  /** @param {object} extras More fields of `Start`, in src/app/browser/keeper/messages.rs. */
  #start(extras) {
    this.#panic = undefined;
    this.#isWorkerNew = true;
    const address = location.href.split(/[?#]/)[0];
    this.#link.start({ address, ...this.#preferences, own: this.#kept, ...extras });
  }
}

/** @param {KeptWindow} kept */
function heldBack({ scene, view }) {
  return { scene, view: { ...view, isHeldBack: true } };
}

/** Whether the page was loaded by Reload, Back or Forward, and not by a link. */
function hasComeBack() {
  const [entry] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  return entry?.type !== "navigate";
}
