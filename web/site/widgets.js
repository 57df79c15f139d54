// @ts-check
// `await beachline.widgets()` lists what the window shows, for tests and for the browser's console.

/** @typedef {{x: number, y: number, width: number, height: number}} Box In CSS pixels. */
/** @typedef {Box & {name: string, role: string, value: string | null}} Widget */

/** @param {import("./worker_link.js").WorkerLink} link */
export function offerWidgetList(link) {
  /** @type {((widgets: Widget[]) => void)[]} */
  const waiting = [];
  link.on("widgets", ({ json }) => {
    for (const resolve of waiting.splice(0)) resolve(JSON.parse(json));
  });
  link.on("started", () => {
    if (waiting.length > 0) link.post({ kind: "list-widgets" });
  });
  /** @returns {Promise<Widget[]>} */
  const widgets = () => {
    link.post({ kind: "list-widgets" });
    return new Promise((resolve) => waiting.push(resolve));
  };
  Object.assign(window, { beachline: { widgets } });
}
