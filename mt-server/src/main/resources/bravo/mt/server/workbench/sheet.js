import { byId, element } from "../web/dom.js";
import { layOut } from "./blocks.js";
import { download } from "./download.js";
import { Editor } from "./editor.js";
import { Flags } from "./flags.js";
import { tally } from "./keystrokes.js";
import { Outbox } from "./outbox.js";
import { Proposals } from "./proposals.js";
import { complete } from "./server.js";
import { Side } from "./side.js";
import { attempt } from "./troubles.js";

/** @import { Opened, Shelf } from "./server.js" */

const TYPING_PAUSE_MILLISECONDS = 600;

/** An open document: a row for each sentence, with the editor in one of them. */
export class Sheet {
  #active = 0;
  #downloading = false;
  /** Whether the sentence in hand has changed too recently to be checked. */
  #typing = false;
  #pause = 0;
  #shelf;
  #opened;
  #rows;
  #proposals;
  #flags;
  #outbox;
  #editor;
  #side;

  /**
   * @param {Shelf} shelf
   * @param {Opened} opened
   */
  constructor(shelf, opened) {
    this.#shelf = shelf;
    this.#opened = opened;
    this.#proposals = new Proposals(opened, (index) => this.#draw(index));
    this.#flags = new Flags(
      opened,
      (index) => (index === this.#active && this.#typing ? undefined : this.#shown(index)),
      (index) => this.#rows[index].flags,
    );
    this.#editor = new Editor({
      complete: complete.bind(null, opened),
      changed: () => this.#changed(),
      confirmed: () => this.#advance(),
    });
    this.#side = new Side(opened, (text) => this.#editor.put(text));
    this.#outbox = new Outbox(shelf, opened, {
      learned: () => this.#learned(),
      replaced: (index) => this.#replaced(index),
    });
    this.#rows = opened.sentences.map((_, index) => this.#row(index));
  }

  show() {
    const { name, sentences, target } = this.#opened;
    document.title = `${name} · Bravo`;
    byId("name").textContent = name;
    for (const id of ["work", "tools", "progress", "keys"]) byId(id).hidden = false;
    for (const index of this.#rows.keys()) this.#fill(index);
    const rows = this.#rows.map(({ row }) => row);
    layOut(byId("sentences"), rows, (index, inView) => {
      this.#proposals.see(index, inView);
      this.#flags.see(index, inView);
    });
    this.#editor.field.lang = target;
    byId("download").addEventListener("click", () => this.#download());
    document.addEventListener("keydown", (event) => this.#press(event));
    const last = Number(sessionStorage.getItem(this.#placeKey) ?? sentences.findIndex((each) => !each.confirmed));
    this.#open(last);
    this.#rows[this.#active].row.scrollIntoView({ block: "center" });
    this.#count();
  }

  get #placeKey() {
    return `bravo.place.${this.#opened.id}`;
  }

  /** @param {number} index */
  #row(index) {
    const { sentences, source: from } = this.#opened;
    const number = element("span", { className: "number" }, String(index + 1));
    const source = element("p", { className: "source", dir: "auto", lang: from }, sentences[index].source);
    const translation = element("div", { className: "translation", dir: "auto" });
    const flags = element("ul", { className: "flags" });
    const row = element("li", { className: "sentence", value: index + 1 }, number, source, translation, flags);
    row.addEventListener("click", (event) => {
      const selected = getSelection();
      if (selected && source.contains(selected.anchorNode) && String(selected).trim()) this.#side.search(`${selected}`);
      else if (index !== this.#active && event.target instanceof Node && row.contains(event.target)) this.#open(index);
    });
    return { row, source, translation, flags };
  }

  /** @param {number} wanted */
  #open(wanted) {
    const index = Math.max(0, Math.min(wanted, this.#rows.length - 1));
    const left = this.#active;
    const { row, source, translation } = this.#rows[index];
    this.#active = index;
    this.#checkAfterPause();
    this.#rows[left].row.classList.remove("active");
    row.classList.add("active");
    this.#rows[left].flags.ariaLive = null;
    this.#rows[index].flags.ariaLive = "polite";
    translation.replaceChildren(this.#editor.box);
    this.#draw(left);
    this.#editor.field.ariaLabel = `Translation of sentence ${index + 1}: ${source.textContent}`;
    this.#editor.open(this.#opened.sentences[index], source, this.#proposals.of(index));
    row.scrollIntoView({ block: "nearest" });
    sessionStorage.setItem(this.#placeKey, String(index));
    this.#proposals.outdate(left);
    this.#side.show(this.#opened.sentences[index].source);
  }

  /**
   * The translation in a row, grey text included.
   * @param {number} index
   */
  #shown(index) {
    if (index === this.#active) return this.#editor.shown;
    return this.#proposals.of(index)?.text ?? this.#opened.sentences[index].text;
  }

  #checkAfterPause() {
    this.#typing = true;
    clearTimeout(this.#pause);
    const pause = setTimeout(async () => {
      await this.#editor.answered();
      if (pause !== this.#pause) return;
      this.#typing = false;
      this.#flags.update();
    }, TYPING_PAUSE_MILLISECONDS);
    this.#pause = pause;
  }

  /** @param {number} index */
  #draw(index) {
    if (index !== this.#active) this.#fill(index);
    this.#flags.update();
  }

  /** @param {number} index */
  #fill(index) {
    const { text, confirmed } = this.#opened.sentences[index];
    const { row, translation } = this.#rows[index];
    const rest = this.#proposals.of(index)?.text ?? "";
    row.classList.toggle("confirmed", confirmed);
    translation.lang = this.#opened.target;
    translation.replaceChildren(text, element("span", { className: "rest" }, rest));
  }

  #changed() {
    const { classList } = this.#rows[this.#active].row;
    const wasConfirmed = classList.contains("confirmed");
    this.#outbox.add(this.#active);
    this.#checkAfterPause();
    if (classList.toggle("confirmed", this.#opened.sentences[this.#active].confirmed) !== wasConfirmed) this.#count();
  }

  /** Goes to the next sentence that is not confirmed, from the top if none is below. */
  #advance() {
    const { sentences } = this.#opened;
    const below = sentences.findIndex((each, index) => index > this.#active && !each.confirmed);
    const next = below >= 0 ? below : sentences.findIndex((each) => !each.confirmed);
    this.#open(next >= 0 ? next : this.#active);
    if (next < 0) byId("download").focus();
  }

  /** @param {number} index */
  #replaced(index) {
    this.#fill(index);
    if (index === this.#active) this.#open(index);
    this.#proposals.outdate(index);
    this.#flags.update();
    this.#count();
  }

  #learned() {
    this.#proposals.outdate();
    this.#editor.refresh();
    this.#checkAfterPause();
    this.#side.show(this.#opened.sentences[this.#active].source);
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    if (event.isComposing || event.altKey || event.shiftKey) return;
    const { field } = this.#editor;
    const command = event.ctrlKey || event.metaKey;
    if (command && event.key === "s") this.#download();
    else if (command || byId("review").hasAttribute("open")) return;
    else if (event.key === "PageDown") this.#open(this.#active + 1);
    else if (event.key === "PageUp") this.#open(this.#active - 1);
    else if (event.key === "Escape") (event.target === field ? byId("phrase") : field).focus();
    else return;
    event.preventDefault();
  }

  #count() {
    const { sentences } = this.#opened;
    const done = sentences.filter((each) => each.confirmed).length;
    const { used, unaided } = tally(sentences);
    const saved = unaided - used;
    const share = element("b", {}, `${Math.round((100 * saved) / unaided)}%`);
    byId("count").textContent = `${done} of ${sentences.length} confirmed`;
    Object.assign(byId("progress"), { max: sentences.length, value: done });
    byId("done").hidden = done < sentences.length;
    byId("keystrokes").replaceChildren(...(unaided ? [`${saved} of ${unaided} keystrokes saved, `, share] : []));
  }

  async #download() {
    if (this.#downloading) return;
    this.#downloading = true;
    const { sentences } = this.#opened;
    await attempt("download", "The translation could not be written", async () => {
      // Saving a confirmed sentence changes the proposals, so it comes first.
      await this.#outbox.send();
      await this.#proposals.fillAll((done) => {
        byId("download").textContent = `Translating, ${Math.floor((100 * done) / sentences.length)}%`;
      });
      await this.#editor.answered();
      byId("download").textContent = "Download";
      const rows = sentences.map(({ confirmed }, index) => ({ text: this.#shown(index), confirmed }));
      await download(this.#shelf, this.#opened, rows, this.#outbox.refused);
    });
    byId("download").textContent = "Download";
    this.#downloading = false;
  }
}
