/** @import { Sentence } from "./server.js" */

const CARET_KEYS = new Set(["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", "Home", "End"]);

/** @param {string} text */
export function letters(text) {
  return [...text].length;
}

/** @param {KeyboardEvent} event */
export function movesCaret(event) {
  return CARET_KEYS.has(event.key);
}

/**
 * What an edit costs: a stroke for each letter that it brings in, even by pasting, and one if it only deletes.
 * @param {string} before
 * @param {string} after
 */
export function cost(before, after) {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return Math.max(1, letters(after.slice(head, after.length - tail)));
}

/**
 * The strokes that the confirmed sentences took, and those that typing each and pressing Enter would have taken.
 * A translation that came with the document is no saving of ours.
 * @param {Sentence[]} sentences
 */
export function tally(sentences) {
  let used = 0;
  let unaided = 0;
  for (const sentence of sentences) {
    if (!sentence.confirmed || sentence.given) continue;
    used += sentence.keystrokes;
    unaided += letters(sentence.text) + 1;
  }
  return { used, unaided };
}
