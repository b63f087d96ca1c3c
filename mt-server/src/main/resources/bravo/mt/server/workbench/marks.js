import { element } from "../web/dom.js";

/** @import { Span } from "./server.js" */

/**
 * A text with some stretches marked.
 * @param {string} text
 * @param {Span[]} spans
 */
export function marked(text, spans) {
  /** @type {(Node | string)[]} */
  const nodes = [];
  let at = 0;
  for (const { from, to } of spans.toSorted((one, other) => one.from - other.from)) {
    const start = Math.max(at, from);
    if (to <= start) continue;
    nodes.push(text.slice(at, start), element("mark", {}, text.slice(start, to)));
    at = to;
  }
  return [...nodes, text.slice(at)];
}
