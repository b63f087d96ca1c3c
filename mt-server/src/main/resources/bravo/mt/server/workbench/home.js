import { byId, element } from "../web/dom.js";
import { attempt, report } from "./troubles.js";
import { forget } from "./unsaved.js";

/** @import { Languages, Shelf, Summary } from "./server.js" */

const WARNINGS = "bravo.warnings";
const NAME_WORDS = 6;
const NAME_LETTERS = 40;

/**
 * The first page: a new document from a text or a file, and the list of the others.
 * @param {Shelf} shelf
 * @param {Languages[]} pairs
 */
export async function showHome(shelf, pairs) {
  const choice = /** @type {HTMLSelectElement} */ (byId("languages"));
  const text = /** @type {HTMLTextAreaElement} */ (byId("text"));
  const picker = /** @type {HTMLInputElement} */ (byId("file"));
  const start = (/** @type {File} */ file) => startDocument(shelf, pairs[choice.selectedIndex], file);
  choice.append(...pairs.map((pair) => element("option", {}, direction(pair))));
  byId("start").addEventListener("submit", (event) => {
    event.preventDefault();
    if (text.value.trim()) start(new File([text.value], `${nameFor(text.value)}.txt`));
    else text.focus();
  });
  text.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) text.form?.requestSubmit();
  });
  byId("pick").addEventListener("click", () => picker.click());
  picker.addEventListener("change", async () => {
    if (picker.files?.[0]) await start(picker.files[0]);
    picker.value = "";
  });
  onDrop(start);
  byId("home").hidden = false;
  text.focus();
  await showDocuments(shelf);
}

/**
 * @param {Shelf} shelf
 * @param {Languages} languages
 * @param {File} file
 */
export function startDocument(shelf, languages, file) {
  return attempt("start", `${file.name} could not be opened`, async () => {
    const { id, warnings } = await shelf.add(languages, file);
    sessionStorage.setItem(WARNINGS, warnings.join("; "));
    location.assign(address(id));
  });
}

/** Shows, once, what the server said of the document that was just started. */
export function showWarnings() {
  const warnings = sessionStorage.getItem(WARNINGS);
  if (warnings) report("file", `Take care: ${warnings}`);
  sessionStorage.removeItem(WARNINGS);
}

/** @param {(file: File) => void} action what to do with a file that is dropped anywhere on the page */
export function onDrop(action) {
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  addEventListener("dragleave", () => document.body.classList.remove("dropping"));
  addEventListener("drop", (event) => {
    document.body.classList.remove("dropping");
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    action(file);
  });
}

/** @param {Shelf} shelf */
async function showDocuments(shelf) {
  const documents = await shelf.list();
  byId("documents").replaceChildren(...documents.map((summary) => entry(shelf, summary)));
  byId("library").hidden = documents.length === 0;
}

/**
 * @param {Shelf} shelf
 * @param {Summary} summary
 */
function entry(shelf, summary) {
  const { id, name, sentences, confirmed, fault } = summary;
  const changed = new Date(summary.changed).toLocaleString("en", { dateStyle: "medium", timeStyle: "short" });
  const facts = fault || `${direction(summary)} · ${confirmed} of ${sentences} confirmed · ${changed}`;
  const remove = async () => {
    if (!confirm(`Delete “${name}” and its translation? What the memory has learned from it stays.`)) return;
    await attempt("delete", `${name} could not be deleted`, async () => {
      await shelf.remove(id);
      forget(id);
      await showDocuments(shelf);
      byId("text").focus();
    });
  };
  return element(
    "li",
    {},
    element("div", {}, element("a", { href: address(id) }, name), element("p", { className: "faint" }, facts)),
    element("progress", { max: sentences || 1, value: confirmed, ariaLabel: `Progress of ${name}` }),
    element("button", { type: "button", ariaLabel: `Delete ${name}`, onclick: remove }, "Delete"),
  );
}

/** @param {string} id */
function address(id) {
  return `?${new URLSearchParams({ document: id })}`;
}

/** @param {string} text */
function nameFor(text) {
  const words = text.match(/[\p{L}\p{M}\p{N}'’-]+/gu) ?? ["text"];
  return [...words.slice(0, NAME_WORDS).join(" ")].slice(0, NAME_LETTERS).join("");
}

/** @param {Languages} languages */
function direction({ source, target }) {
  return `${languageName(source)} → ${languageName(target)}`;
}

/** @param {string} code */
function languageName(code) {
  try {
    return new Intl.DisplayNames("en", { type: "language" }).of(code);
  } catch {
    return code;
  }
}
