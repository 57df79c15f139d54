// @ts-check
// What `web/build` writes.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { gunzipSync } from "node:zlib";

import { ROOT, SITE, scratchFolder } from "./harness.js";

/** @param {string} site */
function appFolder(site) {
  const name = readdirSync(site).find((name) => name.startsWith("app-"));
  assert(name);
  return name;
}

test("the module names no path of this machine", () => {
  const module = gunzipSync(readFileSync(join(SITE, appFolder(SITE), "beachline.wasm.gz")));
  const paths = [ROOT, `${homedir()}/`, "/registry/src/", "/rustlib/", "/toolchains/"];
  // A path that is only the end of another, as /root is of src/app/root, does not count.
  const text = module.toString("latin1").replaceAll(/src\/[\w/]+\.rs/g, "");
  assert.deepEqual(
    paths.filter((path) => text.includes(path)),
    [],
  );
});

test("the licences of the fonts and the libraries are beside the page", () => {
  const licences = readFileSync(join(SITE, "licences.txt"), "utf8");
  for (const expected of [/SIL OPEN FONT LICENSE/, /BITSTREAM VERA LICENSE/, /^egui \d/m, /^tiny-skia, /m]) {
    assert.match(licences, expected);
  }
});

test("another module gives every file another address, and the old ones go", () => {
  const folder = scratchFolder();
  const site = join(folder, "site");
  const pack = (/** @type {string} */ module) => {
    writeFileSync(join(folder, "beachline.js"), "");
    writeFileSync(join(folder, "beachline_bg.wasm"), module);
    execFileSync(process.execPath, [join(ROOT, "web/tools/pack.js"), folder, site]);
    return appFolder(site);
  };
  const first = pack("one");
  assert.equal(pack("one"), first);
  const second = pack("two");
  assert.notEqual(second, first);
  assert.deepEqual(readdirSync(site).sort(), [second, "index.html"]);
});

test("a site of over 3 MiB fails the build", () => {
  const folder = scratchFolder();
  const check = () => spawnSync(process.execPath, [join(ROOT, "web/tools/size.js"), folder], { encoding: "utf8" });
  writeFileSync(join(folder, "first.gz"), randomBytes(2_000_000));
  assert.equal(check().status, 0);
  writeFileSync(join(folder, "second.js"), randomBytes(1_200_000));
  const { status, stderr } = check();
  assert.equal(status, 1);
  assert.match(stderr, /over the limit of 3 MiB/);
});
