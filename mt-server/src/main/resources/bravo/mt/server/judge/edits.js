/** @typedef {{kind: "span" | "del" | "ins", letters: string[]}} Run */

/**
 * The fewest deletions and insertions of code points that turn a text into a goal, as runs of one kind.
 * @param {string} text
 * @param {string} goal
 */
export function edits(text, goal) {
  const [from, to] = [[...text], [...goal]];
  // common[i][j] is the length of the longest subsequence common to what follows i and j.
  const common = Array.from({ length: from.length + 1 }, () => new Uint16Array(to.length + 1));
  for (let i = from.length - 1; i >= 0; i--) {
    for (let j = to.length - 1; j >= 0; j--) {
      common[i][j] = from[i] === to[j] ? common[i + 1][j + 1] + 1 : Math.max(common[i + 1][j], common[i][j + 1]);
    }
  }
  /** @type {Run[]} */
  const runs = [];
  /** @type {(kind: Run["kind"], letter: string) => void} */
  const add = (kind, letter) => {
    if (runs.at(-1)?.kind !== kind) runs.push({ kind, letters: [] });
    runs[runs.length - 1].letters.push(letter);
  };
  for (let i = 0, j = 0; i < from.length || j < to.length; ) {
    if (from[i] === to[j]) {
      add("span", from[i++]);
      j++;
    } else if (i < from.length && common[i + 1][j] === common[i][j]) {
      add("del", from[i++]);
    } else {
      add("ins", to[j++]);
    }
  }
  return { runs, strokes: from.length + to.length - 2 * common[0][0] };
}
