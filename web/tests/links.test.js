// @ts-check
// Links between the desktop program and the site.

import assert from "node:assert/strict";

import { browserTest, desktop, screenshot } from "./harness.js";

const SCENE = "tests/links/whole.ron";

browserTest("a link of the desktop opens, and is copied with the page's own address", async (tab) => {
  const packed = desktop(["link", SCENE, "--step=3"]).trim();
  await tab.open(packed);
  assert.match(await tab.page.title(), /Größe <&> "線"/);
  assert.match(await tab.text(), /Step 3 of 16/);

  await tab.press("ArrowRight", "Shift+C");
  const copied = await tab.clipboard();
  assert(copied.startsWith(`${tab.server.address}#v=1&scene=`), copied);
  assert((await tab.text()).includes(copied), "the dialog shows the link");
  await screenshot(tab, "copy link");
  await tab.clickOn("Close");

  await tab.open("#lesson=3&step=4");
  await tab.press("Shift+C", "Enter");
  assert.equal(await tab.clipboard(), `${tab.server.address}#lesson=3&step=4`);

  await tab.paste(`<${copied}>`);
  assert.match(await tab.text(), /Step 4 of 16/);
  const { content } = await tab.download(() => tab.press("Shift+S", "Enter"));
  assert.match(content.toString(), /Point\(at: \(0\.30000000000000004, 1e-100\)\)/);

  const title = await tab.page.title();
  await tab.open(packed.slice(0, -20));
  assert.match(await tab.text(), /The link is cut off/);
  await tab.press("Enter");
  await tab.open("#lesson=<img src=missing.png>");
  assert.match(await tab.text(), /`lesson` is `<img src=missing\.png/);
  assert.equal(await tab.page.title(), title);
});

browserTest("the embed code shows its step in another page, and leads to the full window", async (tab) => {
  const code = desktop(["link", SCENE, "--step=3", "--embed", `--site=${tab.server.address}`]);
  tab.server.addPage("course.html", `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${code}`);
  await tab.page.goto(`${tab.server.address}course.html`);
  const element = await tab.page.waitForSelector("iframe");
  assert.equal(await element.getAttribute("title"), 'Beachline: Größe <&> "線"');

  tab.frame = (await element.contentFrame()) ?? assert.fail("the iframe has no page");
  await tab.started();
  await screenshot(tab, "embed code");
  assert.match(await tab.text(), /Step 3 of 16/);

  const corner = (await element.boundingBox()) ?? assert.fail("the iframe is hidden");
  const button = await tab.placeOf("Open in Beachline");
  const [opened] = await Promise.all([
    tab.page.context().waitForEvent("page"),
    tab.click({ x: corner.x + button.x, y: corner.y + button.y }),
  ]);
  await opened.waitForURL((url) => url.href.startsWith(`${tab.server.address}#v=1&scene=`), { waitUntil: "commit" });
});
