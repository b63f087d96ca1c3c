/** @import { Edit, Translation, Versioned } from "./server.js" */

/**
 * @typedef {object} Unsaved an edit that this browser keeps until it is saved or discarded
 * @property {Edit} edit
 * @property {Versioned} base the stored sentence from which it was made
 * @property {Translation[]} sent earlier states of the edit that got no answer, and so may have been saved
 */

/** Each page has keys of its own, so that two windows never replace each other's edits here. */
const PAGE = crypto.getRandomValues(new Uint32Array(2)).join("");

/** @param {string} id a document's */
const keyPrefix = (id) => `bravo.unsaved.${id}.`;

/** @param {string} id a document's */
const storedKeys = (id) => Object.keys(localStorage).filter((key) => key.startsWith(keyPrefix(id)));

/** @type {(id: string, index: number) => string} */
const keyOf = (id, index) => `${keyPrefix(id)}${index}.${PAGE}`;

/**
 * Keeps this page's edit of a sentence, or drops it if none is given.
 * @param {string} id
 * @param {number} index
 * @param {Unsaved | undefined} unsaved
 */
export function keep(id, index, unsaved) {
  localStorage.removeItem(keyOf(id, index));
  try {
    if (unsaved) localStorage.setItem(keyOf(id, index), JSON.stringify(unsaved));
  } catch {
    // The browser's store is full: the edit is still sent, and leaving before that asks first.
  }
}

/** @type {(id: string, index: number) => boolean} */
export const isKept = (id, index) => localStorage.getItem(keyOf(id, index)) !== null;

/**
 * What other pages have left unsaved of a document.
 * @param {string} id
 * @returns {{ index: number, unsaved: Unsaved, drop: () => void }[]}
 */
export function leftOver(id) {
  return storedKeys(id).map((key) => {
    const { known, ...kept } = JSON.parse(localStorage.getItem(key) ?? "");
    // An edit that was kept without a version lists the texts that it may replace. It may replace no confirmed one.
    const sent = known?.map((/** @type {string} */ text) => ({ text, confirmed: false }));
    return {
      index: Number.parseInt(key.slice(keyPrefix(id).length), 10),
      unsaved: known ? { edit: kept.edit, base: { ...sent[0], keystrokes: 0, version: -1 }, sent } : kept,
      drop: () => localStorage.removeItem(key),
    };
  });
}

/**
 * Drops what this browser holds of a deleted document.
 * @param {string} id
 */
export function forget(id) {
  for (const key of storedKeys(id)) localStorage.removeItem(key);
}
