import { byId, call } from "../web/dom.js";
import { choices, correction, dropDraft, editor, hasDraft, keepDraft, showHint, showItem } from "./card.js";
import { Outbox } from "./outbox.js";
import { resultsCard } from "./results.js";

/** @typedef {import("./card.js").Item} Item */
/** @typedef {import("./outbox.js").Verdict} Verdict */

const UNJUDGED = "unjudged";
const CORRECTED = ["different", "wrong", "ungrammatical"];

const correcting = /** @type {HTMLInputElement} */ (byId("correcting"));
/** @type {{judge: string, items: Item[]}} */
const { judge, items } = await call("api/items").catch((error) => {
  byId("trouble").textContent = `Cannot load the sentences: ${error.message}.`;
  throw error;
});
const outbox = new Outbox(showProgress);
/** @type {{index: number, before: Verdict}[]} */
const history = [];
let position = 0;
/** Whether the history already holds this visit to the item, so that one undo takes back category and correction. */
let remembered = false;

/** @param {Item} item */
const isUnjudged = (item) => item.category === UNJUDGED;

/** @param {Item} item */
const isOpen = (item) =>
  isUnjudged(item) || (correcting.checked && CORRECTED.includes(item.category) && !item.correction);

function showProgress() {
  const done = items.filter((item) => !isUnjudged(item)).length;
  const unsaved = outbox.waiting.size;
  Object.assign(byId("progress"), { max: items.length, value: done });
  byId("count").textContent = `${done} of ${items.length}`;
  byId("done").hidden = done < items.length;
  byId("undo").toggleAttribute("disabled", history.length === 0);
  const state = hasDraft(items[position]) ? "Correction not saved yet" : "Saved";
  byId("saved").textContent = unsaved ? `${unsaved} not saved yet` : state;
  const trouble =
    outbox.trouble &&
    `Not saved: ${outbox.trouble}. This browser keeps your work and tries again. ` +
      "If bravo judge has stopped, start it again on the same port.";
  if (byId("trouble").textContent !== trouble) byId("trouble").textContent = trouble;
}

/** @param {number} index */
function go(index) {
  // Leaving the editor saves its correction, which belongs to the item that is left.
  editor.blur();
  position = Math.max(0, Math.min(items.length - 1, index));
  remembered = false;
  show();
}

function show() {
  showItem(items[position], items);
  showProgress();
}

function typed() {
  keepDraft(items[position]);
  showProgress();
}

/** @param {(item: Item) => boolean} wanted */
function goToNext(wanted) {
  const later = items.findIndex((item, index) => index > position && wanted(item));
  const index = later >= 0 ? later : items.findIndex(wanted);
  go(index >= 0 ? index : position);
}

/** @type {(item: Item, verdict: Verdict) => void} */
function save(item, verdict) {
  Object.assign(item, verdict);
  outbox.post(item.id, verdict);
}

/** @param {string} category saved with the correction that the editor holds */
function give(category) {
  const item = items[position];
  const verdict = { category, correction: correction(item) };
  if (verdict.category !== item.category || verdict.correction !== item.correction) {
    if (!remembered)
      history.push({ index: position, before: { category: item.category, correction: item.correction } });
    remembered = true;
    save(item, verdict);
  }
  dropDraft(item);
  show();
}

/** @param {string} category */
function choose(category) {
  give(category);
  if (correcting.checked && CORRECTED.includes(category) && !items[position].correction) editor.focus();
  else goToNext(isUnjudged);
}

function undo() {
  const last = history.pop();
  if (last) {
    save(items[last.index], last.before);
    go(last.index);
  }
}

/** @param {KeyboardEvent} event */
function keyInEditor(event) {
  const item = items[position];
  if (event.isComposing || !["Enter", "Escape"].includes(event.key)) return;
  event.preventDefault();
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    editor.value = item.references[0];
    typed();
  } else if (event.key === "Enter" && !isUnjudged(item)) {
    goToNext(isUnjudged);
  } else {
    editor.blur();
  }
}

async function toggleResults() {
  const opening = Boolean(byId("results").hidden);
  try {
    if (opening) {
      await outbox.settled();
      byId("results").replaceChildren(...(await call("api/results")).systems.map(resultsCard));
    }
    byId("results").hidden = !opening;
    byId("judging").hidden = opening;
    byId("view").ariaPressed = String(opening);
    showProgress();
  } catch (error) {
    byId("trouble").textContent = `No results: ${/** @type {Error} */ (error).message}.`;
  }
}

/** @type {Record<string, HTMLElement>} */
const controls = {
  ...Object.fromEntries(choices.map((choice, index) => [index + 1, choice])),
  arrowleft: byId("previous"),
  arrowright: byId("next"),
  n: byId("open"),
  e: byId("edit"),
  u: byId("undo"),
  c: correcting,
  r: byId("view"),
};

/** @param {KeyboardEvent} event */
function keyOutsideEditor(event) {
  // A French keyboard has its digits on Shift, so the keys count by their place too.
  const control = controls[event.key.toLowerCase()] ?? controls[event.code.replace("Digit", "")];
  const held = event.repeat && !event.key.startsWith("Arrow");
  if (control?.offsetParent && !held && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    control.click();
  }
}

for (const choice of choices) choice.onclick = () => choose(choice.value);
byId("previous").onclick = () => go(position - 1);
byId("next").onclick = () => go(position + 1);
byId("open").onclick = () => goToNext(isOpen);
byId("edit").onclick = () => editor.focus();
byId("undo").onclick = undo;
byId("view").onclick = toggleResults;
editor.oninput = typed;
editor.onfocus = () => showHint(items[position]);
editor.onblur = () => (isUnjudged(items[position]) ? showHint(items[position]) : give(items[position].category));
document.onkeydown = (event) => (event.target === editor ? keyInEditor(event) : keyOutsideEditor(event));

for (const item of items) {
  const verdict = outbox.leftOver(item.id);
  if (verdict) save(item, verdict);
}
byId("judge").textContent = `judging as ${judge}`;
byId("judging").hidden = false;
go(items.findIndex((item) => isUnjudged(item) || hasDraft(item)));
