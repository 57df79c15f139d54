// @ts-check
// The tabs' records in IndexedDB. This is a released format: docs/browser.md describes it.

const NAME = "beachline";
/** Of a record. One with another version is left alone. */
const VERSION = 1;
/** A record is in two parts under one key, so that a step does not write the shapes again. */
const HEADS = "tabs";
const SCENES = "scenes";
/** Some browsers never answer when storage is blocked. */
const OPENING_PATIENCE_MS = 10_000;

/**
 * The first two are those of src/app/platform/kept.rs.
 * @typedef {{work: string, lastSaved: string | null, isUnsaved: boolean}} KeptScene
 * @typedef {{look: string, isHeldBack: boolean}} KeptView
 * @typedef {{scene: KeptScene, view: KeptView}} KeptWindow
 * @typedef {{version: number, id: string, time: number, isUnsaved: boolean, view: KeptView}} Head
 */

export class Database {
  #connection;

  /** @param {IDBDatabase} connection */
  constructor(connection) {
    this.#connection = connection;
    connection.onversionchange = () => connection.close();
  }

  /** @returns {Promise<Database>} */
  static open() {
    return new Promise((resolve, reject) => {
      setTimeout(() => reject(new Error("the storage does not answer")), OPENING_PATIENCE_MS);
      const request = indexedDB.open(NAME, 1);
      request.onupgradeneeded = () => [HEADS, SCENES].forEach((name) => request.result.createObjectStore(name));
      resultOf(request).then((connection) => resolve(new Database(connection)), reject);
    });
  }

  /** @returns {Promise<Head[]>} Newest first. */
  async heads() {
    const all = await resultOf(this.#connection.transaction(HEADS).objectStore(HEADS).getAll());
    return all.filter((head) => head?.version === VERSION).sort((a, b) => b.time - a.time);
  }

  /**
   * @param {Head} head
   * @returns {Promise<KeptWindow | undefined>}
   */
  async read(head) {
    const scene = await resultOf(this.#connection.transaction(SCENES).objectStore(SCENES).get(head.id));
    return typeof scene?.work === "string" ? { scene, view: head.view } : undefined;
  }

  /**
   * Writes a record and removes others, all or nothing.
   * @param {string} id
   * @param {KeptWindow} kept
   * @param {{isSceneNew: boolean, replaced: string[]}} options
   */
  write(id, { scene, view }, { isSceneNew, replaced }) {
    return this.#change(replaced, (heads, scenes) => {
      heads.put({ version: VERSION, id, time: Date.now(), isUnsaved: scene.isUnsaved, view }, id);
      if (isSceneNew) scenes.put(scene, id);
    });
  }

  /** @param {string[]} ids */
  remove(ids) {
    return this.#change(ids, () => {});
  }

  /** @param {string} id */
  async hasScene(id) {
    return (await resultOf(this.#connection.transaction(SCENES).objectStore(SCENES).count(id))) > 0;
  }

  /**
   * @param {string[]} removed
   * @param {(heads: IDBObjectStore, scenes: IDBObjectStore) => void} put
   * @returns {Promise<unknown>}
   */
  #change(removed, put) {
    return new Promise((resolve, reject) => {
      const transaction = this.#connection.transaction([HEADS, SCENES], "readwrite");
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
      const heads = transaction.objectStore(HEADS);
      const scenes = transaction.objectStore(SCENES);
      put(heads, scenes);
      for (const id of removed) {
        heads.delete(id);
        scenes.delete(id);
      }
      // It then goes through even if the page is left in the next moment.
      transaction.commit();
    });
  }
}

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function resultOf(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}
