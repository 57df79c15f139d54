// @ts-check
// Puts the site together from web/site and the module: node web/tools/pack.js MODULE-FOLDER SITE-FOLDER
//
// All files but index.html go into a folder that is named after their content. They name each other by relative
// addresses, so whichever index.html a browser has, it gets the files of that one build.

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { constants, gzipSync } from "node:zlib";

import { gzipAsync as zopfli } from "@gfx/zopfli";

const SOURCES = fileURLToPath(new URL("../site", import.meta.url));
const PAGE = "index.html";
const HASH_DIGITS = 12;
const ZOPFLI_ROUNDS = 5;
/** Where the page is told the module's size. A host need not tell it, and the progress bar needs it. */
const SIZE_PLACEHOLDER = 'data-module-bytes="0"';

/** @typedef {Map<string, Buffer>} Files Contents by name. */

/** @param {Files} files */
function folderName(files) {
  const hash = createHash("sha256");
  for (const [name, content] of files) {
    hash.update(`${name} ${content.length} `).update(content);
  }
  return `app-${hash.digest("hex").slice(0, HASH_DIGITS)}`;
}

/**
 * Points the page's `src` and `href` at the folder, wherever they name one of its files.
 * @param {string} page
 * @param {Files} files
 * @param {string} folder
 */
function withAddressesIn(page, files, folder) {
  return page.replace(/\b(src|href)="(?:\.\/)?([^"]+)"/g, (whole, attribute, name) =>
    files.has(name) ? `${attribute}="${folder}/${name}"` : whole,
  );
}

/**
 * @param {string} page
 * @param {number} bytes
 */
function withModuleSize(page, bytes) {
  if (!page.includes(SIZE_PLACEHOLDER)) {
    throw new Error(`${PAGE} has no ${SIZE_PLACEHOLDER}`);
  }
  return page.replace(SIZE_PLACEHOLDER, `data-module-bytes="${bytes}"`);
}

/**
 * Zopfli writes plain gzip, slowly, and a twentieth smaller than zlib does.
 * @param {Buffer} content
 * @param {boolean} isQuick
 */
async function gzipped(content, isQuick) {
  if (isQuick) {
    return gzipSync(content, { level: constants.Z_NO_COMPRESSION });
  }
  return Buffer.from(await zopfli(content, { numiterations: ZOPFLI_ROUNDS }));
}

const { positionals, values } = parseArgs({ allowPositionals: true, options: { quick: { type: "boolean" } } });
const [moduleFolder, site] = positionals;
if (positionals.length !== 2) {
  throw new Error("usage: node web/tools/pack.js [--quick] MODULE-FOLDER SITE-FOLDER");
}

const module = readFileSync(join(moduleFolder, "beachline_bg.wasm"));

/** @type {Files} */
const files = new Map();
for (const name of readdirSync(SOURCES).sort()) {
  if (name !== PAGE) {
    files.set(name, readFileSync(join(SOURCES, name)));
  }
}
files.set("beachline.js", readFileSync(join(moduleFolder, "beachline.js")));
// Plain hosts compress nothing, so the page unpacks the module itself.
files.set("beachline.wasm.gz", await gzipped(module, Boolean(values.quick)));

const folder = folderName(files);
const page = withModuleSize(readFileSync(join(SOURCES, PAGE), "utf8"), module.length);

rmSync(site, { recursive: true, force: true });
mkdirSync(join(site, folder), { recursive: true });
writeFileSync(join(site, PAGE), withAddressesIn(page, files, folder));
for (const [name, content] of files) {
  writeFileSync(join(site, folder, name), content);
}
