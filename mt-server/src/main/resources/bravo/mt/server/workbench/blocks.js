import { element } from "../web/dom.js";

const BLOCK_ROWS = 50;

/**
 * Puts rows on the page in blocks. Only the blocks near the view are laid out and watched, so a key costs as little in
 * a long document as in a short one.
 * @param {HTMLElement} parent
 * @param {HTMLLIElement[]} rows whose values count from 1
 * @param {(index: number, inView: boolean) => void} seen hears when a row comes into view, or leaves it
 */
export function layOut(parent, rows, seen) {
  const indexOf = (/** @type {Element} */ row) => /** @type {HTMLLIElement} */ (row).value - 1;
  const rowView = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) seen(indexOf(target), isIntersecting);
  });
  const blockView = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      for (const row of target.children) {
        if (isIntersecting) {
          rowView.observe(row);
        } else {
          rowView.unobserve(row);
          seen(indexOf(row), false);
        }
      }
    }
  });
  for (let from = 0; from < rows.length; from += BLOCK_ROWS) {
    const block = element("ol", {}, ...rows.slice(from, from + BLOCK_ROWS));
    parent.append(block);
    blockView.observe(block);
  }
}
