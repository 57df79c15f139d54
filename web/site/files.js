// @ts-check
// The browser's file picker, dropped files and downloads. The worker reads a file itself, when a job needs it.

import { addCard, button, element, showQuestion } from "./cards.js";

/** A browser may fetch a download only after it has asked where to put it. */
const DOWNLOAD_LIFE_MS = 10 * 60 * 1000;

/**
 * @param {import("./worker_link.js").WorkerLink} link
 * @param {{takesDrops: boolean}} options
 */
export function serveFiles(link, { takesDrops }) {
  /** A new worker gets them too, so that it can import a drawing again. @type {Map<string, File>} */
  const known = new Map();
  link.on("started", () => known.forEach((file) => link.post({ kind: "file", file })));

  /**
   * @param {"filePicked" | "fileDropped"} kind
   * @param {File | undefined} file
   */
  function hand(kind, file) {
    if (file) {
      known.set(file.name, file);
      link.post({ kind: "file", file });
    }
    link.post({ kind, name: file?.name ?? null });
  }

  link.on("pickFile", ({ title, extensions }) => pick(title, extensions, (file) => hand("filePicked", file)));
  link.on("download", ({ name, bytes }) => download(name, bytes));
  listenForDrops((file) => takesDrops && hand("fileDropped", file));
}

/**
 * @param {string} name
 * @param {BlobPart} content
 */
export function download(name, content) {
  // With any other type, a browser may change the name's ending.
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFE_MS);
}

const picker = addCard(document.createElement("input"));
picker.type = "file";
picker.hidden = true;

/**
 * @param {string} title
 * @param {string[]} extensions
 * @param {(file: File | undefined) => void} answer
 */
function pick(title, extensions, answer) {
  // A phone greys out every file whose ending it does not know, with no way around that.
  const isPhone = matchMedia("(pointer: coarse)").matches;
  picker.accept = isPhone ? "" : extensions.map((extension) => `.${extension}`).join(",");
  // Otherwise the same file again would be no change.
  picker.value = "";
  picker.onchange = () => answer(picker.files?.[0]);
  picker.oncancel = () => answer(undefined);
  try {
    picker.showPicker();
  } catch {
    // A browser opens its picker only right after a click or a key, and the worker's answer has come too late.
    const choose = button("Choose a file…", () => {
      question.close();
      picker.click();
    });
    const cancel = button("Cancel", () => question.close());
    const question = showQuestion("pick", title, "The browser needs one more click to show your files.", [
      choose,
      cancel,
    ]);
  }
}

/** @param {(file: File) => void} take */
function listenForDrops(take) {
  // Left to itself, a browser leaves the page for a file that is dropped on it.
  window.addEventListener("dragover", (event) => event.preventDefault(), { capture: true });
  const onDrop = (/** @type {DragEvent} */ event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    take(file);
  };
  window.addEventListener("drop", onDrop, { capture: true });
}
