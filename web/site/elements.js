// @ts-check
// The parts of index.html.

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function element(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page lacks #${id}`);
  return found;
}

/** Holds the canvas, and the hidden field that eframe adds for typing. */
export const stage = element("stage", HTMLElement);

export const canvas = element("window", HTMLCanvasElement);

export function focusCanvas() {
  canvas.focus({ preventScroll: true });
}
