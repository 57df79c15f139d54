// @ts-check
// What src/app/browser/keeper/scope.rs calls, inside the worker.

/** Those that the person has chosen or dropped, by name. @type {Map<string, File>} */
const files = new Map();
/** The page revokes it to say Cancel. @type {string | undefined} */
let cancelUrl;

self.addEventListener("message", ({ data }) => {
  if (data.kind === "file") files.set(data.file.name, data.file);
  // A browser that never reads such an address would seem to cancel everything.
  if (data.kind === "cancelUrl") cancelUrl = canRead(data.url) ? data.url : undefined;
});

/**
 * A busy worker gets no messages and shares no memory, but it can make a synchronous request.
 * @param {string} url
 */
function canRead(url) {
  try {
    const request = new XMLHttpRequest();
    request.open("GET", url, false);
    request.send();
    return request.status === 200;
  } catch {
    return false;
  }
}

const keeping = {
  /** @param {string} json */
  postJson(json) {
    self.postMessage(JSON.parse(json));
  },

  /** True once for each press. */
  isCancelPressed() {
    if (!cancelUrl || canRead(cancelUrl)) return false;
    cancelUrl = undefined;
    return true;
  },

  /** @param {string} name */
  fileSize(name) {
    return files.get(name)?.size;
  },

  /**
   * Gives nothing for a folder, or for a file that has changed since it was chosen.
   * @param {string} name
   */
  readFile(name) {
    try {
      // @ts-expect-error: only workers have this reader, and the types are those of a page.
      return new Uint8Array(new FileReaderSync().readAsArrayBuffer(files.get(name)));
    } catch {
      return undefined;
    }
  },

  /**
   * @param {string} name
   * @param {Uint8Array} view Into Rust's memory.
   */
  download(name, view) {
    const bytes = view.slice();
    self.postMessage({ kind: "download", name, bytes }, { transfer: [bytes.buffer] });
  },
};

Object.assign(globalThis, { keeping });
