// @ts-check
// The page's hold on the worker that runs the window.

/**
 * Besides the worker's own messages, there are three kinds of event:
 * - `started`: a new worker has been started, and takes messages.
 * - `asked`: the worker has been sent input, and owes a `frame`.
 * - `crash`, with a `message`: the worker has failed, and takes no more.
 * @typedef {{kind: string, [field: string]: any}} Message
 */

export class WorkerLink {
  /** @type {Worker | undefined} */
  #worker;
  /** @type {Map<string, ((message: any) => void)[]>} */
  #handlers = new Map();
  #program;

  /** @param {{module: WebAssembly.Module, isEmbedded: boolean}} program */
  constructor(program) {
    this.#program = program;
  }

  /**
   * Starts a worker in the place of the one that is running.
   * @param {unknown} kept What the window starts with.
   */
  start(kept) {
    this.stop();
    const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    worker.onmessage = (event) => this.#emit(event.data);
    worker.onerror = ({ message = "worker.js could not be loaded" }) => this.#emit({ kind: "crash", message });
    this.#worker = worker;
    this.post({ kind: "start", ...this.#program, fragment: location.hash, kept });
    this.#emit({ kind: "started" });
  }

  stop() {
    if (!this.#worker) return;
    // Messages that are still on their way are dropped too.
    this.#worker.onmessage = null;
    this.#worker.onerror = null;
    this.#worker.terminate();
    this.#worker = undefined;
  }

  /**
   * @param {Message} message
   * @param {Transferable[]} transfer
   */
  post(message, transfer = []) {
    this.#worker?.postMessage(message, transfer);
  }

  /** @param {Uint8Array} input */
  askForFrame(input) {
    this.post({ kind: "input", input }, [/** @type {ArrayBuffer} */ (input.buffer)]);
    this.#emit({ kind: "asked" });
  }

  /**
   * @param {string} kind
   * @param {(message: any) => void} handler
   */
  on(kind, handler) {
    this.#handlers.set(kind, [...(this.#handlers.get(kind) ?? []), handler]);
  }

  /** @param {Message} message */
  #emit(message) {
    for (const handler of this.#handlers.get(message.kind) ?? []) handler(message);
  }
}
