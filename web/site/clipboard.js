// @ts-check
// Copying, and pasting from a menu. A page that is served over plain http or shown in a frame has no
// `navigator.clipboard`, or is refused it. Safari copies only within a click or a key, which the worker's answer often
// misses. Then a dialog lets the person do it.

import { element } from "./elements.js";

const dialog = element("clipboard", HTMLDialogElement);
const words = element("clipboard-words", HTMLElement);
const field = element("clipboard-text", HTMLTextAreaElement);
const copyButton = element("clipboard-copy", HTMLButtonElement);

element("clipboard-close", HTMLButtonElement).addEventListener("click", () => dialog.close());

/** @param {string} text */
export async function copy(text) {
  if (await tryToCopy(text)) return;
  showDialog("The browser needs one more click to copy this.", text);
  copyButton.hidden = false;
  copyButton.focus();
  copyButton.onclick = async () => {
    if (await tryToCopy(text)) dialog.close();
    else showDialog("The browser does not let this page copy. Copy the text from here.", text);
  };
}

/**
 * @param {(text: string) => void} take Is not called if the person gives up.
 */
export async function paste(take) {
  let text;
  try {
    text = await navigator.clipboard.readText();
  } catch {
    text = await pasteByHand();
  }
  if (text) take(text);
}

/**
 * @param {string} text
 * @returns {Promise<boolean>} Whether it worked.
 */
async function tryToCopy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}

/**
 * The old way, which works for a few seconds after a click or a key.
 * @param {string} text
 * @returns {boolean} Whether it worked.
 */
function copyByCommand(text) {
  /** @param {ClipboardEvent} event */
  const fill = (event) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
    // eframe would take it for a new request to copy.
    event.stopPropagation();
  };
  window.addEventListener("copy", fill, { capture: true });
  const hasCopied = document.execCommand("copy");
  window.removeEventListener("copy", fill, { capture: true });
  return hasCopied;
}

/** @returns {Promise<string>} */
function pasteByHand() {
  showDialog("The browser does not let this page read the clipboard. Paste here.", "");
  field.oninput = () => dialog.close();
  return new Promise((resolve) => dialog.addEventListener("close", () => resolve(field.value), { once: true }));
}

/**
 * @param {string} request
 * @param {string} text
 */
function showDialog(request, text) {
  words.textContent = request;
  copyButton.hidden = true;
  field.value = text;
  field.readOnly = text !== "";
  if (!dialog.open) dialog.showModal();
  field.select();
}
