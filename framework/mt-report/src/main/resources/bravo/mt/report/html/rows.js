import { picture } from "./alignment.js";
import { element } from "./dom.js";
import { compare, marked } from "./edits.js";

/**
 * @typedef {object} System
 * @property {string} name
 * @property {string} ink the classes of its colour
 * @property {string[]} outputs
 * @property {string[][]} [references] its own, if they are not the first system's
 * @property {number[][]} hundredths each metric's score of each sentence, times 100
 * @property {string[]} verdicts none if nothing is judged
 * @property {import("./alignment.js").Trace[]} traces none if it is no run
 *
 * @typedef {object} Data
 * @property {string[]} sources
 * @property {string[][]} references
 * @property {{name: string, sign: number}[]} metrics with a sign of -1 for those that count errors
 * @property {System[]} systems
 * @property {number} baseline
 */

/**
 * One sentence with the outputs of some systems. It opens to their alignments and to the other systems.
 * @param {Data} data
 * @param {number} at
 * @param {System[]} shown
 * @param {number} metric
 */
export function sentence(data, at, shown, metric) {
  /** @param {System} system */
  const comparisons = (system) =>
    (system.references ?? data.references)[at].map((reference) => compare(system.outputs[at], reference));

  /** @param {System} system */
  function outputLine(system) {
    const nearest = comparisons(system).reduce((best, each) => (each.edits < best.edits ? each : best));
    const fault = system.traces[at]?.[0];
    const tags = [system.verdicts[at], fault === "search" || fault === "model" ? fault : ""].filter(Boolean);
    const marks = tags.map((tag) => element("span", `key ${tag}`, tag === fault ? `${tag} error` : tag));
    const score = system.hundredths[metric]?.[at];
    const name = element("span", `system ${system.ink}`, system.name);
    return line(
      "output",
      name,
      marked(nearest.output, "del"),
      ...marks,
      " ",
      score === undefined ? "" : (score / 100).toFixed(1),
    );
  }

  const lines = [
    ...(data.sources[at] ? [line("source", "source", [data.sources[at]])] : []),
    ...comparisons(shown[0]).map((each) => line("reference", "reference", marked(each.reference, "ins"))),
    ...shown.map(outputLine),
  ];
  const row = element("li", "sentence", element("small", "number", String(at + 1)), element("div", "", ...lines));
  const aligned = shown.filter((system) => system.traces[at]);
  const others = data.systems.filter((system) => !shown.includes(system));
  if (aligned.length) {
    row.append(folded("Alignment", () => aligned.map((system) => picture(system.traces[at], system.ink))));
  }
  if (others.length) {
    row.append(folded("Other systems", () => others.map(outputLine)));
  }
  return row;
}

/**
 * @param {string} kind
 * @param {Node | string} who
 * @param {(Node | string)[]} words
 * @param {...(Node | string)} marks
 */
function line(kind, who, words, ...marks) {
  const text = element("span", "words", ...words);
  text.dir = "auto";
  return element("div", `line ${kind}`, element("span", "who", who), text, element("span", "marks", ...marks));
}

/**
 * Content that is made when it is first opened.
 * @param {string} summary
 * @param {() => Node[]} content
 */
function folded(summary, content) {
  const details = element("details", "", element("summary", "", summary));
  details.addEventListener("toggle", () => details.append(...content()), { once: true });
  return details;
}
