import { sentence } from "./rows.js";

/** @typedef {import("./rows.js").System} System */

const PAGE = 25;

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {string} id */
const control = (id) => /** @type {HTMLSelectElement} */ (byId(id));

/** @param {string} text */
const foldCase = (text) => text.normalize("NFC").toLowerCase();

/**
 * Gives a list its choices and keeps the one chosen, if it can. A list with no choice to make is hidden.
 * @param {string} id
 * @param {string[]} labels
 */
function offer(id, labels) {
  const list = control(id);
  if (labels.length !== list.length || labels.some((label, at) => label !== list.options[at].value)) {
    const chosen = list.value;
    list.replaceChildren(...labels.map((label) => new Option(label, label, false, label === chosen)));
  }
  list.parentElement?.toggleAttribute("hidden", labels.length < 2);
  return list.selectedIndex;
}

/**
 * The entry that is chosen from a list of named ones.
 * @template T
 * @param {string} id
 * @param {Record<string, T>} entries
 */
function choose(id, entries) {
  return Object.values(entries)[offer(id, Object.keys(entries))];
}

/**
 * @param {System} system
 * @param {System | undefined} rival
 */
function filters(system, rival) {
  /** @type {Record<string, (at: number) => boolean>} */
  const all = { "all sentences": () => true };
  if (rival) all["outputs that differ"] = (at) => system.outputs[at] !== rival.outputs[at];
  for (const fault of system.traces.length ? ["search", "model", "unreachable"] : []) {
    all[fault === "unreachable" ? fault : `${fault} errors`] = (at) => system.traces[at][0] === fault;
  }
  for (const verdict of new Set(system.verdicts.filter(Boolean).sort())) {
    all[`judged ${verdict}`] = (at) => system.verdicts[at] === verdict;
  }
  return all;
}

/**
 * Keys by which the least comes first.
 * @param {import("./rows.js").Data} data
 * @param {System[]} shown
 * @param {number} metric
 */
function orders(data, [system, rival], metric) {
  /** @type {(of: System, at: number) => number} */
  const merit = (of, at) => data.metrics[metric].sign * of.hundredths[metric][at];
  /** @param {number} at */
  const length = (at) => data.references[at][0].split(/\s+/).length;
  /** @type {Record<string, (at: number) => number>} */
  const all = { "by line": (at) => at, "shortest first": length, "longest first": (at) => -length(at) };
  if (metric >= 0) {
    all["best first"] = (at) => -merit(system, at);
    all["worst first"] = (at) => merit(system, at);
  }
  if (metric >= 0 && rival) {
    all["greatest gain"] = (at) => merit(rival, at) - merit(system, at);
    all["greatest loss"] = (at) => merit(system, at) - merit(rival, at);
  }
  return all;
}

/** @param {import("./rows.js").Data} data */
function browse(data) {
  const names = data.systems.map((system) => system.name);
  const metrics = data.metrics.map((metric) => metric.name);
  offer("system", names);
  offer("rival", names.length > 1 ? ["nothing", ...names] : []);
  offer("metric", metrics);
  if (names.length > 1) {
    control("system").selectedIndex = data.baseline === 0 ? 1 : 0;
    control("rival").selectedIndex = data.baseline + 1;
  }
  if (metrics.includes("chrF")) control("metric").value = "chrF";

  function update() {
    const system = data.systems[control("system").selectedIndex];
    const shown = [...new Set([system, data.systems[control("rival").selectedIndex - 1] ?? system])];
    const metric = control("metric").selectedIndex;
    const wanted = foldCase(control("search").value.trim());
    /** @param {number} at */
    const texts = (at) => [data.sources[at], ...data.references[at], ...shown.map((each) => each.outputs[at])];
    const keys = data.sources.map((_, at) => at).map(choose("order", orders(data, shown, metric)));
    const found = [...keys.keys()]
      .filter(choose("filter", filters(system, shown[1])))
      .filter((at) => !wanted || texts(at).some((text) => foldCase(text).includes(wanted)))
      .sort((left, right) => keys[left] - keys[right]);
    const rows = byId("rows");
    const more = () => {
      const next = found.slice(rows.childElementCount, rows.childElementCount + PAGE);
      rows.append(...next.map((at) => sentence(data, at, shown, metric)));
      byId("more").hidden = rows.childElementCount === found.length;
    };
    rows.replaceChildren();
    more();
    byId("more").onclick = more;
    byId("count").textContent = `${found.length.toLocaleString("en")} of ${keys.length.toLocaleString("en")} match.`;
  }

  byId("search").addEventListener("input", update);
  for (const list of byId("controls").querySelectorAll("select")) list.addEventListener("change", update);
  byId("controls").hidden = false;
  update();
}

const embedded = document.getElementById("data")?.textContent;
if (embedded) browse(JSON.parse(embedded));
