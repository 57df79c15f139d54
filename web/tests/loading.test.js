// @ts-check
// What a visitor sees before the window is there, on hosts of several kinds.

import assert from "node:assert/strict";

import { browserTest, screenshot } from "./harness.js";

const MODULE = "beachline.wasm.gz";

/** @param {import("./tab.js").Tab} tab */
async function failure(tab) {
  await tab.page.goto(tab.server.address);
  return tab.page.getByRole("alert").innerText();
}

browserTest("a bar shows how much has loaded, though the host tells no length", async (tab) => {
  let sendRest = () => {};
  tab.server.answers.set(MODULE, (response, file) => {
    assert(file);
    const half = Math.floor(file.length / 2);
    response.write(file.subarray(0, half));
    sendRest = () => response.end(file.subarray(half));
  });
  await tab.page.goto(tab.server.address);

  // Code packs better than fonts, so half of the file is only about half of the module.
  await tab.page.waitForFunction(() => (document.querySelector("progress")?.position ?? 0) > 0.3);
  const bar = tab.page.getByRole("progressbar");
  assert(await bar.isVisible());
  assert((await bar.evaluate((/** @type {HTMLProgressElement} */ bar) => bar.position)) < 0.8);
  await screenshot(tab, "loading");

  sendRest();
  await tab.started();
  assert(await bar.isHidden());
  assert.match(await tab.text(), /\d+ of \d+ vertices/);
  assert.equal(tab.server.requested.filter((path) => path.endsWith(MODULE)).length, 1);
});

browserTest("it starts on a host that has the browser unzip the module", async (tab) => {
  tab.server.answers.set(MODULE, (response, file) => response.writeHead(200, { "Content-Encoding": "gzip" }).end(file));
  await tab.open();
  assert.match(await tab.text(), /\d+ of \d+ vertices/);
});

browserTest("a module that is cut short gets a message", async (tab) => {
  tab.server.answers.set(MODULE, (response, file) => response.end(file?.subarray(0, 100_000)));
  assert.match(await failure(tab), /could not be loaded/);
});

browserTest("a page whose files were replaced by a newer site asks for a reload", async (tab) => {
  for (const name of ["boot.js", "main.js"]) {
    tab.server.answers.set(name, (response) => response.writeHead(404).end());
  }
  await tab.page.goto(tab.server.address);
  await tab.page
    .getByText(/reload/i)
    .filter({ visible: true })
    .first()
    .waitFor();
});

browserTest("without WebGL it says so, and downloads no module", async (tab) => {
  await tab.page.addInitScript(() => {
    // This is how a browser without WebGL answers.
    HTMLCanvasElement.prototype.getContext = () => null;
  });
  assert.match(await failure(tab), /needs WebGL/);
  await screenshot(tab, "no WebGL");
  assert(!tab.server.requested.some((path) => path.endsWith(MODULE)));
});
