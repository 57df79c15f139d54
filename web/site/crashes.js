// @ts-check
// Says what a worker has died of, and offers the scene as a file when no worker can show it.

import { button, showQuestion } from "./cards.js";
import { element } from "./elements.js";
import { download } from "./files.js";

const FILE_NAME = "scene.ron";

/**
 * @param {string} message The browser's.
 * @param {string | undefined} panic What Rust has said before, if it panicked.
 */
export function causeOf(message, panic) {
  if (panic) return panic;
  // Rust ends like this, without a panic, when it is refused memory.
  if (/unreachable|out of memory|allocation failed|invalid malloc/i.test(message)) {
    return "The work needed more memory than the browser gives to a page.";
  }
  if (/call stack|recursion/i.test(message)) return "The work was nested more deeply than the browser allows.";
  return `The program stopped with the error “${message}”.`;
}

/**
 * @param {string} cause
 * @param {string | undefined} sceneText
 * @param {() => void} startAfresh
 */
export function offerWayOut(cause, sceneText, startAfresh) {
  const buttons = [
    // A site that has been published again no longer has the scripts of this page's worker.
    button("Reload", () => location.reload()),
    button(sceneText ? "Go on without the scene" : "Start again", () => question.close("afresh")),
  ];
  if (sceneText) buttons.unshift(button("Save the scene", () => download(FILE_NAME, sceneText)));
  const words = `${cause} That happened again when the window was brought back.`;
  const question = showQuestion("way-out", "Something went wrong inside Beachline", words, buttons);
  question.addEventListener("close", () => {
    // Esc must not drop the scene.
    if (question.returnValue === "afresh") startAfresh();
    else offerWayOut(cause, sceneText, startAfresh);
  });
}

/**
 * Adds a button to the message that has taken the window's place, since the storage may not have the scene.
 * @param {string} sceneText
 */
export function offerSaving(sceneText) {
  const save = element("save", HTMLButtonElement);
  save.onclick = () => download(FILE_NAME, sceneText);
  save.hidden = false;
}
