import { isTooLong } from "./server.js";

/** @import { Completion, Sentence } from "./server.js" */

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
  #arrived;

  /**
   * @param {Sentence[]} sentences
   * @param {(source: string, prefix: string) => Promise<Completion>} complete
   * @param {(index: number) => void} arrived
   */
  constructor(sentences, complete, arrived) {
    this.#sentences = sentences;
    this.#complete = complete;
    this.#arrived = arrived;
  }

  /**
   * The latest proposal for a sentence, if it goes on from what is typed.
   * @param {number} index
   */
  of(index) {
    const { text, confirmed } = this.#sentences[index];
    const completion = this.#completions.get(index);
    return !confirmed && completion?.text.startsWith(text) ? completion : undefined;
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
   * What a sentence goes out with: its own text, or for a draft that text and the model's rest. Nothing leaves it as
   * the file has it.
   * @param {number} index
   */
  async whole(index) {
    const { source, text, confirmed, given, keystrokes } = this.#sentences[index];
    if (given && keystrokes === 0) return "";
    if (confirmed || (given && text)) return text;
    const known = this.#fresh.has(index) ? this.of(index) : undefined;
    try {
      return (known ?? (await this.#complete(source, text))).text;
    } catch (error) {
      if (isTooLong(error)) return text;
      throw error;
    }
  }

  async #work() {
    if (this.#working) return;
    this.#working = true;
    for (let index = this.#next(); index !== Infinity; index = this.#next()) {
      const { source, text } = this.#sentences[index];
      this.#fresh.add(index);
      // A row can do without its proposal; the editor says what is wrong once the sentence is in hand.
      const completion = await this.#complete(source, text).catch(() => undefined);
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
