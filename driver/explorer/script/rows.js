// The rows of each view: a text by itself, a diff of two dumps, and a grammar.

import { commonItems } from "./diff.js";
import { counted } from "./dom.js";
import { allTouching } from "./ranges.js";

/** @import { Listing } from "./listing.js" */
/** @import { Stretch } from "./ranges.js" */
/** @import { Code } from "./text.js" */
/**
 * @typedef {object} RowDetails
 * @property {Code} code
 * @property {number} [number] That of its line.
 * @property {"added" | "removed"} [change]
 * @property {() => Stretch[]} [altered] The tokens that a change is about, if they are only some.
 * @property {string} [fold] Stands in for unchanged lines.
 */
/** @typedef {Stretch & RowDetails} Row */

/** Unchanged lines shown round a change. */
const CONTEXT = 3;
/** A change of more lines is not compared token by token. */
const LONGEST_COMPARED = 400;

/**
 * @param {Code} code
 * @returns {Row[]}
 */
export function plainRows(code) {
  return code.lines.map(({ start, end }, index) => ({ code, start, end: end - 1, number: index + 1 }));
}

/**
 * Whether a row has more of some stretches than blanks.
 * @param {Stretch & { code: Code }} row
 * @param {Stretch[]} stretches
 */
export function shows(row, stretches) {
  const shown = (/** @type {Stretch} */ { start, end }) => ({
    start: Math.max(start, row.start),
    end: Math.min(end, row.end),
  });
  return allTouching(stretches, row).some((each) => row.code.slice(shown(each)).trim());
}

/**
 * Every line of two texts, in the order of a unified diff.
 * @param {Code} old
 * @param {Code} fresh
 * @param {(line: string) => string} essence what is compared of a line
 */
export function diffRows(old, fresh, essence = (line) => line.trim()) {
  const [before, after] = [plainRows(old), plainRows(fresh)];
  const [left, right] = [before, after].map((rows) => rows.map((row) => essence(row.code.slice(row))));
  /** @type {Row[]} */
  const rows = [];
  let [a, b] = [0, 0];
  for (const [i, j] of [...commonItems(left, right), [before.length, after.length]]) {
    if (a < i || b < j) {
      const sides = [before.slice(a, i), after.slice(b, j)];
      /** @type {Stretch[][] | undefined} */
      let altered;
      for (const [side, change] of /** @type {const} */ (["removed", "added"]).entries()) {
        const tokens = () => (altered ??= alteredTokens(sides))[side];
        for (const row of sides[side]) rows.push(Object.assign(row, { change, altered: tokens }));
      }
    }
    if (j < after.length) rows.push(after[j]);
    [a, b] = [i + 1, j + 1];
  }
  return rows;
}

/**
 * For each side of a change, the tokens that the other lacks; or none, if the sides have little in common.
 * @param {Row[][]} sides
 */
function alteredTokens(sides) {
  if (sides.some((rows) => rows.length === 0 || rows.length > LONGEST_COMPARED)) return [[], []];
  const tokens = sides.map((rows) => rows.flatMap((row) => row.code.tokensIn(row)));
  const [left, right] = tokens.map((list, side) => list.map((token) => sides[side][0].code.slice(token)));
  const pairs = commonItems(left, right);
  if (pairs.length < Math.min(left.length, right.length) / 2) return [[], []];
  return tokens.map((list, side) => {
    const common = new Set(pairs.map((pair) => pair[side]));
    return list.filter((_, index) => !common.has(index));
  });
}

/**
 * Folds away the rows that are far from every change, and from what is wanted.
 * @param {Row[]} rows
 * @param {Listing} listing the newer side
 * @param {Stretch[][]} wanted
 */
export function folded(rows, listing, wanted) {
  const shown = new Uint8Array(rows.length);
  rows.forEach((row, index) => {
    if (row.change || wanted.some((list) => shows(row, list))) {
      shown.fill(1, Math.max(0, index - CONTEXT), index + CONTEXT + 1);
    }
  });
  /** @type {Row[]} */
  const kept = [];
  for (let index = 0; index < rows.length;) {
    const next = shown.indexOf(1, index);
    const past = next < 0 ? rows.length : next;
    if (past - index < 2) {
      kept.push(rows[index++]);
      continue;
    }
    const name = next < 0 ? "" : listing.definitionAt(rows[past - 1].end + 1)?.name;
    const fold = `⋯ ${counted(past - index, "unchanged line")}${name ? ` · ${name}` : ""}`;
    kept.push({ code: listing, start: rows[index].start, end: rows[index].start, fold });
    index = past;
  }
  return kept;
}

/**
 * A grammar, with its differences from the one before if it is much like that one.
 * @param {Code} old
 * @param {Code} fresh
 */
export function grammarRows(old, fresh) {
  const isProduction = (/** @type {Row} */ row) => row.code.slice(row).startsWith(" ");
  const rows = diffRows(old, fresh, (line) => line.replace(/^ +(\w+ =|\|) |;?( +\/\/.*)?$/g, ""));
  if (rows.filter((row) => !row.change).length < fresh.lines.length / 2 || old === fresh) return plainRows(fresh);
  const firstProduction = plainRows(fresh).findIndex(isProduction);
  const body = rows.filter((row) => isProduction(row) || row.code.slice(row) === "}");
  return [...plainRows(fresh).slice(0, firstProduction), ...body.map((row) => ({ ...row, altered: undefined }))];
}
