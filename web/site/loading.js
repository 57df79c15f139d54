// @ts-check
// Downloads and compiles the program, with a progress bar.

import { element } from "./elements.js";

const GZIP_FIRST_BYTE = 0x1f;

const bar = element("loading-bar", HTMLProgressElement);
const words = element("loading-words", HTMLElement);

// web/build fills this in.
const { moduleBytes } = document.documentElement.dataset;

/** The script that wasm-bindgen writes for the module. */
export function loadBindings() {
  return import(new URL("beachline.js", import.meta.url).href);
}

/** @returns {Promise<WebAssembly.Module>} */
export async function loadModule() {
  const response = await fetch(new URL("beachline.wasm.gz", import.meta.url));
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status} for beachline.wasm.gz`);
  const bytes = (await unzipped(response.body)).pipeThrough(progressMeter(Number(moduleBytes)));
  // A response of our own has the right type, whatever the host says.
  return WebAssembly.compileStreaming(new Response(bytes, { headers: { "Content-Type": "application/wasm" } }));
}

/**
 * Some hosts tell the browser that the file is zipped, which then arrives unzipped, and others do not.
 * @param {ReadableStream} body
 * @returns {Promise<ReadableStream<Uint8Array>>}
 */
async function unzipped(body) {
  const [sample, whole] = body.tee();
  const reader = sample.getReader();
  const { value: start } = await reader.read();
  // This settles only once the other branch has ended, and that one reports any error.
  reader.cancel().catch(() => {});
  return start?.[0] === GZIP_FIRST_BYTE ? whole.pipeThrough(new DecompressionStream("gzip")) : whole;
}

/**
 * Counts unzipped bytes, because a host that compresses need not send a length.
 * @param {number} total
 * @returns {TransformStream<Uint8Array, Uint8Array>}
 */
function progressMeter(total) {
  let count = 0;
  return new TransformStream({
    transform(chunk, output) {
      count += chunk.length;
      if (total > 0) {
        bar.value = count / total;
        words.textContent = `Loading… ${Math.floor(100 * bar.value)}%`;
      }
      output.enqueue(chunk);
    },
    flush() {
      words.textContent = "Starting…";
    },
  });
}
