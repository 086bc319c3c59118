// Patience diff: items that occur once on each side anchor the rest, and a small gap is solved exactly.

/** The largest table for an exact solution. */
const LARGEST_TABLE = 250_000;

/**
 * The pairs of indices at which two lists are taken to be the same, in order.
 * @param {string[]} old
 * @param {string[]} fresh
 */
export function commonItems(old, fresh) {
  /** @type {[number, number][]} */
  const pairs = [];
  /** @type {(a: number, aEnd: number, b: number, bEnd: number) => void} */
  const match = (a, aEnd, b, bEnd) => {
    while (a < aEnd && b < bEnd && old[a] === fresh[b]) pairs.push([a++, b++]);
    let tail = 0;
    for (; a < aEnd && b < bEnd && old[aEnd - 1] === fresh[bEnd - 1]; tail++) [aEnd, bEnd] = [aEnd - 1, bEnd - 1];
    if (a < aEnd && b < bEnd) {
      const [left, right, aStart, bStart] = [old.slice(a, aEnd), fresh.slice(b, bEnd), a, b];
      const isSmall = left.length * right.length <= LARGEST_TABLE;
      const anchors = isSmall ? longestCommon(left, right) : longestRising(uniquePairs(left, right));
      for (const [i, j] of anchors) {
        if (!isSmall) match(a, aStart + i, b, bStart + j);
        pairs.push([aStart + i, bStart + j]);
        [a, b] = [aStart + i + 1, bStart + j + 1];
      }
      if (!isSmall && anchors.length > 0) match(a, aEnd, b, bEnd);
    }
    for (let step = 0; step < tail; step++) pairs.push([aEnd + step, bEnd + step]);
  };
  match(0, old.length, 0, fresh.length);
  return pairs;
}

/**
 * @param {string[]} left
 * @param {string[]} right
 */
function uniquePairs(left, right) {
  const [inLeft, inRight] = [left, right].map((items) => {
    /** @type {Map<string, number>} */
    const places = new Map();
    items.forEach((item, index) => places.set(item, places.has(item) ? -1 : index));
    return places;
  });
  return [...inLeft].map(([item, i]) => [i, inRight.get(item) ?? -1]).filter(([i, j]) => i >= 0 && j >= 0);
}

/**
 * The longest run of pairs whose second indices rise, by patience sorting.
 * @param {number[][]} pairs
 */
function longestRising(pairs) {
  /** @typedef {{ pair: number[], before?: Card }} Card */
  /** @type {Card[]} */
  const piles = [];
  for (const pair of pairs) {
    let [low, high] = [0, piles.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (piles[middle].pair[1] < pair[1]) low = middle + 1;
      else high = middle;
    }
    piles[low] = { pair, before: piles[low - 1] };
  }
  const run = [];
  for (let card = piles.at(-1); card; card = card.before) run.push(card.pair);
  return run.reverse();
}

/**
 * A longest common subsequence.
 * @param {string[]} left
 * @param {string[]} right
 */
function longestCommon(left, right) {
  const width = right.length + 1;
  const lengths = new Uint16Array((left.length + 1) * width);
  for (let i = left.length; i--;) {
    for (let j = right.length; j--;) {
      const at = i * width + j;
      lengths[at] = left[i] === right[j] ? lengths[at + width + 1] + 1 : Math.max(lengths[at + width], lengths[at + 1]);
    }
  }
  const pairs = [];
  for (let i = 0, j = 0; i < left.length && j < right.length;) {
    if (left[i] === right[j]) pairs.push([i++, j++]);
    else if (lengths[(i + 1) * width + j] >= lengths[i * width + j + 1]) i++;
    else j++;
  }
  return pairs;
}
