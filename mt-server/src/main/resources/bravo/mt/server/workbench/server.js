import { shielded } from "./literals.js";

/**
 * @typedef {{ source: string, target: string }} Languages
 * @typedef {{ from: number, to: number }} Span
 * @typedef {Span & { sources: Span[], alternatives: string[] }} Word
 * @typedef {{ text: string, words: Word[] }} Completion a whole translation, which starts with what was typed
 * @typedef {{ text: string, confirmed: boolean }} Translation
 * @typedef {Translation & { keystrokes: number }} Edit
 * @typedef {Edit & { version: number }} Versioned a sentence as it is stored, or an edit made from that version
 * @typedef {{ version: number, warning: string } | { stored: Versioned }} Outcome of saving; `stored` if it is refused
 * @typedef {{ changed: number[], marked: number[], flagged: number[] }} Check the sentences that a file changes, that it
 * marks for review, and that fail a check
 * @typedef {Versioned & { source: string, literals: string[], given: boolean }} Sentence
 * @typedef {Languages & { id: string, name: string }} Heading
 * @typedef {Heading & { sentences: Sentence[] }} Opened
 * @typedef {Heading & { sentences: number, confirmed: number, changed: number, fault?: string }} Summary
 * @typedef {{ source: string, target: string, added: boolean }} Pair
 * @typedef {{ source: string, target: string }} Term
 */

/**
 * @typedef {object} Shelf where documents are kept
 * @property {() => Promise<Summary[]>} list
 * @property {(languages: Languages, file: File) => Promise<{ id: string, warnings: string[] }>} add
 * @property {(id: string) => Promise<Opened>} open
 * @property {(id: string, index: number, edit: Versioned) => Promise<Outcome>} save
 * @property {(id: string) => Promise<unknown>} remove
 * @property {(opened: Opened, translations: Translation[]) => Promise<Blob>} write
 * @property {(opened: Opened, translations: Translation[]) => Promise<Check>} check
 */

const KEY = "bravo.key";
const PATIENCE_MILLISECONDS = 70_000;
const CITATIONS = 8;
const CONFLICT = 409;

/** The server's answer that it will not do something. */
export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {string} message
   * @param {Versioned} [stored] the sentence that a stale edit would have replaced
   */
  constructor(status, message, stored) {
    super(message);
    this.status = status;
    this.stored = stored;
  }
}

/** @param {unknown} error whether it says that a sentence is over the server's limit */
export function isTooLong(error) {
  return error instanceof Refusal && error.status === 413;
}

/**
 * @param {Translation} one
 * @param {Translation} other
 */
export function isSame(one, other) {
  return one.text === other.text && one.confirmed === other.confirmed;
}

/** @param {string} key the API key, for as long as the tab is open */
export function useKey(key) {
  sessionStorage.setItem(KEY, key);
}

export function hasKey() {
  return Boolean(sessionStorage.getItem(KEY));
}

/**
 * @param {string} method
 * @param {string} path
 * @param {object} [content] a form, or what goes as JSON
 */
async function send(method, path, content) {
  const headers = new Headers();
  const password = new TextEncoder().encode(`:${sessionStorage.getItem(KEY)}`);
  if (hasKey()) headers.set("Authorization", `Basic ${btoa(String.fromCharCode(...password))}`);
  if (content && !(content instanceof FormData)) headers.set("Content-Type", "application/json");
  const body = content instanceof FormData ? content : JSON.stringify(content);
  const signal = AbortSignal.timeout(PATIENCE_MILLISECONDS);
  // Without credentials, the browser does not put its own password dialog before the page's.
  const response = await fetch(path, { method, headers, body, signal, credentials: "omit" }).catch(() => {
    throw new Error("the server does not answer");
  });
  if (response.ok) return response;
  const answer = await response.json().catch(() => ({ error: `the server answers ${response.status}` }));
  throw new Refusal(
    response.status,
    response.status === 401 ? "the API key is missing or wrong" : answer.error,
    answer.stored,
  );
}

/** @type {(...request: Parameters<typeof send>) => Promise<any>} */
const ask = async (...request) => (await send(...request)).json();

/** @param {string} id */
const documentAt = (id) => `workbench/documents/${encodeURIComponent(id)}`;

/**
 * @param {Languages} languages
 * @param {File} file
 */
function upload({ source, target }, file) {
  const form = new FormData();
  form.set("source", source);
  form.set("target", target);
  form.set("file", file);
  return form;
}

/** @param {Translation[]} translations */
function columns(translations) {
  return { texts: translations.map((each) => each.text), confirmed: translations.map((each) => each.confirmed) };
}

/** @returns {Promise<{ pairs: Languages[], public: boolean, keyed: boolean }>} */
export function setup() {
  return ask("GET", "workbench/setup");
}

/**
 * The completion of what is typed of a sentence.
 * @param {Languages} languages
 * @param {Sentence} sentence
 */
export function complete({ source, target }, sentence) {
  return shielded(sentence, async (q, prefix) => {
    /** @type {{ text: string, words: { target: Span, sources: Span[], alternatives: string[] }[] }} */
    const { text, words } = await ask("POST", "workbench/complete", { source, target, q, prefix });
    return { text, words: words.map(({ target: span, ...rest }) => ({ ...span, ...rest })) };
  });
}

/**
 * The same without its words, which is quicker.
 * @param {Languages} languages
 * @param {Sentence} sentence
 */
export function finish({ source, target }, sentence) {
  return shielded(sentence, async (q, prefix) => {
    const { translatedText } = await ask("POST", "complete", { source, target, q, prefix });
    return { text: translatedText, words: [] };
  });
}

/**
 * How a translation's numbers, tags, placeholders and terms differ from its source's, and its untranslated words.
 * @param {Languages} languages
 * @param {Sentence} sentence
 * @param {string} text
 * @returns {Promise<{ kind: string, message: string }[]>}
 */
export function findings({ source, target }, { source: q, literals }, text) {
  return ask("POST", "workbench/findings", { source, target, q, text, literals: literals.length ? literals : null });
}

/**
 * @param {Languages} languages
 * @param {string} q the source sentence
 * @returns {Promise<{ matches: { percent: number, pair: Pair }[], terms: Term[] }>}
 */
export function reference({ source, target }, q) {
  return ask("POST", "workbench/reference", { source, target, q });
}

/**
 * @param {Languages} languages
 * @param {string} q the phrase
 * @returns {Promise<{ pair: Pair, phrase: Span, translation: Span[] }[]>}
 */
export async function concordance({ source, target }, q) {
  return (await ask("POST", "memory/search", { source, target, q, "max-pairs": CITATIONS })).concordance;
}

/**
 * A file's sentences, which the server does not keep.
 * @param {Languages} languages
 * @param {File} file
 * @returns {Promise<{ sentences: Sentence[], warnings: string[] }>}
 */
export function read(languages, file) {
  return ask("POST", "workbench/read", upload(languages, file));
}

/**
 * Sends a file with its translations, which the server does not keep.
 * @param {"write" | "check"} action
 * @param {Opened & { file: File }} document
 * @param {Translation[]} translations
 */
export async function sendTranslated(action, { source, target, file, sentences }, translations) {
  const bytes = btoa(Array.from(new Uint8Array(await file.arrayBuffer()), (at) => String.fromCharCode(at)).join(""));
  const sources = sentences.map((each) => each.source);
  return send("POST", `workbench/${action}`, {
    source,
    target,
    name: file.name,
    bytes,
    sources,
    ...columns(translations),
  });
}

/** @type {Shelf} */
export const serverShelf = {
  list: () => ask("GET", "workbench/documents"),
  add: (languages, file) => ask("POST", "workbench/documents", upload(languages, file)),
  open: (id) => ask("GET", documentAt(id)),
  save: (id, index, edit) =>
    ask("POST", `${documentAt(id)}/edit`, { index, ...edit }).catch((error) => {
      if (error instanceof Refusal && error.status === CONFLICT && error.stored) return { stored: error.stored };
      throw error;
    }),
  remove: (id) => ask("DELETE", documentAt(id)),
  write: async ({ id }, translations) => (await send("POST", `${documentAt(id)}/file`, columns(translations))).blob(),
  check: ({ id }, translations) => ask("POST", `${documentAt(id)}/check`, columns(translations)),
};
