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
  /** @type {Promise<void> | undefined} */
  #working;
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
   * The proposal that a sentence's row shows. A row with a text of its own shows none.
   * @param {number} index
   */
  of(index) {
    return this.#isBlank(index) ? this.#completions.get(index) : undefined;
  }

  /** @param {number} index */
  #isBlank(index) {
    const { text, given } = this.#sentences[index];
    return text === "" && !given;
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
   * Brings the proposals of all rows up to date, in view or not.
   * @param {(done: number) => void} progress
   */
  async fillAll(progress) {
    for (let from = 0; from < this.#sentences.length; from += AT_ONCE) {
      if (from % (10 * AT_ONCE) === 0) progress(from);
      await Promise.all(this.#sentences.slice(from, from + AT_ONCE).map((_, at) => this.#fill(from + at)));
    }
    await this.#working;
  }

  /** @param {number} index */
  async #fill(index) {
    if (!this.#isBlank(index) || (this.#fresh.has(index) && this.#completions.has(index))) return;
    try {
      this.#completions.set(index, await this.#finish(this.#sentences[index]));
      this.#arrived(index);
    } catch (error) {
      if (!isTooLong(error)) throw error;
    }
  }

  #work() {
    this.#working ??= this.#askInView().then(() => {
      this.#working = undefined;
      if (this.#next() !== Infinity) this.#work();
    });
  }

  async #askInView() {
    for (let index = this.#next(); index !== Infinity; index = this.#next()) {
      this.#fresh.add(index);
      // A row can do without its proposal; the editor says what is wrong once the sentence is in hand.
      const completion = await this.#complete(this.#sentences[index]).catch(() => undefined);
      if (completion) this.#completions.set(index, completion);
      else this.#completions.delete(index);
      this.#arrived(index);
    }
  }

  #next() {
    return Math.min(...[...this.#inView].filter((at) => !this.#fresh.has(at) && this.#isBlank(at)));
  }
}
