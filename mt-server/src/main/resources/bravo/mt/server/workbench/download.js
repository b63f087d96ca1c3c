import { byId, element } from "../web/dom.js";

/** @import { Opened, Shelf, Translation } from "./server.js" */

const NUMBERS_SHOWN = 10;

/**
 * Downloads a document. If a sentence is unfinished or flagged, or the file will not hold it as it is, asks first.
 * @param {Shelf} shelf
 * @param {Opened} opened
 * @param {Translation[]} rows what each row shows
 * @param {number[]} unsaved the sentences whose edits were refused
 */
export async function download(shelf, opened, rows, unsaved) {
  const { changed, marked, flagged } = await shelf.check(opened, rows);
  /** @type {(test: (row: Translation, index: number) => boolean) => number[]} */
  const where = (test) => rows.flatMap((row, index) => (test(row, index) ? [index] : []));
  const grey = where(({ text }, index) => text !== opened.sentences[index].text);
  const empty = where(({ text }) => !text.trim());
  const mark = /\.pot?$/i.test(opened.name) ? "fuzzy" : "for review";
  const lines = [
    line(
      where(({ confirmed }) => !confirmed),
      "not confirmed",
    ),
    line(grey, "going out with the model's grey text"),
    line(empty, "empty, and will stay as in the original file"),
    line(changed, "going to be changed, to keep the source's code and placeholders valid"),
    line(
      flagged.filter((index) => !changed.includes(index)),
      "flagged by the checks",
    ),
    line(marked, `going to be marked ${mark}`),
    line(unsaved, "not saved, and another window has saved a different text"),
  ].flat();
  if (lines.length > 0 && !(await agrees(lines))) return;
  const href = URL.createObjectURL(await shelf.write(opened, rows));
  const name = opened.name.replace(/(\.[^.]*)?$/, (ending) => `.${opened.target}${ending}`);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * A list item that counts some sentences and gives their numbers; none if there are none.
 * @param {number[]} indices
 * @param {string} state
 */
function line(indices, state) {
  if (indices.length === 0) return [];
  const count = indices.length === 1 ? "1 sentence is" : `${indices.length} sentences are`;
  const numbers = indices.slice(0, NUMBERS_SHOWN).map((index) => index + 1);
  const which = `No. ${numbers.join(", ")}${indices.length > NUMBERS_SHOWN ? ", …" : ""}`;
  return [element("li", {}, `${count} ${state}. `, element("span", { className: "faint" }, which))];
}

/** @param {HTMLElement[]} lines */
async function agrees(lines) {
  const dialog = /** @type {HTMLDialogElement} */ (byId("review"));
  byId("findings").replaceChildren(...lines);
  dialog.returnValue = "";
  dialog.showModal();
  await new Promise((resolve) => dialog.addEventListener("close", resolve, { once: true }));
  return dialog.returnValue === "download";
}

for (const button of byId("review").querySelectorAll("button")) {
  button.addEventListener("click", () => button.closest("dialog")?.close(button.value));
}
