// @ts-check
// Keeps the address true to the window, for Share and bookmarks: a lesson has its short link, and any other scene none.

/** Safari refuses a page that changes its address too often. */
const DELAY_MS = 500;

/** @param {import("./worker_link.js").WorkerLink} link */
export function keepAddressTrue(link) {
  let fragment = "";
  /** A link stays in the address until the person does something, since until then it says what is shown. */
  let hasActed = false;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;

  function write() {
    timer = undefined;
    if (!hasActed || location.hash === fragment) return;
    history.replaceState(null, "", location.href.split("#")[0] + fragment);
  }

  function writeSoon() {
    timer ??= setTimeout(write, DELAY_MS);
  }

  function noteAction() {
    hasActed = true;
    writeSoon();
  }

  link.on("address", (message) => {
    fragment = message.fragment;
    writeSoon();
  });
  for (const type of ["pointerdown", "keydown", "drop"]) window.addEventListener(type, noteAction, { capture: true });
  window.addEventListener("hashchange", () => (hasActed = false));
}
