import { byId, element } from "../web/dom.js";
import { marked } from "./marks.js";

/** @import { Word } from "./server.js" */

/** Long enough for the pointer to cross other words on its way down to the alternatives. */
const DWELL_MILLISECONDS = 90;

/** The word under the pointer or the caret: lights it and its source, and offers its alternatives. */
export class Pointing {
  #mirror = byId("mirror");
  #bar = byId("alternatives");
  #source = element("p", {});
  /** @type {WeakMap<Element, Word>} */
  #wordOf = new WeakMap();
  /** @type {Word | undefined} */
  #word;
  #dwell = 0;
  #field;
  #choose;
  #spend;

  /**
   * @param {HTMLTextAreaElement} field
   * @param {(word: Word, text: string) => void} choose
   * @param {() => void} spend counts a keystroke
   */
  constructor(field, choose, spend) {
    this.#spend = spend;
    this.#field = field;
    this.#choose = choose;
    field.addEventListener("pointermove", (event) => {
      const word = this.wordUnder(event);
      clearTimeout(this.#dwell);
      if (word) this.#dwell = setTimeout(() => this.#point(word), DWELL_MILLISECONDS);
    });
    field.addEventListener("pointerleave", () => clearTimeout(this.#dwell));
    this.#bar.addEventListener("keydown", (event) => this.#step(event));
  }

  /** @param {HTMLElement} source where the source of the sentence in hand stands */
  open(source) {
    this.#point(undefined);
    this.#source = /** @type {HTMLParagraphElement} */ (source);
  }

  /**
   * A stretch of a text, with an element for each word or part of one.
   * @param {string} text
   * @param {Word[]} words
   * @param {number} from
   * @param {number} to
   */
  cut(text, words, from, to) {
    /** @type {(Node | string)[]} */
    const nodes = [];
    let at = from;
    for (const word of words) {
      const start = Math.max(at, word.from);
      const end = Math.min(to, word.to);
      if (end <= start) continue;
      const piece = element("span", { className: "word" }, text.slice(start, end));
      this.#wordOf.set(piece, word);
      nodes.push(text.slice(at, start), piece);
      at = end;
    }
    return [...nodes, text.slice(at, to)];
  }

  /**
   * Points at the word that the caret is in or before, or else at the last.
   * @param {Word[]} words
   */
  follow(words) {
    clearTimeout(this.#dwell);
    const caret = this.#field.selectionStart;
    const choosing = this.#bar.contains(document.activeElement);
    if (!choosing) this.#point(words.find((word) => word.to > caret) ?? words.at(-1));
  }

  /** @param {MouseEvent} event */
  wordUnder({ clientX: x, clientY: y }) {
    const holds = (/** @type {DOMRect} */ box) => x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
    const piece = this.#pieces().find((each) => [...each.getClientRects()].some(holds));
    return piece && this.#wordOf.get(piece);
  }

  /** Moves the focus to the alternatives. */
  enter() {
    this.#spend();
    this.#bar.querySelector("button")?.focus();
  }

  /** @param {Word | undefined} word */
  #point(word) {
    for (const piece of this.#pieces()) piece.classList.toggle("lit", this.#wordOf.get(piece) === word);
    if (word === this.#word) return;
    this.#word = word;
    this.#source.replaceChildren(...marked(this.#source.textContent ?? "", word?.sources ?? []));
    this.#bar.replaceChildren(...(word?.alternatives.map((text) => this.#offer(word, text)) ?? []));
  }

  /**
   * @param {Word} word
   * @param {string} text
   */
  #offer(word, text) {
    return element("button", { type: "button", dir: "auto", onclick: () => this.#choose(word, text) }, text);
  }

  /** @param {KeyboardEvent} event */
  #step(event) {
    const step = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    this.#spend();
    const buttons = [...this.#bar.querySelectorAll("button")];
    const at = buttons.indexOf(/** @type {HTMLButtonElement} */ (event.target));
    buttons.at((at + step) % buttons.length)?.focus();
  }

  #pieces() {
    return [...this.#mirror.querySelectorAll(".word")];
  }
}
