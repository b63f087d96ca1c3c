import { element } from "./dom.js";

/** @typedef {{text: string, words: RegExpExecArray[], kept: Set<number>}} Side */

/** A run of letters, or any other sign alone. Scripts without spaces go letter by letter. */
const WORD = /(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{M}\p{N}])+|\S/gu;

/** Beyond this many pairs of words, the table of a comparison would stall the page. */
const MOST_PAIRS = 4e6;

/**
 * Finds the words that two texts keep in their longest common subsequence.
 * @param {string} output
 * @param {string} reference
 */
export function compare(output, reference) {
  const [ours, theirs] = [output, reference].map((text) => ({
    text,
    words: [...text.matchAll(WORD)],
    kept: /** @type {Set<number>} */ (new Set()),
  }));
  const [rows, columns] = [ours.words.length, theirs.words.length];
  if (rows * columns > MOST_PAIRS) {
    return { output: { ...ours, words: [] }, reference: { ...theirs, words: [] }, edits: rows + columns };
  }
  /** @type {(i: number, j: number) => boolean} */
  const same = (i, j) => ours.words[i][0] === theirs.words[j][0];
  const common = Array.from({ length: rows + 1 }, () => new Uint16Array(columns + 1));
  for (let i = rows - 1; i >= 0; i--) {
    for (let j = columns - 1; j >= 0; j--) {
      common[i][j] = same(i, j) ? common[i + 1][j + 1] + 1 : Math.max(common[i + 1][j], common[i][j + 1]);
    }
  }
  for (let i = 0, j = 0; i < rows && j < columns; ) {
    if (same(i, j)) {
      ours.kept.add(i++);
      theirs.kept.add(j++);
    } else if (common[i + 1][j] >= common[i][j + 1]) {
      i++;
    } else {
      j++;
    }
  }
  return { output: ours, reference: theirs, edits: rows + columns - 2 * common[0][0] };
}

/**
 * A text with each run of words that are not kept inside an element.
 * @param {Side} side
 * @param {"ins" | "del"} tag
 */
export function marked({ text, words, kept }, tag) {
  const pieces = [];
  let done = 0;
  words.forEach((word, at) => {
    if (kept.has(at)) return;
    if (at === 0 || kept.has(at - 1)) {
      pieces.push(text.slice(done, word.index));
      done = word.index;
    }
    if (at === words.length - 1 || kept.has(at + 1)) {
      const end = word.index + word[0].length;
      pieces.push(element(tag, "", text.slice(done, end)));
      done = end;
    }
  });
  pieces.push(text.slice(done));
  return pieces;
}
