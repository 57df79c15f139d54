// @ts-check
// Stores what this tab shows, and finds what it showed before a reload and what closed tabs have left.
//
// Each load of the page writes under an id of its own, so no tab can overwrite another's work, not even its duplicate.

import { Database } from "./database.js";
import { Presence } from "./presence.js";
import { readNote, writeNote } from "./small_storage.js";

/** @typedef {import("./database.js").Head} Head */
/** @typedef {import("./database.js").KeptWindow} KeptWindow */

/** A step or a view is stored after this long. It also goes into the note when the page is hidden or left. */
const VIEW_DELAY_MS = 1000;
/**
 * Records without unsaved work stay for this many closed tabs. A tab may be reopened, and one that the browser has
 * unloaded to save memory only looks closed.
 */
const MOST_SAVED_RECORDS = 8;

export class TabRecord {
  #presence = new Presence();
  #id = this.#holdNewId();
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
  #isPageOpen = true;
  #onOutcome;

  /** @param {(isStored: boolean) => void} onOutcome Told after each write. */
  constructor(onOutcome) {
    this.#onOutcome = onOutcome;
    window.addEventListener("pagehide", () => this.#setPageOpen(false));
    window.addEventListener("pageshow", () => this.#setPageOpen(true));
    document.addEventListener("visibilitychange", () => (document.hidden ? this.#writeNote() : this.#rewriteIfGone()));
  }

  /** Whether leaving the page now would lose unsaved work. */
  get isWorkAtRisk() {
    return Boolean(this.#latest?.scene.isUnsaved) && this.#latest?.scene !== this.#storedScene;
  }

  /**
   * What cannot be read is left where it is. The person is told of blocked storage once there is something to lose.
   * @returns {Promise<{own?: KeptWindow, orphan?: KeptWindow, knownFragment?: string}>}
   */
  async open() {
    await this.#connect();
    const heads = (await this.#database?.heads().catch(() => undefined)) ?? [];
    const note = readNote();
    const ownHead = heads.find((head) => note?.ids.includes(head.id));
    const others = heads.filter((head) => head !== ownHead);
    // This may take a while, so it is only awaited where it matters.
    const inUse = this.#presence.inUse();
    this.#removeOldRecords(others, inUse);

    const own = ownHead && (await this.#read(ownHead));
    if (own && note) {
      own.view = note.view;
      const isDuplicate = note.isOpen && (await inUse).has(ownHead.id);
      if (!isDuplicate) this.#takeOver(ownHead.id);
    }
    const orphan = own?.scene.isUnsaved ? undefined : await this.#claimOrphan(others, inUse);
    return { own, orphan, knownFragment: own && note?.fragment };
  }

  /** @param {KeptWindow} kept */
  keep(kept) {
    const canWait = kept.scene === this.#latest?.scene && kept.view.isHeldBack === this.#latest.view.isHeldBack;
    this.#latest = kept;
    if (canWait) {
      this.#viewTimer ??= setTimeout(() => this.#write(), VIEW_DELAY_MS);
    } else {
      this.#write();
    }
  }

  /** Leaves what is stored as if this tab had been closed, and goes on with another record. */
  setAside() {
    this.#presence.release(this.#id);
    if (this.#earlierId) this.#presence.release(this.#earlierId);
    this.#id = this.#holdNewId();
    this.#earlierId = undefined;
    this.#replaced = [];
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

  #holdNewId() {
    const id = crypto.getRandomValues(new Uint32Array(4)).join("-");
    this.#presence.hold(id);
    return id;
  }

  async #connect() {
    this.#database = await Database.open().catch(() => undefined);
  }

  /** @param {Head} head */
  async #read(head) {
    return this.#database?.read(head).catch(() => undefined);
  }

  /** @param {string} id */
  #takeOver(id) {
    this.#earlierId = id;
    this.#replaced.push(id);
    this.#presence.hold(id);
  }

  /**
   * The newest unsaved work of a closed tab.
   * @param {Head[]} heads
   * @param {Promise<Set<string>>} inUse
   */
  async #claimOrphan(heads, inUse) {
    for (const head of heads) {
      if (!head.isUnsaved || (await inUse).has(head.id)) continue;
      const orphan = await this.#read(head);
      if (!orphan) continue;
      this.#orphanId = head.id;
      this.#presence.hold(head.id);
      return orphan;
    }
    return undefined;
  }

  /**
   * @param {Head[]} heads
   * @param {Promise<Set<string>>} inUse
   */
  async #removeOldRecords(heads, inUse) {
    const openIds = await inUse;
    const old = heads.filter((head) => !head.isUnsaved && !openIds.has(head.id)).slice(MOST_SAVED_RECORDS);
    // If this fails, the next tab tries again.
    if (old.length > 0) await this.#database?.remove(old.map((head) => head.id)).catch(() => {});
  }

  async #write() {
    clearTimeout(this.#viewTimer);
    this.#viewTimer = undefined;
    if (!this.#latest) return;
    this.#writeNote();
    if (await this.#tryToWrite()) return this.#onOutcome(true);

    // Safari drops the connection of a tab in the background, and so does any browser whose storage is cleared.
    await this.#connect();
    await this.#forgetSceneIfGone();
    this.#onOutcome(await this.#tryToWrite());
  }

  /** @returns {Promise<boolean>} Whether it worked. */
  async #tryToWrite() {
    const kept = this.#latest;
    if (!kept || !this.#database) return false;
    const replaced = [...this.#replaced];
    try {
      await this.#database.write(this.#id, kept, { isSceneNew: kept.scene !== this.#storedScene, replaced });
    } catch {
      return false;
    }
    this.#storedScene = kept.scene;
    this.#replaced = this.#replaced.filter((id) => !replaced.includes(id));
    return true;
  }

  /** @param {boolean} isOpen */
  #setPageOpen(isOpen) {
    this.#isPageOpen = isOpen;
    this.#writeNote();
  }

  #writeNote() {
    if (!this.#latest) return;
    const ids = this.#earlierId ? [this.#id, this.#earlierId] : [this.#id];
    writeNote({ ids, isOpen: this.#isPageOpen, fragment: location.hash, view: this.#latest.view });
  }

  /** A tab that has slept may have been taken for closed, and a browser may clear its storage at any time. */
  async #rewriteIfGone() {
    await this.#forgetSceneIfGone();
    if (!this.#storedScene) await this.#write();
  }

  async #forgetSceneIfGone() {
    const isThere = await this.#database?.hasScene(this.#id).catch(() => false);
    if (!isThere) this.#storedScene = undefined;
  }
}
