import { byId, call, element } from "../web/dom.js";
import { choices, correction, dropDraft, editor, hasDraft, keepDraft, showHint, showItem } from "./card.js";
import { Outbox } from "./outbox.js";
import { resultsCard } from "./results.js";

/** @typedef {import("./card.js").Item} Item */
/** @typedef {import("./outbox.js").Verdict} Verdict */

const UNJUDGED = "unjudged";
const CORRECTED = ["different", "wrong", "ungrammatical"];
/** The key under which a tab remembers, for a reload, the item whose text has the cursor. */
const EDITING = "editing";

const correcting = /** @type {HTMLInputElement} */ (byId("correcting"));
/** @type {{judge: string, items: Item[]}} */
const { judge, items } = await call("api/items").catch((error) => {
  byId("trouble").textContent = `Cannot load the sentences: ${error.message}.`;
  throw error;
});
const outbox = new Outbox(showProgress, showRefusal);
/** @type {{index: number, before: Verdict}[]} */
const history = [];
let position = 0;
/** Whether the history already holds this visit to the item, so that one undo takes back category and correction. */
let remembered = false;
/** How many verdicts this page has given. */
let given = 0;

/** @param {Item} item */
const isUnjudged = (item) => item.category === UNJUDGED;

/** @param {Item} item */
const isUncorrected = (item) => CORRECTED.includes(item.category) && !item.correction;

/** @param {Item} item */
const isOpen = (item) =>
  isUnjudged(item) || hasDraft(item) || (isUncorrected(item) && (correcting.checked || !items.some(isUnjudged)));

function showProgress() {
  const done = items.filter((item) => !isUnjudged(item)).length;
  const unsaved = outbox.waiting.size;
  Object.assign(byId("progress"), { max: items.length, value: done });
  byId("count").textContent = `${done} of ${items.length}`;
  const unfinished = items.filter((item) => isUncorrected(item) || hasDraft(item)).length;
  byId("done").hidden = done < items.length || unfinished > 0;
  byId("unfinished").hidden = done < items.length || unfinished === 0;
  byId("corrections").textContent = `${unfinished} ${unfinished === 1 ? "correction is" : "corrections are"}`;
  byId("undo").toggleAttribute("disabled", history.length === 0);
  const state = items.some(hasDraft) ? "Correction not saved yet" : "Saved";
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
  // Keys must go on being text in a correction that is half typed.
  if (hasDraft(items[position])) editor.focus();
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
  const before = { ...item };
  given++;
  Object.assign(item, verdict);
  outbox.post(item.id, verdict, before);
}

/** @type {(id: string, own: Verdict, stored: Verdict) => void} */
function showRefusal(id, own, stored) {
  const index = items.findIndex((item) => item.id === id);
  Object.assign(items[index], stored);
  // Undo must not take back a verdict that was given elsewhere.
  history.splice(0, history.length, ...history.filter((step) => step.index !== index));
  const correction = own.correction && `, corrected to “${own.correction}”`;
  const message =
    `Sentence ${items[index].line} was judged ${stored.category} in another tab, and that verdict stays. ` +
    `Yours (${own.category}${correction}) was not saved; go back to it to change it.`;
  byId("refusals").append(element("p", { className: "notice" }, message));
  if (index === position) {
    remembered = false;
    show();
  }
}

/** Takes over the verdicts that were given in other tabs. */
async function refresh() {
  await outbox.settled();
  const givenBefore = given;
  /** @type {{items: Item[]} | null} */
  const latest = await call("api/items").catch(() => null);
  if (!latest || given !== givenBefore) return;
  const stored = new Map(latest.items.map((item) => [item.id, item]));
  const asking = isUnjudged(items[position]);
  for (const item of items) {
    if (!outbox.waiting.has(item.id) && !hasDraft(item)) Object.assign(item, stored.get(item.id));
  }
  show();
  if (asking && !isUnjudged(items[position])) goToNext(isUnjudged);
}

function leaveEditor() {
  // The editor stays the active element when its whole window loses the focus, and the correction is not finished then.
  if (document.activeElement === editor) return;
  sessionStorage.removeItem(EDITING);
  if (isUnjudged(items[position])) showHint(items[position]);
  else give(items[position].category);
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
  if (event.repeat && event.key === "Enter") event.preventDefault();
  // A French keyboard has its digits on Shift, so the keys count by their place too.
  const control = controls[event.key.toLowerCase()] ?? controls[event.code.replace("Digit", "")];
  const held = event.repeat && !event.key.startsWith("Arrow");
  if (control?.offsetParent && !held && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    control.click();
  }
}

for (const choice of choices) {
  // The second click of a double click would judge the next output, or take the cursor out of the correction.
  choice.onmousedown = (event) => {
    if (event.detail > 1) event.preventDefault();
  };
  choice.onclick = (event) => {
    if (event.detail <= 1) choose(choice.value);
  };
}
byId("previous").onclick = () => go(position - 1);
byId("next").onclick = () => go(position + 1);
byId("open").onclick = () => goToNext(isOpen);
byId("edit").onclick = () => editor.focus();
byId("undo").onclick = undo;
byId("view").onclick = toggleResults;
editor.oninput = typed;
editor.onfocus = () => {
  sessionStorage.setItem(EDITING, items[position].id);
  showHint(items[position]);
};
editor.onblur = leaveEditor;
window.onfocus = refresh;
window.onstorage = (event) => (event.newValue === null ? refresh() : show());
document.onkeydown = (event) => (event.target === editor ? keyInEditor(event) : keyOutsideEditor(event));

for (const item of items) Object.assign(item, outbox.resend(item.id));
byId("judge").textContent = `judging as ${judge}`;
byId("judging").hidden = false;
const editing = items.findIndex((item) => item.id === sessionStorage.getItem(EDITING));
const starts = [editing, ...[hasDraft, isUnjudged, isUncorrected].map((wanted) => items.findIndex(wanted))];
go(starts.find((index) => index >= 0) ?? 0);
if (editing >= 0) editor.focus();
