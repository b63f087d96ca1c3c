import { byId } from "../web/dom.js";
import { isSame } from "./server.js";
import { attempt, offer, report, withdraw } from "./troubles.js";
import { isKept, keep, leftOver } from "./unsaved.js";

/** @import { Edit, Opened, Shelf, Versioned } from "./server.js" */
/** @import { Unsaved } from "./unsaved.js" */

/**
 * @typedef {object} Listener
 * @property {() => void} learned hears that a confirmed sentence has been saved
 * @property {(index: number) => void} replaced hears that a sentence has been given another text
 */

const PAUSE_MILLISECONDS = 400;
const RETRY_MILLISECONDS = 2000;

/** @type {(sentence: Edit) => Edit} */
const editOf = ({ text, confirmed, keystrokes }) => ({ text, confirmed, keystrokes });

/** @type {(sentence: Versioned) => Versioned} */
const versionOf = (sentence) => ({ ...editOf(sentence), version: sentence.version });

/** @type {(unsaved: Unsaved, stored: Versioned) => boolean} whether nobody else has changed the sentence */
const isCurrent = ({ base, sent }, stored) =>
  base.version === stored.version || sent.some((each) => isSame(each, stored));

/** @type {(index: number, stored: Edit) => string} */
const changedElsewhere = (index, { text, confirmed }) =>
  `Sentence ${index + 1} was ${confirmed ? "confirmed" : "saved"} in another window: “${text}”`;

/**
 * Saves edits one at a time. Until the shelf has one, the browser keeps it, through a reload too. An edit that the
 * shelf refuses as stale stays until the translator chooses between it and the stored text.
 */
export class Outbox {
  /** @type {Map<number, Unsaved>} */
  #waiting = new Map();
  /** @type {Set<number>} the waiting edits that were refused */
  #refused = new Set();
  /** @type {Versioned[]} each sentence as the shelf had it when this page last heard */
  #stored;
  /** @type {Promise<void> | undefined} */
  #sending;
  #timer = 0;
  #shelf;
  #opened;
  #listener;

  /**
   * Lays what an earlier visit left unsaved over the document.
   * @param {Shelf} shelf
   * @param {Opened} opened
   * @param {Listener} listener
   */
  constructor(shelf, opened, listener) {
    this.#shelf = shelf;
    this.#opened = opened;
    this.#listener = listener;
    this.#stored = opened.sentences.map(versionOf);
    for (const { index, unsaved, drop } of leftOver(opened.id)) this.#recover(index, unsaved, drop);
    addEventListener("beforeunload", (event) => {
      if ([...this.#waiting.keys()].some((index) => !isKept(opened.id, index))) event.preventDefault();
    });
    this.send();
  }

  /** The sentences whose rows show an edit that was refused. */
  get refused() {
    return [...this.#refused];
  }

  /** @param {number} index that of a sentence which has changed */
  add(index) {
    const edit = editOf(this.#opened.sentences[index]);
    const unsaved = this.#waiting.get(index) ?? { edit, base: this.#stored[index], sent: [] };
    this.#waiting.set(index, Object.assign(unsaved, { edit }));
    this.#keep(index);
    if (edit.confirmed) this.send();
    else this.#timer ||= setTimeout(() => this.send(), PAUSE_MILLISECONDS);
  }

  /** Saves what is waiting. It ends when all is saved or refused, or when the shelf fails. */
  send() {
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.#sending ??= attempt("saving", "Not saved yet, but kept in this browser", async () => {
      for (let index = this.#next(); index !== undefined; index = this.#next()) await this.#save(index);
    }).then((sent) => {
      this.#sending = undefined;
      this.#show();
      if (this.#next() !== undefined) this.#timer ||= setTimeout(() => this.send(), sent ? 0 : RETRY_MILLISECONDS);
    });
    return this.#sending;
  }

  #next() {
    return [...this.#waiting.keys()].find((index) => !this.#refused.has(index));
  }

  /**
   * @param {number} index
   * @param {Unsaved} unsaved
   * @param {() => void} drop
   */
  #recover(index, unsaved, drop) {
    const stored = this.#stored[index];
    const { edit, base } = unsaved;
    const restore = () => {
      drop();
      Object.assign(this.#opened.sentences[index], edit);
      this.add(index);
    };
    if (isCurrent(unsaved, stored) && !this.#waiting.has(index)) restore();
    else if (isSame(edit, stored) || isSame(edit, base)) drop();
    else {
      const use = () => {
        restore();
        this.#listener.replaced(index);
      };
      const now = changedElsewhere(index, this.#opened.sentences[index]);
      const text = `${now} This browser still has your unsaved “${edit.text}”`;
      offer(`unsaved ${index} ${edit.text}`, text, { "Discard mine": drop, "Use mine": use });
    }
  }

  /** @param {number} index */
  async #save(index) {
    const unsaved = /** @type {Unsaved} */ (this.#waiting.get(index));
    const { edit, base, sent } = unsaved;
    if (!sent.some((each) => isSame(each, edit))) sent.push(edit);
    this.#keep(index);
    const outcome = await this.#shelf.save(this.#opened.id, index, { ...edit, version: base.version });
    if ("stored" in outcome) return this.#settle(index, unsaved, versionOf(outcome.stored));
    if (unsaved.edit === edit) this.#waiting.delete(index);
    this.#rebase(index, { ...edit, version: outcome.version });
    if (!edit.confirmed) return;
    const { warning } = outcome;
    if (warning) report("learning", `Sentence ${index + 1} is saved, but the memory did not take it: ${warning}`);
    else withdraw("learning");
    this.#listener.learned();
  }

  /**
   * Deals with a refusal. What was typed stays in its row, so that the next keys do not go into the other text.
   * @param {number} index
   * @param {Unsaved} unsaved
   * @param {Versioned} stored
   */
  #settle(index, unsaved, stored) {
    const takeStored = () => {
      this.#waiting.delete(index);
      this.#rebase(index, stored);
      Object.assign(this.#opened.sentences[index], stored);
      this.#listener.replaced(index);
    };
    const saveMine = () => {
      this.#rebase(index, stored);
      this.send();
    };
    if (isCurrent(unsaved, stored)) {
      this.#rebase(index, stored);
    } else if (isSame(unsaved.edit, unsaved.base)) {
      takeStored();
      report(`stale ${index}`, `${changedElsewhere(index, stored)} Its row now shows that.`);
    } else {
      this.#refused.add(index);
      const text = `${changedElsewhere(index, stored)} What you typed here is not saved, but kept in this browser.`;
      offer(`stale ${index}`, text, { "Discard mine": takeStored, "Use mine": saveMine });
    }
  }

  /**
   * Makes a stored sentence the one that this page's edits replace.
   * @param {number} index
   * @param {Versioned} stored
   */
  #rebase(index, stored) {
    const unsaved = this.#waiting.get(index);
    this.#stored[index] = stored;
    this.#refused.delete(index);
    if (unsaved) Object.assign(unsaved, { base: stored, sent: [] });
    this.#keep(index);
  }

  /** @param {number} index */
  #keep(index) {
    keep(this.#opened.id, index, this.#waiting.get(index));
    this.#show();
  }

  #show() {
    const pending = this.#refused.size > 0 ? "Not saved" : "Saving…";
    const state = this.#waiting.size === 0 ? "Saved" : pending;
    if (byId("saved").textContent !== state) byId("saved").textContent = state;
  }
}
