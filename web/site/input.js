// @ts-check
// Sorts the browser's events before eframe sees them.

import { canvas, focusCanvas, stage } from "./elements.js";

const FUNCTION_KEY = /^F\d+$/;
const MODIFIER_KEYS = ["Shift", "Control", "Alt", "AltGraph", "Meta"];
const CLIPBOARD_LETTERS = ["c", "v", "x"];

/**
 * Gives each key to the window or to the browser, and never to both.
 * @param {(event: KeyboardEvent) => boolean} windowUsesKey
 */
export function shareKeys(windowUsesKey) {
  /** @param {KeyboardEvent} event */
  const share = (event) => {
    const isTyping = event.target !== canvas;
    const isShortcut = hasCommandModifier(event) || FUNCTION_KEY.test(event.key);
    if (MODIFIER_KEYS.includes(event.key)) return;
    if (isClipboardKey(event)) {
      // The browser makes an event of its own from it, and the window would act twice.
      event.stopPropagation();
    } else if (windowUsesKey(event)) {
      // A text field gets its letters from the browser.
      if (!isTyping || (isShortcut && !event.altKey)) event.preventDefault();
    } else if (isShortcut && !isTyping) {
      // eframe would keep some of these from the browser, such as Alt+Left and Alt+D.
      event.stopPropagation();
    }
  };
  stage.addEventListener("keydown", share, { capture: true });
}

/** eframe takes a finger both as a pointer and as a touch, and so would press twice. It is left only the touch. */
export function takeFingersOnce() {
  /** @param {PointerEvent} event */
  const holdBack = (event) => {
    if (event.pointerType !== "touch" || event.target !== canvas) return;
    event.stopPropagation();
    if (!stage.contains(document.activeElement) || !document.hasFocus()) focusCanvas();
  };
  window.addEventListener("pointerdown", holdBack, { capture: true });
  window.addEventListener("pointerup", holdBack, { capture: true });
}

/** @param {KeyboardEvent} event */
function hasCommandModifier(event) {
  return event.ctrlKey || event.metaKey || event.altKey;
}

/** @param {KeyboardEvent} event */
function isClipboardKey(event) {
  // On a keyboard without Latin letters, shortcuts go by the place of the key.
  const letter = /^[ -~]$/.test(event.key) ? event.key : event.code.replace("Key", "");
  const hasOnlyCommand = (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey;
  return hasOnlyCommand && CLIPBOARD_LETTERS.includes(letter.toLowerCase());
}
