// @ts-check
// Tells the records of open tabs from those of closed ones.
//
// A tab holds a Web Lock for each record that it uses, which also works while the browser has put it to sleep. Plain http
// has no locks, so there the tabs answer a roll call.

const PREFIX = "beachline.";
const ROLL_CALL = "who is there";
const ROLL_CALL_MS = 600;

export class Presence {
  /** For each record that this tab holds, what lets it go. @type {Map<string, () => void>} */
  #held = new Map();
  #channel = navigator.locks ? undefined : openChannel();

  constructor() {
    this.#channel?.addEventListener("message", ({ data }) => {
      if (data === ROLL_CALL) this.#channel?.postMessage([...this.#held.keys()]);
    });
  }

  /** @param {string} id */
  hold(id) {
    const released = new Promise((resolve) => this.#held.set(id, () => resolve(undefined)));
    // Where locks are refused, so is the storage that they are about.
    navigator.locks?.request(PREFIX + id, { mode: "shared" }, () => released).catch(() => {});
  }

  /** @param {string} id */
  release(id) {
    this.#held.get(id)?.();
    this.#held.delete(id);
  }

  /** @returns {Promise<Set<string>>} The records that are in use. */
  async inUse() {
    const channel = this.#channel;
    if (!channel) {
      const locks = await navigator.locks?.query().catch(() => undefined);
      const names = (locks?.held ?? []).map((lock) => lock.name ?? "").filter((name) => name.startsWith(PREFIX));
      return new Set(names.map((name) => name.slice(PREFIX.length)));
    }
    const ids = new Set(this.#held.keys());
    channel.onmessage = ({ data }) => Array.isArray(data) && data.forEach((id) => ids.add(id));
    channel.postMessage(ROLL_CALL);
    await new Promise((resolve) => setTimeout(resolve, ROLL_CALL_MS));
    channel.onmessage = null;
    return ids;
  }
}

/** Firefox refuses it where it blocks storage. */
function openChannel() {
  try {
    return new BroadcastChannel(`${PREFIX}tabs`);
  } catch {
    return undefined;
  }
}
