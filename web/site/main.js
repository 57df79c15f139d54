// @ts-check
// Loads the program, and joins the canvas to the worker. src/app/browser/mod.rs explains the two halves.

import { canvas, stage } from "./elements.js";
import { waitForClick } from "./embedding.js";
import { shareKeys, takeFingersOnce } from "./input.js";
import { keep } from "./keeping.js";
import { loadBindings, loadModule } from "./loading.js";
import { showFailure, wordsOf } from "./notice.js";
import { followImitatedScreens } from "./pixels.js";
import { Tab } from "./tab.js";
import { offerWidgetList } from "./widgets.js";
import { WorkerLink } from "./worker_link.js";

if (hasWebGl()) {
  // boot.js reports a failure to load.
  const [module, bindings] = await Promise.all([loadModule(), loadBindings()]);
  await run(module, bindings).catch((error) => showFailure("Beachline could not start", wordsOf(error)));
} else {
  showFailure(
    "Beachline needs WebGL",
    "This browser has no WebGL, or has it turned off. Turn on graphics acceleration in its settings, try another " +
      "browser, or use the desktop program.",
  );
}

/** eframe later gets the same context from the canvas. */
function hasWebGl() {
  // egui smooths its own edges.
  const options = { antialias: false, depth: false };
  return Boolean(canvas.getContext("webgl2", options) ?? canvas.getContext("webgl", options));
}

/**
 * @param {WebAssembly.Module} module
 * @param {any} bindings
 */
async function run(module, bindings) {
  await bindings.default({ module_or_path: module });
  const isEmbedded = bindings.asksForEmbedding(location.hash);
  if (isEmbedded) {
    waitForClick();
  } else {
    stage.inert = false;
  }

  followImitatedScreens();
  const link = new WorkerLink({ module, isEmbedded });
  const page = await bindings.Page.start(canvas, new Tab(link, (text) => page.paste(text)));
  link.on("started", () => page.greetNewWorker());
  link.on("frame", ({ output }) => page.takeFrame(output));
  link.on("wake", () => page.wake());
  shareKeys((event) => bindings.isShortcut(event, isEmbedded));
  takeFingersOnce();
  // eframe notes this event, but starts no frame for it.
  canvas.addEventListener("touchcancel", () => page.wake());
  offerWidgetList(link);
  reportBreakdowns();

  window.addEventListener("hashchange", () => {
    // A link to the other form needs a fresh start.
    if (bindings.asksForEmbedding(location.hash) !== isEmbedded) return location.reload();
    link.post({ kind: "fragment", fragment: location.hash });
    page.wake();
  });
  await keep(link, { isEmbedded });
}

/** The worker can be replaced, but the page's own half needs a reload. */
function reportBreakdowns() {
  canvas.addEventListener("webglcontextlost", () => {
    showFailure("The browser has stopped drawing this page", "It may be short of graphics memory. Reload to go on.");
  });
  window.addEventListener("error", ({ error }) => {
    if (error instanceof WebAssembly.RuntimeError) {
      showFailure("Beachline has stopped drawing", `Reload to go on. (${error.message})`);
    }
  });
}
