import { byId, element } from "../web/dom.js";
import { edits } from "./edits.js";

/**
 * @typedef {import("./outbox.js").Verdict & {id: string, line: number, source: string, references: string[],
 *   output: string, exact: boolean}} Item
 */

export const editor = /** @type {HTMLTextAreaElement} */ (byId("correction"));
export const choices = [...byId("categories").querySelectorAll("button")];

/** @param {Item} item */
const draftKey = (item) => `draft ${item.id}`;

/**
 * The correction in the editor as the store will hold it, which is empty if the output is unchanged.
 * @param {Item} item
 */
export function correction(item) {
  const text = editor.value.replace(/[\t\n\r]/g, " ").normalize();
  return text === item.output || text.trim() === "" ? "" : text;
}

/**
 * Keeps what is typed in the browser until a verdict takes it.
 * @param {Item} item
 */
export function keepDraft(item) {
  if (editor.value === (item.correction || item.output)) dropDraft(item);
  else localStorage.setItem(draftKey(item), editor.value);
  showEdits(item);
}

/** @param {Item} item */
export function hasDraft(item) {
  return localStorage.getItem(draftKey(item)) !== null;
}

/** @param {Item} item */
export function dropDraft(item) {
  localStorage.removeItem(draftKey(item));
}

/**
 * @param {Item} item
 * @param {Item[]} items all of them
 */
export function showItem(item, items) {
  const rivals = items.filter((each) => each.line === item.line);
  const which = rivals.length > 1 ? `, output ${rivals.indexOf(item) + 1} of ${rivals.length}` : "";
  byId("place").textContent = `Sentence ${item.line}${which}`;
  byId("source").textContent = item.source;
  byId("references").replaceChildren(...item.references.map((text) => element("p", { dir: "auto" }, text)));
  const text = localStorage.getItem(draftKey(item)) ?? (item.correction || item.output);
  if (editor.value !== text) editor.value = text;
  editor.disabled = item.exact;
  for (const choice of choices) {
    choice.ariaPressed = String(choice.value === item.category);
    choice.disabled = item.exact;
  }
  showEdits(item);
  showHint(item);
}

/** @param {Item} item */
export function showHint(item) {
  const editing =
    "Correct it until it is exact or alternate. Enter saves; Esc returns to the categories; " +
    "Ctrl+Enter puts in the reference.";
  const choosing = item.exact ? "This equals a reference, so it is filled in." : "Press 1 to 5.";
  byId("hint").textContent = document.activeElement === editor ? editing : choosing;
}

/** @param {Item} item */
function showEdits(item) {
  const goal = correction(item);
  const { runs, strokes } = goal ? edits(item.output, goal) : { runs: [], strokes: 0 };
  byId("strokes").textContent = `${strokes} ${strokes === 1 ? "stroke" : "strokes"}`;
  byId("edits").replaceChildren(...runs.map((run) => element(run.kind, {}, run.letters.join(""))));
}
