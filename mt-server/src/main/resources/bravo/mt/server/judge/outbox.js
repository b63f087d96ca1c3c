import { call } from "../web/dom.js";

/** @typedef {{category: string, correction: string}} Verdict */
/** @typedef {Verdict & {replaces: string}} Change `replaces` has a line for each verdict that it may replace. */

const RETRY_MILLISECONDS = 1000;
const POLL_MILLISECONDS = 20;
const PREFIX = "unsaved ";

/** @param {number} milliseconds */
const pause = (milliseconds) => new Promise((resume) => setTimeout(resume, milliseconds));

/** @param {Verdict} verdict */
const asLine = (verdict) => `${verdict.category}\t${verdict.correction}`;

/** The verdicts that the disk does not have yet. The browser keeps them, so they outlive both server and page. */
export class Outbox {
  /** @type {Map<string, Change>} */
  waiting = new Map();
  /** Why the last try failed, if it did. */
  trouble = "";
  #sending = false;
  #changed;
  #refused;

  /**
   * @param {() => void} changed called when `waiting` or `trouble` changes
   * @param {(id: string, own: Verdict, stored: Verdict) => void} refused called when the store keeps a verdict that
   *   this page had not seen
   */
  constructor(changed, refused) {
    this.#changed = changed;
    this.#refused = refused;
  }

  /**
   * Sends the verdict on an item that an earlier page could not save, if there is one.
   * @param {string} id
   * @returns {Verdict | null}
   */
  resend(id) {
    const change = JSON.parse(localStorage.getItem(PREFIX + id) ?? "null");
    if (change) this.#queue(id, change);
    return change && { category: change.category, correction: change.correction };
  }

  /**
   * @param {string} id
   * @param {Verdict} verdict
   * @param {Verdict} before what the page showed until now
   */
  post(id, verdict, before) {
    // The store may or may not have got a verdict that is still waiting.
    const replaces = [this.waiting.get(id)?.replaces, asLine(before)].filter(Boolean).join("\n");
    this.#queue(id, { ...verdict, replaces });
  }

  /**
   * @param {string} id
   * @param {Change} change
   */
  #queue(id, change) {
    this.waiting.set(id, change);
    localStorage.setItem(PREFIX + id, JSON.stringify(change));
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
      const [[id, change]] = this.waiting;
      const answer = await call("api/verdicts", { id, ...change }).catch((error) => ({ error: error.message }));
      this.trouble = answer.error ?? "";
      if (this.waiting.get(id) === change) {
        this.waiting.delete(id);
        // A verdict that fails goes to the back, and holds up no other.
        if (this.trouble) this.waiting.set(id, change);
        else if (localStorage.getItem(PREFIX + id) === JSON.stringify(change)) localStorage.removeItem(PREFIX + id);
        if (answer.stored) this.#refused(id, change, answer.stored);
      }
      this.#changed();
      if (this.trouble) await pause(RETRY_MILLISECONDS);
    }
    this.#sending = false;
  }
}
