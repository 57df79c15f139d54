// @ts-check
// The settings, and a tab's note to itself. A browser may block either, and the window then does without.

const SETTINGS_KEY = "beachline.settings";
const ZOOM_KEY = "beachline.zoom";
const NOTE_KEY = "beachline.tab";
const NOTE_VERSION = 1;

/**
 * What a tab knows after a reload. A duplicated tab gets a copy.
 * @typedef {object} Note
 * @property {string[]} ids The first of these records that exists is the tab's.
 * @property {boolean} isOpen False once the page has been left. So it is true in a duplicate, and after a crash.
 * @property {string} fragment The link that the tab has dealt with.
 * @property {import("./database.js").KeptView} view Newer than the record's.
 */

/**
 * What all tabs share.
 * @typedef {object} Preferences
 * @property {string} [settings] As the desktop stores them.
 * @property {number} [zoom] That of View → Larger interface.
 */

/**
 * @template T
 * @param {() => T} use
 */
function unlessBlocked(use) {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** @returns {Preferences} */
export function readPreferences() {
  const read = (/** @type {string} */ key) => unlessBlocked(() => localStorage.getItem(key)) ?? undefined;
  return { settings: read(SETTINGS_KEY), zoom: Number(read(ZOOM_KEY)) || undefined };
}

/** @param {Required<Preferences>} preferences */
export function writePreferences({ settings, zoom }) {
  unlessBlocked(() => localStorage.setItem(SETTINGS_KEY, settings));
  unlessBlocked(() => localStorage.setItem(ZOOM_KEY, String(zoom)));
}

/** @returns {Note | undefined} */
export function readNote() {
  const note = unlessBlocked(() => JSON.parse(sessionStorage.getItem(NOTE_KEY) ?? ""));
  return note?.version === NOTE_VERSION && Array.isArray(note.ids) ? note : undefined;
}

/** @param {Note} note */
export function writeNote(note) {
  unlessBlocked(() => sessionStorage.setItem(NOTE_KEY, JSON.stringify({ version: NOTE_VERSION, ...note })));
}
