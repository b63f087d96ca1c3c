import { byId, element } from "../web/dom.js";
import { marked } from "./marks.js";
import { concordance, Refusal, reference } from "./server.js";

/** @import { Languages } from "./server.js" */

const PAUSE_MILLISECONDS = 150;

/** Fuzzy matches, the glossary and the concordance. Each shows only the answer to its latest question. */
export class Side {
  #phrase = /** @type {HTMLInputElement} */ (byId("phrase"));
  #sentenceAsked = 0;
  #phraseAsked = 0;
  #timer = 0;
  #source = "";
  #languages;
  #take;

  /**
   * @param {Languages} languages
   * @param {(text: string) => void} take puts a match's translation in the field
   */
  constructor(languages, take) {
    this.#languages = languages;
    this.#take = take;
    this.#phrase.addEventListener("input", () => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#cite(), PAUSE_MILLISECONDS);
    });
    byId("search").addEventListener("submit", (event) => {
      event.preventDefault();
      this.#cite();
    });
  }

  /** @param {string} source */
  async show(source) {
    const asked = ++this.#sentenceAsked;
    if (source !== this.#source) for (const id of ["matches", "terms"]) byId(id).replaceChildren();
    this.#source = source;
    const found = await reference(this.#languages, source).catch((/** @type {Error} */ error) => error);
    if (asked !== this.#sentenceAsked) return;
    if (found instanceof Error) return list("matches", [], excuse(found));
    const matches = found.matches.map(({ percent, pair }) =>
      element(
        "button",
        { type: "button", className: "pair", title: "Use this translation", onclick: () => this.#take(pair.target) },
        element("small", {}, `${percent}%${pair.added ? " · added" : ""}`),
        ...this.#sides([pair.source], [pair.target]),
      ),
    );
    const terms = found.terms.map((term) => this.#pair([term.source], [term.target]));
    list("matches", matches, "None in the memory.");
    list("terms", terms, "No terms in this sentence.");
  }

  /** @param {string} phrase */
  search(phrase) {
    this.#phrase.value = phrase.trim();
    this.#cite();
  }

  async #cite() {
    clearTimeout(this.#timer);
    const asked = ++this.#phraseAsked;
    const phrase = this.#phrase.value.trim();
    if (!phrase) return byId("citations").replaceChildren();
    const found = await concordance(this.#languages, phrase).catch((/** @type {Error} */ error) => error);
    if (asked !== this.#phraseAsked) return;
    if (found instanceof Error) return list("citations", [], excuse(found));
    const citations = found.map(({ pair, phrase: place, translation }) =>
      this.#pair(marked(pair.source, [place]), marked(pair.target, translation)),
    );
    list("citations", citations, "Not in the memory.");
  }

  /**
   * @param {(Node | string)[]} source
   * @param {(Node | string)[]} target
   */
  #pair(source, target) {
    return element("div", { className: "pair" }, ...this.#sides(source, target));
  }

  /**
   * @param {(Node | string)[]} source
   * @param {(Node | string)[]} target
   */
  #sides(source, target) {
    return [
      element("span", { className: "faint", dir: "auto", lang: this.#languages.source }, ...source),
      element("span", { dir: "auto", lang: this.#languages.target }, ...target),
    ];
  }
}

/** @param {Error} error */
function excuse(error) {
  const guarded = error instanceof Refusal && (error.status === 401 || error.status === 403);
  return guarded ? "This server keeps its memory private." : `Not available: ${error.message}`;
}

/**
 * @param {string} id
 * @param {HTMLElement[]} items
 * @param {string} otherwise what to say if there are none
 */
function list(id, items, otherwise) {
  const rows = items.map((item) => element("li", {}, item));
  byId(id).replaceChildren(...(rows.length > 0 ? rows : [element("li", { className: "faint" }, otherwise)]));
}
