import { isSame, read, sendTranslated } from "./server.js";

/** @import { Opened, Outcome, Sentence, Shelf, Versioned } from "./server.js" */

/** @typedef {Opened & { file: File, changed: number }} Kept */

const STORE = "documents";

/** @type {Promise<IDBDatabase> | undefined} */
let database;

/**
 * Runs a request in a transaction, and gives its result once that is complete.
 * @template T
 * @param {(store: IDBObjectStore) => IDBRequest<T>} action
 * @returns {Promise<T>}
 */
async function transact(action) {
  database ??= new Promise((resolve, reject) => {
    const opening = indexedDB.open("bravo", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE, { keyPath: "id" });
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  });
  const transaction = (await database).transaction(STORE, "readwrite");
  const request = action(transaction.objectStore(STORE));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

/**
 * @param {Kept | undefined} kept
 * @returns {Kept}
 */
function present(kept) {
  if (!kept) throw new Error("this browser has no such document");
  // Sentences that were stored without a version are in their first.
  for (const sentence of kept.sentences) sentence.version ??= 0;
  return kept;
}

/**
 * Applies an edit by the server's rule: not if it was made from another version and would change this one.
 * @param {Sentence} sentence
 * @param {Versioned} edit
 * @returns {Outcome}
 */
function apply(sentence, edit) {
  const changes = !isSame(sentence, edit);
  if (changes && edit.version !== sentence.version) return { stored: sentence };
  const version = sentence.version + (changes ? 1 : 0);
  Object.assign(sentence, edit, { version, keystrokes: Math.max(sentence.keystrokes, edit.keystrokes) });
  return { version, warning: "" };
}

/**
 * The documents of a visitor to a read-only server, which keeps none.
 * @type {Shelf}
 */
export const browserShelf = {
  async list() {
    /** @type {Kept[]} */
    const all = await transact((store) => store.getAll());
    return all
      .sort((one, other) => other.changed - one.changed)
      .map(({ sentences, ...kept }) => ({
        ...kept,
        sentences: sentences.length,
        confirmed: sentences.filter((each) => each.confirmed).length,
      }));
  },
  async add({ source, target }, file) {
    const { sentences, warnings } = await read({ source, target }, file);
    const id = crypto.getRandomValues(new Uint32Array(2)).join("");
    // A copy, since the browser's handle fails once the file on disk changes.
    const copy = new File([await file.arrayBuffer()], file.name);
    const kept = { id, name: file.name, source, target, sentences, file: copy, changed: Date.now() };
    await transact((store) => store.add(kept));
    return { id, warnings };
  },
  async open(id) {
    return present(await transact((store) => store.get(id)));
  },
  async save(id, index, edit) {
    /** @type {Outcome | undefined} */
    let outcome;
    const saved = await transact((store) => {
      const request = store.get(id);
      request.onsuccess = () => {
        const kept = request.result;
        if (!kept) return;
        outcome = apply(present(kept).sentences[index], edit);
        if ("version" in outcome) store.put({ ...kept, changed: Date.now() });
      };
      return request;
    });
    present(saved);
    return /** @type {Outcome} */ (outcome);
  },
  remove(id) {
    return transact((store) => store.delete(id));
  },
  async write(opened, translations) {
    return (await sendTranslated("write", /** @type {Kept} */ (opened), translations)).blob();
  },
  async check(opened, translations) {
    return (await sendTranslated("check", /** @type {Kept} */ (opened), translations)).json();
  },
};
