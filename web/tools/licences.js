// @ts-check
// Prints the licences of all that is in the site's module: node web/tools/licences.js

import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const TARGET = "wasm32-unknown-unknown";
const LICENCE_FILE = /^(licen[cs]e|copying|copyright|notice|unlicense)/i;
const NOTICE_FILE = /^notice/i;
const RULE = "=".repeat(80);

const OWN_LICENCES = [
  { of: "Beachline, under this licence or the next, at your choice", path: "LICENSE-MIT" },
  { of: "Beachline, and each library below that offers Apache-2.0", path: "LICENSE-APACHE" },
  { of: "The font Inter", path: "assets/fonts/OFL.txt" },
  { of: "The font Hack", path: "assets/fonts/Hack-LICENSE.txt" },
];

/**
 * @typedef {object} Crate
 * @property {string} name
 * @property {string} version
 * @property {string} license
 * @property {string[]} authors
 * @property {string | null} repository
 * @property {string | null} source None for Beachline itself.
 * @property {string} manifest_path
 */

/** @param {string[]} args */
function cargo(...args) {
  return execFileSync("cargo", [...args, "--locked"], { cwd: ROOT, encoding: "utf8", maxBuffer: Infinity });
}

/** Only the tree knows which crates are linked, and only the metadata where their files are. */
function linkedCrates() {
  const tree = cargo("tree", "--target", TARGET, "--edges", "normal,no-proc-macro", "--prefix", "none");
  const linked = new Set(tree.split("\n").map((line) => line.split(" ", 2).join(" ")));
  /** @type {Crate[]} */
  const crates = JSON.parse(cargo("metadata", "--format-version", "1", "--filter-platform", TARGET)).packages;
  return crates.filter((crate) => crate.source && linked.has(`${crate.name} v${crate.version}`));
}

/**
 * The Apache licence names no owner, so one copy serves all crates that offer it. It asks only for their notices.
 * @param {Crate} crate
 */
function licenceTexts(crate) {
  const offersApache = crate.license.includes("Apache-2.0") && !crate.license.includes("AND");
  const wanted = offersApache ? NOTICE_FILE : LICENCE_FILE;
  const folder = dirname(crate.manifest_path);
  const entries = readdirSync(folder, { withFileTypes: true });
  const files = entries.filter((entry) => entry.isFile() && wanted.test(entry.name));
  return files.map((file) => readFileSync(join(folder, file.name), "utf8"));
}

/** @param {Crate} crate */
function credit({ name, version, license, authors, repository }) {
  const names = authors.map((author) => author.replace(/\s*<.*>/, "")).join(", ");
  return [`${name} ${version}`, license, names, repository].filter(Boolean).join("; ");
}

/**
 * @param {string} heading
 * @param {string} text
 */
function printSection(heading, text) {
  console.log(`${RULE}\n${heading}\n${RULE}\n\n${text.trim()}\n`);
}

/**
 * Many crates have the same text, but for its spaces.
 * @param {Crate[]} crates
 */
function sharedTexts(crates) {
  /** @type {Map<string, { text: string, names: string[] }>} */
  const byWords = new Map();
  for (const crate of crates) {
    for (const text of licenceTexts(crate)) {
      const words = text.replace(/\s+/g, " ").trim();
      const shared = byWords.get(words) ?? { text, names: [] };
      shared.names.push(crate.name);
      byWords.set(words, shared);
    }
  }
  return byWords.values();
}

for (const { of, path } of OWN_LICENCES) {
  printSection(of, readFileSync(join(ROOT, path), "utf8"));
}
const crates = linkedCrates();
const standardLibrary = "Rust's standard library; MIT OR Apache-2.0; The Rust Project Developers";
printSection("The libraries", [standardLibrary, ...crates.map(credit)].join("\n"));
for (const { text, names } of sharedTexts(crates)) {
  printSection(names.join(", "), text);
}
