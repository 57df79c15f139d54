// @ts-check
// The plainest of hosts: it serves the site from a subfolder, compresses nothing and sends no special header.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

const SUBFOLDER = "/courses/geometry/beachline/";

/** @type {Record<string, string>} */
const CONTENT_TYPES = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".txt": "text/plain",
};

/**
 * Answers a request in a test's own way.
 * @typedef {(response: import("node:http").ServerResponse, file: Buffer | undefined) => void} Answer
 */

export class Server {
  /** The path of each request so far. @type {string[]} */
  requested = [];
  /** Those that got a 404. @type {string[]} */
  missing = [];
  /** By the last part of the path. @type {Map<string, Answer>} */
  answers = new Map();
  /** The site's address, which ends in a slash. */
  address = "";

  #folder;
  #server = createServer((request, response) => this.#respond(request.url ?? "", response));

  /** @param {string} folder */
  constructor(folder) {
    this.#folder = folder;
  }

  async start() {
    await once(this.#server.listen(0, "127.0.0.1"), "listening");
    const { port } = /** @type {import("node:net").AddressInfo} */ (this.#server.address());
    this.address = `http://127.0.0.1:${port}${SUBFOLDER}`;
  }

  stop() {
    this.#server.close();
    this.#server.closeAllConnections();
  }

  /**
   * Adds a page beside the site's own, such as a course's page with an iframe.
   * @param {string} name
   * @param {string} html
   */
  addPage(name, html) {
    this.answers.set(name, (response) => response.writeHead(200, { "Content-Type": "text/html" }).end(html));
  }

  /**
   * @param {string} url
   * @param {import("node:http").ServerResponse} response
   */
  async #respond(url, response) {
    const path = new URL(url, this.address).pathname.replace(/\/$/, "/index.html");
    this.requested.push(path);
    const file = await this.#read(path);
    const answer = this.answers.get(path.slice(path.lastIndexOf("/") + 1));
    if (answer) {
      answer(response, file);
    } else if (file) {
      response.writeHead(200, { "Content-Type": CONTENT_TYPES[extname(path)] ?? "application/octet-stream" }).end(file);
    } else {
      this.missing.push(path);
      response.writeHead(404).end();
    }
  }

  /** @param {string} path */
  async #read(path) {
    if (!path.startsWith(SUBFOLDER)) {
      return undefined;
    }
    return readFile(join(this.#folder, path.slice(SUBFOLDER.length))).catch(() => undefined);
  }
}
