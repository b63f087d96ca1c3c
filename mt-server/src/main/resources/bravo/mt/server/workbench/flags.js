import { element } from "../web/dom.js";
import { findings } from "./server.js";

/** @import { Opened } from "./server.js" */

/** What the checks find in the rows' translations. Only the rows in view are checked, one at a time. */
export class Flags {
  /** @type {Map<number, string>} the text that each row was last checked with */
  #checked = new Map();
  /** @type {Set<number>} */
  #inView = new Set();
  #working = false;
  #opened;
  #textOf;
  #listOf;

  /**
   * @param {Opened} opened
   * @param {(index: number) => string | undefined} textOf a row's translation; none while it is being typed
   * @param {(index: number) => HTMLElement} listOf where a row's findings go
   */
  constructor(opened, textOf, listOf) {
    this.#opened = opened;
    this.#textOf = textOf;
    this.#listOf = listOf;
  }

  /**
   * @param {number} index
   * @param {boolean} inView
   */
  see(index, inView) {
    if (inView) this.#inView.add(index);
    else this.#inView.delete(index);
    this.update();
  }

  /** Checks the rows whose translations have changed. */
  async update() {
    if (this.#working) return;
    this.#working = true;
    for (let index = this.#next(); index !== undefined; index = this.#next()) {
      const text = this.#textOf(index) ?? "";
      this.#checked.set(index, text);
      // A row can do without its flags; the editor says when the server fails, and a download checks again.
      const found = text.trim()
        ? await findings(this.#opened, this.#opened.sentences[index], text).catch(() => [])
        : [];
      this.#listOf(index).replaceChildren(...found.map(({ message }) => element("li", {}, message)));
    }
    this.#working = false;
  }

  #next() {
    return [...this.#inView].find((index) => {
      const text = this.#textOf(index);
      return text !== undefined && text !== this.#checked.get(index);
    });
  }
}
