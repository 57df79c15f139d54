// @ts-check
// Messages that take the window's place.

/**
 * Ends the visit with a message and a button that reloads. boot.js shows it.
 * @param {string} title
 * @param {string} detail
 */
export function showFailure(title, detail) {
  document.dispatchEvent(new CustomEvent("failure", { detail: { title, detail } }));
}

/**
 * The words of anything that was thrown.
 * @param {unknown} error
 */
export function wordsOf(error) {
  return error instanceof Error ? error.message : String(error);
}
