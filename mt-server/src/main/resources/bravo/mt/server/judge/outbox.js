import { call } from "../web/dom.js";

/** @typedef {{category: string, correction: string}} Verdict */

const RETRY_MILLISECONDS = 1000;
const POLL_MILLISECONDS = 20;
const PREFIX = "unsaved ";

/** @param {number} milliseconds */
const pause = (milliseconds) => new Promise((resume) => setTimeout(resume, milliseconds));

/** The verdicts that the disk does not have yet. The browser keeps them, so they outlive both server and page. */
export class Outbox {
  /** @type {Map<string, Verdict>} */
  waiting = new Map();
  /** Why the last try failed, if it did. */
  trouble = "";
  #sending = false;
  #changed;

  /** @param {() => void} changed called when `waiting` or `trouble` changes */
  constructor(changed) {
    this.#changed = changed;
  }

  /**
   * The verdict on an item that an earlier page could not save.
   * @param {string} id
   * @returns {Verdict | null}
   */
  leftOver(id) {
    return JSON.parse(localStorage.getItem(PREFIX + id) ?? "null");
  }

  /**
   * @param {string} id
   * @param {Verdict} verdict
   */
  post(id, verdict) {
    this.waiting.set(id, verdict);
    localStorage.setItem(PREFIX + id, JSON.stringify(verdict));
    this.#changed();
    if (!this.#sending) this.#send();
  }

  /** Waits until everything is saved, or something cannot be. */
  async settled() {
    while (this.waiting.size > 0 && !this.trouble) await pause(POLL_MILLISECONDS);
  }

  /** Sends one verdict at a time, so that a later one on an item never overtakes an earlier. */
  async #send() {
    this.#sending = true;
    while (this.waiting.size > 0) {
      const [[id, verdict]] = this.waiting;
      const isLatest = () => this.waiting.get(id) === verdict;
      this.trouble = await call("api/verdicts", { id, ...verdict }).then(
        () => "",
        (error) => error.message,
      );
      if (isLatest()) {
        this.waiting.delete(id);
        // A verdict that the server refuses goes to the back, and holds up no other.
        if (this.trouble) this.waiting.set(id, verdict);
        else localStorage.removeItem(PREFIX + id);
      }
      this.#changed();
      if (this.trouble) await pause(RETRY_MILLISECONDS);
    }
    this.#sending = false;
  }
}
