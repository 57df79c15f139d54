// @ts-check
// Prints the site's gzipped size, and fails if that is over the limit: node web/tools/size.js SITE-FOLDER

import { readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

const MIB = 1024 * 1024;
const MOST_BYTES = 3 * MIB;

/** @param {string} path */
function gzippedSize(path) {
  const content = readFileSync(path);
  return path.endsWith(".gz") ? content.length : gzipSync(content).length;
}

const site = process.argv[2];
const paths = readdirSync(site, { recursive: true, encoding: "utf8" }).map((name) => join(site, name));
const files = paths.filter((path) => statSync(path).isFile());
const bytes = files.reduce((sum, path) => sum + gzippedSize(path), 0);

console.log(`${site} has ${files.length} files, and ${(bytes / MIB).toFixed(2)} MiB gzipped (${bytes} bytes).`);
if (bytes > MOST_BYTES) {
  console.error(`That is ${bytes - MOST_BYTES} bytes over the limit of ${MOST_BYTES / MIB} MiB.`);
  process.exitCode = 1;
}
