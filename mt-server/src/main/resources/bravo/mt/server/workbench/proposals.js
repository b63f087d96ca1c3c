import { complete, finish, isTooLong } from "./server.js";

/** @import { Completion, Opened } from "./server.js" */

const AT_ONCE = 4;

/** The model's proposals for the sentences that are not in hand. Only those in view are asked for, one at a time. */
export class Proposals {
  /** @type {Map<number, Completion>} */
  #completions = new Map();
  /** @type {Set<number>} the sentences whose proposals reflect all that the model has learned */
  #fresh = new Set();
  /** @type {Set<number>} */
  #inView = new Set();
  #working = false;
  #sentences;
  #complete;
  #finish;
  #arrived;

  /**
   * @param {Opened} opened
   * @param {(index: number) => void} arrived
   */
  constructor(opened, arrived) {
    this.#sentences = opened.sentences;
    this.#complete = complete.bind(null, opened);
    this.#finish = finish.bind(null, opened);
    this.#arrived = arrived;
  }

  /**
   * The latest proposal for a sentence, if it goes on from what is typed.
   * @param {number} index
   */
  of(index) {
    const { text, confirmed, given } = this.#sentences[index];
    const completion = this.#completions.get(index);
    return !confirmed && !given && completion?.text.startsWith(text) ? completion : undefined;
  }

  /**
   * @param {number} index
   * @param {boolean} inView
   */
  see(index, inView) {
    if (inView) this.#inView.add(index);
    else this.#inView.delete(index);
    this.#work();
  }

  /** @param {number} [index] the sentence whose draft has changed; without one, the model has */
  outdate(index) {
    if (index === undefined) this.#fresh.clear();
    else this.#fresh.delete(index);
    this.#work();
  }

  /**
   * The translations that the document goes out with.
   * @param {(done: number) => void} progress
   */
  async all(progress) {
    const translations = [];
    for (let from = 0; from < this.#sentences.length; from += AT_ONCE) {
      if (from % (10 * AT_ONCE) === 0) progress(from);
      const some = this.#sentences.slice(from, from + AT_ONCE);
      const asked = some.map(async ({ confirmed }, at) => ({ confirmed, text: await this.#whole(from + at) }));
      translations.push(...(await Promise.all(asked)));
    }
    return translations;
  }

  /**
   * What a sentence goes out with: its own text, or for a draft that text and the model's rest. Nothing leaves it as
   * the file has it.
   * @param {number} index
   */
  async #whole(index) {
    const { text, confirmed, given, keystrokes } = this.#sentences[index];
    if (given && keystrokes === 0) return "";
    if (confirmed || given) return text;
    try {
      return (await this.#finish(this.#sentences[index])).text;
    } catch (error) {
      if (isTooLong(error)) return text;
      throw error;
    }
  }

  async #work() {
    if (this.#working) return;
    this.#working = true;
    for (let index = this.#next(); index !== Infinity; index = this.#next()) {
      this.#fresh.add(index);
      // A row can do without its proposal; the editor says what is wrong once the sentence is in hand.
      const completion = await this.#complete(this.#sentences[index]).catch(() => undefined);
      if (completion) this.#completions.set(index, completion);
      else this.#completions.delete(index);
      this.#arrived(index);
    }
    this.#working = false;
  }

  #next() {
    return Math.min(...[...this.#inView].filter((at) => !this.#fresh.has(at) && !this.#sentences[at].confirmed));
  }
}
