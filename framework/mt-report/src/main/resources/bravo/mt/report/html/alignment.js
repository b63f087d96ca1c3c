import { element, shape } from "./dom.js";

/** @typedef {[fault: string, input: string[], output: string[], ends: number[]]} Trace */

const GAP = 14;
const HEIGHT = 112;

/**
 * Input words above output words, with a curve for each link.
 * @param {Trace} trace
 * @param {string} ink
 */
export function picture([, input, output, ends], ink) {
  const rows = [input, output].map(widthsOf);
  const width = Math.max(...rows.map(sum)) + GAP * Math.max(input.length, output.length);
  const centres = rows.map((widths) => spread(widths, width));
  const links = Array.from({ length: ends.length / 2 }, (_, link) => ends.slice(2 * link, 2 * link + 2));
  const curves = links.map(([from, to]) => {
    const [top, bottom] = [centres[0][from], centres[1][to]];
    return shape("path", { d: `M${top} 24C${top} ${HEIGHT / 2} ${bottom} ${HEIGHT / 2} ${bottom} ${HEIGHT - 24}` });
  });
  const labels = [input, output].flatMap((words, side) =>
    words.map((word, at) => {
      const own = curves.filter((_, link) => links[link][side] === at);
      const place = { x: centres[side][at], y: side ? HEIGHT - 6 : 16, class: own.length ? "" : "alone" };
      const label = shape("text", place, word);
      for (const event of ["pointerenter", "pointerleave"]) {
        label.addEventListener(event, () => {
          for (const curve of own) curve.classList.toggle("lit", event === "pointerenter");
        });
      }
      return label;
    }),
  );
  const spoken = `Alignment: ${links.map(([from, to]) => `${input[from]} to ${output[to]}`).join(", ")}`;
  const svg = shape("svg", { width, height: HEIGHT, role: "img", "aria-label": spoken }, ...curves, ...labels);
  return element("div", `picture ${ink}`, svg);
}

/** @param {string[]} words */
function widthsOf(words) {
  const pen = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
  pen.font = `15px ${getComputedStyle(document.body).getPropertyValue("--serif")}`;
  return words.map((word) => pen.measureText(word).width);
}

/**
 * The centres of words that fill a row with equal gaps.
 * @param {number[]} widths
 * @param {number} room
 */
function spread(widths, room) {
  const gap = (room - sum(widths)) / widths.length;
  let right = 0;
  return widths.map((width) => {
    right += width + gap;
    return right - (width + gap) / 2;
  });
}

/** @param {number[]} numbers */
function sum(numbers) {
  return numbers.reduce((total, each) => total + each, 0);
}
