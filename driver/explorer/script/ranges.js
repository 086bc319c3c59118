// Stretches of a text. A list of them is in order and has no overlaps, so it is searched by halving.

/** @typedef {{ start: number, end: number }} Stretch The end is just past the last character. */

/**
 * The index of the first stretch that ends after an offset, or else the list's length.
 * @param {Stretch[]} list
 * @param {number} offset
 */
export function firstPast(list, offset) {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (list[middle].end > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * The first of the list that overlaps a stretch.
 * @template {Stretch} T
 * @param {T[]} list
 * @param {Stretch} stretch
 * @returns {T | undefined}
 */
export function touching(list, { start, end }) {
  const found = list[firstPast(list, start)];
  return found?.start < end ? found : undefined;
}

/**
 * All of the list that overlap a stretch.
 * @template {Stretch} T
 * @param {T[]} list
 * @param {Stretch} stretch
 */
export function allTouching(list, { start, end }) {
  const first = firstPast(list, start);
  let past = first;
  while (past < list.length && list[past].start < end) past++;
  return list.slice(first, past);
}

/**
 * The one character at an offset.
 * @param {number} offset
 */
export function point(offset) {
  return { start: offset, end: offset + 1 };
}

/**
 * @param {Stretch} outer
 * @param {Stretch} inner
 */
export function contains(outer, inner) {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** @param {Stretch} stretch */
export function extent({ start, end }) {
  return end - start;
}

/**
 * @template {Stretch} T
 * @param {T[]} stretches in any order
 * @returns {T | undefined}
 */
export function shortest(stretches) {
  return stretches.reduce((best, each) => (extent(each) < extent(best) ? each : best), stretches[0]);
}
