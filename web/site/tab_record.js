// @ts-check
// Stores what this tab shows, and finds what it showed before a reload and what closed tabs have left.
//
// Each load of the page writes under an id of its own, so no tab can overwrite another's work, not even its duplicate.

import { Database } from "./database.js";
import { Presence } from "./presence.js";
import { readNote, writeNote } from "./small_storage.js";

/** @typedef {import("./database.js").KeptWindow} KeptWindow */

/** A step or a view goes into the note at once, and into the record after this long. */
const VIEW_DELAY_MS = 1000;

export class TabRecord {
  #id = crypto.getRandomValues(new Uint32Array(4)).join("-");
  #presence = new Presence();
  /** @type {Database | undefined} */
  #database;
  /** This tab's record from before the reload, which goes with the first write. @type {string | undefined} */
  #earlierId;
  /** That of the work that is on offer. @type {string | undefined} */
  #orphanId;
  /** Those that go with the next write that succeeds. @type {string[]} */
  #replaced = [];
  /** @type {KeptWindow | undefined} */
  #latest;
  /** The scene that the database is known to have. @type {KeptWindow["scene"] | undefined} */
  #storedScene;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #viewTimer;
  #onOutcome;

  /** @param {(isStored: boolean) => void} onOutcome Told after each write. */
  constructor(onOutcome) {
    this.#onOutcome = onOutcome;
    this.#presence.hold(this.#id);
    window.addEventListener("pagehide", () => this.#writeNote(false));
    window.addEventListener("pageshow", () => this.#writeNote(true));
    document.addEventListener("visibilitychange", () => this.#mend());
  }

  /** Whether leaving the page now would lose unsaved work. */
  get isWorkAtRisk() {
    return Boolean(this.#latest?.scene.isUnsaved) && this.#latest?.scene !== this.#storedScene;
  }

  /** @returns {Promise<{own?: KeptWindow, orphan?: KeptWindow, knownFragment?: string}>} */
  async open() {
    try {
      this.#database = await Database.open();
      return await this.#find(this.#database);
    } catch {
      // The person is told once there is something to lose.
      return {};
    }
  }

  /** @param {KeptWindow} kept */
  keep(kept) {
    const isSceneNew = kept.scene !== this.#latest?.scene;
    this.#latest = kept;
    this.#writeNote(true);
    if (isSceneNew) {
      this.#write();
    } else {
      this.#viewTimer ??= setTimeout(() => this.#write(), VIEW_DELAY_MS);
    }
  }

  /** It goes with a write of this tab's record, so restored work always has one copy. */
  discardOrphan() {
    if (this.#orphanId) this.#replaced.push(this.#orphanId);
    this.#orphanId = undefined;
    this.#write();
  }

  releaseOrphan() {
    if (this.#orphanId) this.#presence.release(this.#orphanId);
    this.#orphanId = undefined;
  }

  /** @param {Database} database */
  async #find(database) {
    const note = readNote();
    const heads = await database.heads();
    const ownHead = heads.find((head) => note?.ids.includes(head.id));
    const others = heads.filter((head) => head !== ownHead);
    const inUse = others.length > 0 || note?.isOpen ? await this.#presence.inUse() : new Set();

    const own = ownHead && (await database.read(ownHead));
    if (own && note) {
      own.view = note.view;
      const isDuplicate = note.isOpen && inUse.has(ownHead.id);
      if (!isDuplicate) this.#takeOver(ownHead.id);
    }

    const ofClosedTabs = others.filter((head) => !inUse.has(head.id));
    await database.remove(ofClosedTabs.filter((head) => !head.isUnsaved).map((head) => head.id));
    const orphanHead = own?.scene.isUnsaved ? undefined : ofClosedTabs.find((head) => head.isUnsaved);
    const orphan = orphanHead && (await database.read(orphanHead));
    if (orphan) {
      this.#orphanId = orphanHead.id;
      this.#presence.hold(orphanHead.id);
    }
    return { own, orphan, knownFragment: own && note?.fragment };
  }

  /** @param {string} id */
  #takeOver(id) {
    this.#earlierId = id;
    this.#replaced.push(id);
    this.#presence.hold(id);
  }

  async #write() {
    clearTimeout(this.#viewTimer);
    this.#viewTimer = undefined;
    const kept = this.#latest;
    if (!kept) return;
    const replaced = [...this.#replaced];
    try {
      if (!this.#database) throw new Error("the storage is blocked");
      await this.#database.write(this.#id, kept, { isSceneNew: kept.scene !== this.#storedScene, replaced });
    } catch {
      this.#onOutcome(false);
      return;
    }
    this.#storedScene = kept.scene;
    this.#replaced = this.#replaced.filter((id) => !replaced.includes(id));
    this.#onOutcome(true);
  }

  /** @param {boolean} isOpen */
  #writeNote(isOpen) {
    if (!this.#latest) return;
    const ids = this.#earlierId ? [this.#id, this.#earlierId] : [this.#id];
    writeNote({ ids, isOpen, fragment: location.hash, view: this.#latest.view });
  }

  /** A tab that has slept may have been taken for closed, and a browser may clear its storage at any time. */
  async #mend() {
    if (document.hidden || !this.#storedScene) return;
    if (await this.#database?.hasScene(this.#id).catch(() => false)) return;
    this.#storedScene = undefined;
    this.#write();
  }
}
