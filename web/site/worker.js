// @ts-check
// Runs the window, which is `WorkerWindow` of src/app/browser/worker.rs.

import "./worker_keeping.js";
import { wordsOf } from "./notice.js";

/** @typedef {import("./worker_link.js").Message} Message */

/** @type {any} */
let workerWindow;
/** After a trap, Rust's memory cannot be trusted. */
let hasCrashed = false;
/** Messages are handled in order, though the first takes a while. */
let handled = Promise.resolve();

self.onmessage = (event) => {
  handled = handled.then(() => (hasCrashed ? undefined : handle(event.data))).catch(crash);
};

/** @param {Message} message */
async function handle(message) {
  switch (message.kind) {
    case "start":
      return start(message);
    case "input":
      return answer(message.input);
    case "fragment":
      workerWindow.openFragment(message.fragment);
      break;
    case "left-full-screen":
      workerWindow.endPresentation();
      break;
    case "list-widgets":
      workerWindow.listWidgets();
      break;
    default:
      workerWindow.receive(message);
  }
  self.postMessage({ kind: "wake" });
}

/** @param {Message} message */
async function start({ module, kept, fragment, isEmbedded }) {
  const bindings = await import(new URL("beachline.js", import.meta.url).href);
  await bindings.default({ module_or_path: module });
  workerWindow = new bindings.WorkerWindow(kept, fragment, isEmbedded, navigator.userAgent);
}

/** @param {Uint8Array} input */
function answer(input) {
  const output = workerWindow.frame(input);
  self.postMessage({ kind: "frame", output }, { transfer: [output.buffer] });
  const json = workerWindow.takeWidgetList();
  if (json) self.postMessage({ kind: "widgets", json });
  if (workerWindow.afterFrame()) self.postMessage({ kind: "wake" });
}

/** @param {unknown} error */
function crash(error) {
  hasCrashed = true;
  console.error(error);
  self.postMessage({ kind: "crash", message: wordsOf(error) });
}
