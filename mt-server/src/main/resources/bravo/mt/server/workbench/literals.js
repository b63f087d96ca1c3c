/** @import { Completion, Sentence, Span } from "./server.js" */

/**
 * Completes a sentence as it stands, which is how the memory knows it. If that loses code or a placeholder, they are
 * hidden from the model behind numbers in braces, which every engine passes on.
 * @param {Sentence} sentence
 * @param {(source: string, prefix: string) => Promise<Completion>} complete
 * @returns {Promise<Completion>}
 */
export async function shielded({ source, text: typed, literals }, complete) {
  const plain = await complete(source, typed);
  if (literals.every((literal) => !literal.trim() || plain.text.includes(literal))) return plain;

  /** @type {Map<string, string>} */
  const literalOf = new Map();
  let number = 0;
  for (const literal of new Set(literals.filter((each) => each.trim()))) {
    while (`${source} ${typed}`.includes(`{${number}}`)) number++;
    literalOf.set(`{${number++}}`, literal);
  }

  const maskOf = new Map([...literalOf].map(([mask, literal]) => [literal, mask]));
  const pattern = new RegExp([...maskOf.keys()].sort(longestFirst).map(asWhole).join("|"), "gu");
  const hide = (/** @type {string} */ text) => text.replace(pattern, (literal) => maskOf.get(literal) ?? literal);
  const show = (/** @type {string} */ text) => text.replace(/\{\d+}/g, (mask) => literalOf.get(mask) ?? mask);
  /** @type {(text: string, span: Span) => Span} */
  const moved = (text, { from, to }) => ({
    from: show(text.slice(0, from)).length,
    to: show(text.slice(0, to)).length,
  });

  // What is typed may stop inside a literal, which is completed whole if the model would put it there.
  const hidden = hide(typed);
  const [begun = hidden] = [...maskOf].flatMap(([literal, mask]) => {
    const start = startOfPart(hidden, literal);
    return start < 0 || hidden.includes(mask) ? [] : [hidden.slice(0, start) + mask];
  });
  const masked = hide(source);
  const takesIt = begun !== hidden && (await complete(masked, begun.replace(/\{\d+}$/, ""))).text.startsWith(begun);
  const { text, words } = await complete(masked, takesIt ? begun : hidden);
  return {
    text: show(text),
    words: words.map((word) => ({
      ...moved(text, word),
      sources: word.sources.map((span) => moved(masked, span)),
      alternatives: word.alternatives.map(show),
    })),
  };
}

/**
 * Where the beginning of a literal starts, if a text ends in one; otherwise -1.
 * @param {string} text
 * @param {string} literal
 */
function startOfPart(text, literal) {
  for (let length = Math.min(literal.length - 1, text.length); length > 0; length--) {
    if (text.endsWith(literal.slice(0, length))) return text.length - length;
  }
  return -1;
}

/** @type {(one: string, other: string) => number} */
const longestFirst = (one, other) => other.length - one.length;

/**
 * A pattern for a literal, though not as part of a longer Latin word.
 * @param {string} literal
 */
function asWhole(literal) {
  const letter = "[\\p{sc=Latin}\\d]";
  const escaped = literal.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
  const isWord = /^\w(.*\w)?$/s.test(literal);
  return isWord ? `(?<!${letter})${escaped}(?!${letter})` : escaped;
}
