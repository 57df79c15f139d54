// @ts-check
// The cards that the page lays over the window, for what the worker cannot show itself. Their words are only ever text.

const layer = document.createElement("div");
layer.id = "cards";
document.body.append(layer);

/**
 * Gives the cards the colours of the window's theme.
 * @param {Record<string, string>} colors By the names of CSS variables.
 */
export function setCardColors(colors) {
  for (const [name, color] of Object.entries(colors)) layer.style.setProperty(name, color);
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/**
 * @param {string} label
 * @param {() => void} onclick
 */
export function button(label, onclick) {
  return element("button", { type: "button", className: "button", onclick }, label);
}

/**
 * Adds something to the layer over the window.
 * @template {HTMLElement} T
 * @param {T} card
 */
export function addCard(card) {
  layer.append(card);
  return card;
}

/**
 * Asks a question, until `close` is called on the result.
 * @param {string} id
 * @param {string} title
 * @param {string} words
 * @param {HTMLButtonElement[]} buttons The first has the keyboard.
 */
export function showQuestion(id, title, words, buttons) {
  const parts = [element("h2", {}, title), element("p", {}, words), element("footer", {}, ...buttons)];
  const dialog = addCard(element("dialog", { id, className: "card", ariaLabel: title }, ...parts));
  dialog.addEventListener("close", () => dialog.remove());
  dialog.showModal();
  return dialog;
}
