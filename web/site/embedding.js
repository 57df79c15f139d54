// @ts-check
// The embedded form leaves the wheel, the fingers and the focus to the page around it until it is clicked.
//
// Until then the stage is inert, and a transparent button lies over it.

import { canvas, element, focusCanvas, stage } from "./elements.js";

const shield = element("shield", HTMLButtonElement);

export function waitForClick() {
  letGo();
  shield.addEventListener("click", (event) => {
    takeOver();
    const isFromKeyboard = event.detail === 0;
    if (!isFromKeyboard) passOn(event);
  });
  window.addEventListener("blur", letGo);
  // Tab goes round inside the window, so the keyboard needs another way out.
  const leaveOnEscape = (/** @type {KeyboardEvent} */ event) => {
    if (event.key !== "Escape") return;
    // With the focus on the shield, Space would press that, and not scroll the page.
    canvas.blur();
    letGo();
  };
  stage.addEventListener("keyup", leaveOnEscape, { capture: true });
}

function takeOver() {
  shield.hidden = true;
  stage.inert = false;
  focusCanvas();
}

function letGo() {
  stage.inert = true;
  shield.hidden = false;
}

/**
 * The first click also presses the button that it was aimed at.
 * @param {MouseEvent} click
 */
function passOn({ clientX, clientY }) {
  for (const type of ["pointerdown", "pointerup"]) {
    canvas.dispatchEvent(new PointerEvent(type, { clientX, clientY, pointerType: "mouse", bubbles: true }));
  }
  // Or a tap would leave a pointer behind, and with it a tooltip.
  canvas.dispatchEvent(new MouseEvent("mouseleave"));
}
