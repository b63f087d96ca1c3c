import { element } from "../web/dom.js";

/**
 * @typedef {{sentences: number, percent: number, low: number, high: number}} Share
 * @typedef {{sentences: number, strokes: number, letters: number, saved: number}} Strokes
 * @typedef {{measure: string, judges: string[], outputs: number, observed: number, kappa?: number}} Agreement
 * @typedef {{system: string, sentences: number, unjudged: number, categories: Record<string, Share>,
 *   reasonable: Share, "to-correction": Strokes, "to-reference": Strokes, uncorrected: number,
 *   agreement: Agreement[]}} Results
 */

/** @param {number} value */
const percent = (value) => `${value.toFixed(1)}%`;

/** @param {(string | number)[]} cells */
const row = (...cells) => element("tr", {}, ...cells.map((cell) => element("td", {}, cell.toLocaleString("en"))));

/** @type {(header: string[], rows: HTMLElement[]) => HTMLElement} */
const table = (header, rows) =>
  element("table", {}, element("tr", {}, ...header.map((name) => element("th", {}, name))), ...rows);

/** @param {[string, Share]} entry */
function shareRow([name, share]) {
  const made = row(
    name,
    share.sentences,
    percent(share.percent),
    `${share.low.toFixed(1)} to ${share.high.toFixed(1)}`,
  );
  made.className = name;
  made.append(
    element("td", { className: "bar" }, element("progress", { max: 100, value: share.percent, ariaLabel: name })),
  );
  return made;
}

/** @type {(name: string, work: Strokes, known: boolean) => HTMLElement} */
const strokesRow = (name, work, known) =>
  row(name, work.sentences, work.strokes, work.letters, known && work.letters ? percent(work.saved) : "–");

/** @param {Agreement} each */
const agreementRow = (each) =>
  row(
    `${each.judges.join(", ")} (${each.measure})`,
    each.outputs,
    percent(each.observed),
    each.kappa?.toFixed(2) ?? "–",
  );

/** @param {Results} results one system's */
export function resultsCard(results) {
  const { sentences, unjudged, uncorrected, agreement } = results;
  // Before the first correction, the saving would be 100%.
  const knowsSaving = results["to-correction"].strokes > 0 || uncorrected + unjudged === 0;
  const state = unjudged
    ? `${unjudged} of ${sentences} sentences are unjudged, so the shares are projected from the rest.`
    : `All ${sentences} sentences are judged.`;
  const card = element(
    "section",
    { className: "card", tabIndex: 0 },
    element("h2", {}, results.system),
    element("p", { className: "faint" }, state),
    table(
      ["Category", "Sentences", "Share", "95% interval"],
      Object.entries({ ...results.categories, reasonable: results.reasonable }).map(shareRow),
    ),
    table(
      ["Keystrokes", "Sentences", "Strokes", "Letters", "Saved"],
      [
        strokesRow("to the judge’s correction", results["to-correction"], knowsSaving),
        strokesRow("to the reference", results["to-reference"], true),
      ],
    ),
  );
  if (uncorrected + unjudged) {
    const warning = `The first row leaves out ${uncorrected + unjudged} not yet judged or corrected.`;
    card.append(element("p", { className: "faint" }, warning));
  }
  if (agreement.length) card.append(table(["Judges", "Outputs", "Agreed", "Kappa"], agreement.map(agreementRow)));
  return card;
}
