// @ts-check
// What the page says where it cannot run at all.

import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

import { SITE, browserTest, screenshot } from "./harness.js";

browserTest(
  "without JavaScript the page says so",
  async (tab) => {
    await tab.page.goto(tab.server.address);
    assert.match(await tab.page.innerText("body"), /needs JavaScript/);
  },
  { javaScriptEnabled: false },
);

browserTest("opened as a file, the page asks for a web server", async (tab) => {
  // A profile of its own, since the harness allows no request but to its server.
  const page = await tab.page.context().browser()?.newPage();
  assert(page);
  await page.goto(pathToFileURL(join(SITE, "index.html")).href);
  assert.match(await page.getByRole("alert").innerText(), /needs a web server/);
  await page.close();
});

browserTest("when the browser takes WebGL away, a reload brings the window back", async (tab) => {
  await tab.open("#lesson=3&step=2");
  await tab.press("ArrowRight");
  await tab.page.evaluate(() => {
    document.querySelector("canvas")?.getContext("webgl2")?.getExtension("WEBGL_lose_context")?.loseContext();
  });
  assert.match(await tab.page.getByRole("alert").innerText(), /stopped drawing/);
  await screenshot(tab, "WebGL lost");
  await Promise.all([tab.page.waitForEvent("load"), tab.page.getByRole("button", { name: "Reload" }).click()]);
  await tab.started();
  assert.match(await tab.text(), /Step 3 of 6/);
});
