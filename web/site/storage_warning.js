// @ts-check
// Tells the person that the browser does not keep their unsaved work.

import { addCard, button, element } from "./cards.js";
import { canvas } from "./elements.js";

const WORDS =
  "This browser’s storage is blocked or full, so your changes would not survive a reload. Save them to a file.";

let isDismissed = false;
const dismiss = button("OK", () => {
  isDismissed = true;
  card.hidden = true;
  canvas.focus();
});
const card = addCard(element("div", { id: "storage-warning", className: "card", role: "alert", hidden: true }));
card.append(element("span", {}, WORDS), dismiss);

/**
 * Once it is dismissed, it stays away.
 * @param {boolean} isNeeded
 */
export function setStorageWarning(isNeeded) {
  card.hidden = isDismissed || !isNeeded;
}
