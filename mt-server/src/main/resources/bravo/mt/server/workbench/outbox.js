import { byId } from "../web/dom.js";
import { attempt, report, withdraw } from "./troubles.js";

/** @import { Edit, Opened, Shelf } from "./server.js" */

const PAUSE_MILLISECONDS = 400;
const RETRY_MILLISECONDS = 2000;

/** @param {string} id a document's */
const keyPrefix = (id) => `bravo.unsaved.${id}.`;

/** @param {string} id a document's */
const storedKeys = (id) => Object.keys(localStorage).filter((key) => key.startsWith(keyPrefix(id)));

/**
 * Drops what this browser holds of a deleted document.
 * @param {string} id
 */
export function forget(id) {
  for (const key of storedKeys(id)) localStorage.removeItem(key);
}

/** Saves edits one at a time. Until the shelf has one, the browser keeps it, through a reload too. */
export class Outbox {
  /** @type {Map<number, Edit>} */
  #waiting = new Map();
  /** @type {string[][]} for each sentence, the texts that the shelf may hold if nobody else has written */
  #known;
  #sending = false;
  #timer = 0;
  #shelf;
  #opened;
  #learned;

  /**
   * Lays what an earlier visit left unsaved over the document.
   * @param {Shelf} shelf
   * @param {Opened} opened
   * @param {() => void} learned called when a confirmed sentence has been saved
   */
  constructor(shelf, opened, learned) {
    this.#shelf = shelf;
    this.#opened = opened;
    this.#learned = learned;
    this.#known = opened.sentences.map((sentence) => [sentence.text]);
    for (const key of storedKeys(opened.id)) {
      const index = Number(key.slice(keyPrefix(opened.id).length));
      const { edit, known } = JSON.parse(localStorage.getItem(key) ?? "");
      Object.assign(opened.sentences[index], edit);
      this.#known[index] = known;
      this.#waiting.set(index, edit);
    }
    addEventListener("beforeunload", (event) => {
      if ([...this.#waiting.keys()].some((index) => !localStorage.getItem(this.#key(index)))) event.preventDefault();
    });
    this.#send();
  }

  /** @param {number} index that of a sentence which has changed */
  add(index) {
    const { text, confirmed, keystrokes } = this.#opened.sentences[index];
    this.#waiting.set(index, { text, confirmed, keystrokes });
    this.#keep(index);
    this.#show();
    if (confirmed) this.#send();
    else this.#timer ||= setTimeout(() => this.#send(), PAUSE_MILLISECONDS);
  }

  async #send() {
    clearTimeout(this.#timer);
    this.#timer = 0;
    if (this.#sending) return;
    this.#sending = true;
    this.#show();
    const sent = await attempt("saving", "Not saved yet, but kept in this browser", async () => {
      for (const index of [...this.#waiting.keys()]) await this.#save(index);
    });
    this.#sending = false;
    this.#show();
    if (this.#waiting.size === 0) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#send(), sent ? 0 : RETRY_MILLISECONDS);
  }

  /** @param {number} index */
  async #save(index) {
    const edit = /** @type {Edit} */ (this.#waiting.get(index));
    if (this.#known[index].at(-1) !== edit.text) this.#known[index].push(edit.text);
    this.#keep(index);
    const { replaced, warning } = await this.#shelf.save(this.#opened.id, index, edit);
    if (!this.#known[index].includes(replaced)) {
      report(`other window ${index}`, `Sentence ${index + 1} replaces what another window saved: ${replaced}`);
    }
    this.#known[index] = [edit.text];
    if (this.#waiting.get(index) === edit) this.#waiting.delete(index);
    this.#keep(index);
    if (!edit.confirmed) return;
    if (warning) report("learning", `Sentence ${index + 1} is saved, but the memory did not take it: ${warning}`);
    else withdraw("learning");
    this.#learned();
  }

  /** @param {number} index */
  #keep(index) {
    const edit = this.#waiting.get(index);
    localStorage.removeItem(this.#key(index));
    try {
      if (edit) localStorage.setItem(this.#key(index), JSON.stringify({ edit, known: this.#known[index] }));
    } catch {
      // The browser's store is full: the edit is still sent, and leaving before that asks first.
    }
  }

  /** @param {number} index */
  #key(index) {
    return keyPrefix(this.#opened.id) + index;
  }

  #show() {
    const state = this.#waiting.size === 0 ? "Saved" : "Saving…";
    if (byId("saved").textContent !== state) byId("saved").textContent = state;
  }
}
