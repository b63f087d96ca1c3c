import { byId, element } from "../web/dom.js";
import { cost, movesCaret } from "./keystrokes.js";
import { Pointing } from "./pointing.js";
import { isTooLong } from "./server.js";
import { report, withdraw } from "./troubles.js";

/** @import { Completion, Sentence, Word } from "./server.js" */

/**
 * @typedef {object} Desk what the editor needs of the page around it
 * @property {(sentence: Sentence) => Promise<Completion>} complete
 * @property {() => void} changed
 * @property {() => void} confirmed
 */

const RETRY_MILLISECONDS = 2000;
const WORDS = new Intl.Segmenter(undefined, { granularity: "word" });
const NOTHING = { text: "", words: [] };

/** The field of the sentence in hand. An answer only ever changes the grey rest, never what was typed. */
export class Editor {
  field = /** @type {HTMLTextAreaElement} */ (byId("target"));
  box = byId("editor");
  /** @type {Sentence} */
  #sentence = { source: "", literals: [], text: "", confirmed: false, keystrokes: 0, given: false, version: 0 };
  /** @type {Completion} */
  #completion = NOTHING;
  #dismissed = false;
  /** Whether the field holds a finished translation that is being corrected, which gets no grey unless Tab asks. */
  #revising = false;
  /** @type {(() => void)[]} */
  #awaitingAnswer = [];
  #composing = false;
  #asking = false;
  #outdated = false;
  #retry = 0;
  #pointing = new Pointing(
    this.field,
    (word, text) => this.#replace(word, text),
    () => this.#spend(),
  );
  #desk;

  /** @param {Desk} desk */
  constructor(desk) {
    this.#desk = desk;
    this.field.addEventListener("keydown", (event) => this.#press(event));
    this.field.addEventListener("input", () => this.#edited(cost(this.#sentence.text, this.field.value)));
    this.field.addEventListener("click", (event) => this.#click(event));
    this.field.addEventListener("compositionstart", () => this.#compose(true));
    this.field.addEventListener("compositionend", () => this.#compose(false));
    document.addEventListener("selectionchange", () => document.activeElement === this.field && this.#draw());
  }

  /**
   * @param {Sentence} sentence
   * @param {HTMLElement} source where its source stands
   * @param {Completion} [proposal] what its row has been showing
   */
  open(sentence, source, proposal = NOTHING) {
    this.#sentence = sentence;
    this.#completion = proposal;
    this.#dismissed = false;
    this.#revising = sentence.confirmed || sentence.given;
    this.#pointing.open(source);
    this.field.value = sentence.text;
    this.field.focus({ preventScroll: true });
    this.field.setSelectionRange(sentence.text.length, sentence.text.length);
    this.#draw();
    this.refresh();
  }

  /**
   * Puts a text in place of a stretch of the field, at the cost of one stroke, so that Ctrl+Z can undo it.
   * @param {string} text
   */
  put(text, from = 0, to = this.field.value.length) {
    const { keystrokes } = this.#sentence;
    this.field.focus();
    this.field.setSelectionRange(from, to);
    if (!document.execCommand("insertText", false, text)) this.field.setRangeText(text, from, to, "end");
    this.#sentence.keystrokes = keystrokes;
    this.#edited(1);
  }

  /** Asks for the completion of what is typed. One question is out at a time, and the next is about the latest text. */
  async refresh() {
    this.#outdated = true;
    if (this.#asking) return;
    this.#asking = true;
    clearTimeout(this.#retry);
    this.box.dataset.waiting = "";
    try {
      // Lets the edits of one key press settle into one question.
      await Promise.resolve();
      this.#outdated = false;
      const sentence = this.#sentence;
      const completion = await this.#desk.complete(sentence);
      withdraw("model");
      if (sentence === this.#sentence && completion.text.startsWith(sentence.text)) this.#show(completion);
    } catch (error) {
      report("model", "No proposal", error);
      if (!isTooLong(error)) this.#retry = setTimeout(() => this.refresh(), RETRY_MILLISECONDS);
    }
    this.#asking = false;
    if (this.#outdated) this.refresh();
    else {
      delete this.box.dataset.waiting;
      for (const resolve of this.#awaitingAnswer.splice(0)) resolve();
    }
  }

  /** Ends when no question is out. */
  async answered() {
    if (this.#asking) await new Promise((resolve) => this.#awaitingAnswer.push(() => resolve(undefined)));
  }

  /** All that the field shows, grey included. */
  get shown() {
    return this.field.value + this.#rest;
  }

  /** @param {Completion} completion */
  #show(completion) {
    if (JSON.stringify(completion) === JSON.stringify(this.#completion)) return;
    this.#completion = completion;
    this.#draw();
  }

  /** The grey text. It shows only while the caret is at the end of a draft. */
  get #rest() {
    const { value, selectionStart } = this.field;
    const offered = !this.#sentence.confirmed && !this.#dismissed && !this.#revising && !this.#composing;
    const fits = selectionStart === value.length && this.#completion.text.startsWith(value);
    return offered && fits ? this.#completion.text.slice(value.length) : "";
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    // Safari ends a composition before the key that ends it arrives, with this code.
    if (event.isComposing || event.keyCode === 229) return;
    const action = this.#actionFor(event);
    if (action) {
      event.preventDefault();
      action();
    } else if (movesCaret(event)) {
      this.#spend();
    }
  }

  /** @param {KeyboardEvent} event */
  #actionFor({ key, altKey, ctrlKey, metaKey, shiftKey }) {
    const rest = this.#rest;
    if (shiftKey) return undefined;
    if (altKey) return key === "ArrowDown" ? () => this.#pointing.enter() : undefined;
    if (key === "Enter") return () => this.#confirm(ctrlKey || metaKey ? "" : rest);
    if (ctrlKey || metaKey) return undefined;
    if (key === "Tab" && this.#revising) return () => this.#stopRevising();
    if (key === "Tab") return () => this.#take(this.#nextWord(rest));
    if (rest && key === "ArrowRight") return () => this.#take([...rest][0]);
    if (rest && key === "End") return () => this.#take(rest);
    return key === "Delete" && this.field.selectionStart === this.field.value.length
      ? () => this.#dismiss()
      : undefined;
  }

  /**
   * The rest up to the end of the word in hand, with the spaces after it.
   * @param {string} rest
   */
  #nextWord(rest) {
    const typed = this.field.value.length;
    const word = WORDS.segment(this.field.value + rest).containing(typed + rest.search(/\S|$/));
    const end = word ? word.index + word.segment.length - typed : rest.length;
    return rest.slice(0, end) + rest.slice(end).match(/^\s*/)?.[0];
  }

  /** @param {string} text */
  #take(text) {
    if (text) this.put(text, this.field.value.length);
  }

  /** @param {MouseEvent} event */
  #click(event) {
    const word = this.#pointing.wordUnder(event);
    const typed = this.field.value.length;
    if (word && word.to > typed && this.#rest) this.#take(this.#completion.text.slice(typed, word.to));
    else if (typed > 0) this.#spend();
  }

  /**
   * @param {Word} word
   * @param {string} text
   */
  #replace({ from, to }, text) {
    const typed = this.field.value.length;
    const lead = this.#completion.text.slice(typed, from);
    this.put(lead + text, Math.min(from, typed), Math.min(to, typed));
  }

  #stopRevising() {
    this.#revising = false;
    this.#draw();
  }

  #dismiss() {
    this.#dismissed = true;
    this.#spend();
    this.#draw();
  }

  /** @param {boolean} composing */
  #compose(composing) {
    this.#composing = composing;
    this.#draw();
    if (!composing) this.refresh();
  }

  /** Counts a stroke that changes no text. Looking through a confirmed sentence is free. */
  #spend() {
    if (this.#sentence.confirmed) return;
    this.#sentence.keystrokes++;
    this.#desk.changed();
  }

  /** @param {number} strokes */
  #edited(strokes) {
    const text = this.field.value;
    const { words, text: completed } = this.#completion;
    if (!completed.startsWith(text)) {
      // Until the answer comes, only the words before the edit keep their meaning.
      this.#completion = { text, words: words.filter((word) => text.startsWith(completed.slice(0, word.to))) };
    }
    Object.assign(this.#sentence, { text, confirmed: false, keystrokes: this.#sentence.keystrokes + strokes });
    this.#dismissed = false;
    // At most a letter is left when the translator starts again.
    if (text.length <= 1) this.#revising = false;
    this.#desk.changed();
    this.#draw();
    if (!this.#composing) this.refresh();
  }

  /** @param {string} rest the grey text that goes with it: never any that the translator has not seen */
  #confirm(rest) {
    const sentence = this.#sentence;
    if (!sentence.confirmed) {
      const whole = this.field.value + rest;
      // Tab leaves a space after a word, which only a source that ends in one has asked for.
      const text = /\s$/.test(sentence.source) ? whole : whole.trimEnd();
      if (!text.trim()) return;
      Object.assign(sentence, { text, confirmed: true, keystrokes: sentence.keystrokes + 1 });
      this.#desk.changed();
    }
    this.#desk.confirmed();
  }

  #draw() {
    const typed = this.field.value;
    const rest = this.#rest;
    const shown = typed + rest;
    const words = this.#completion.words.filter((word) => word.to <= shown.length);
    const grey = element(
      "span",
      { className: "rest" },
      ...this.#pointing.cut(shown, words, typed.length, shown.length),
    );
    // The field knows nothing of the grey, so a half-typed word must be able to break where it ends.
    byId("mirror").replaceChildren(...this.#pointing.cut(shown, words, 0, typed.length), element("wbr", {}), grey);
    if (byId("spoken").textContent !== rest) byId("spoken").textContent = rest;
    this.#pointing.follow(words);
  }
}
