// A text that the page shows: a source file, a dump or a grammar.

import { allTouching, firstPast, point, touching } from "./ranges.js";

/** @import { Stretch } from "./ranges.js" */
/** @import { Token } from "./tokens.js" */

export class Code {
  /** @type {Stretch[]} Each includes its line break. */
  lines = [];
  /** @type {Token[][]} */
  #tokens = [];
  #scan;

  /**
   * @param {string} text
   * @param {(text: string, line: Stretch) => Token[]} scan is asked for a line when that is first needed
   */
  constructor(text, scan) {
    this.text = text;
    this.#scan = scan;
    for (let start = 0, end = 0; start < text.length; start = end) {
      end = text.indexOf("\n", start) + 1 || text.length + 1;
      this.lines.push({ start, end });
    }
  }

  /** @param {Stretch} stretch */
  slice({ start, end }) {
    return this.text.slice(start, end);
  }

  /**
   * The index of the line that holds an offset.
   * @param {number} offset
   */
  lineOf(offset) {
    return Math.max(0, Math.min(firstPast(this.lines, offset), this.lines.length - 1));
  }

  /** @param {Stretch} stretch */
  tokensIn(stretch) {
    const first = firstPast(this.lines, stretch.start);
    return allTouching(this.lines, stretch).flatMap(({ start, end }, index) =>
      allTouching((this.#tokens[first + index] ??= this.#scan(this.text, { start, end: end - 1 })), stretch),
    );
  }

  /** @param {number} offset */
  tokenAt(offset) {
    return touching(this.tokensIn(point(offset)), point(offset));
  }

  /**
   * Every place that has these characters.
   * @param {string} wanted
   * @returns {Stretch[]}
   */
  search(wanted, { start, end } = { start: 0, end: this.text.length }) {
    const part = this.text.slice(start, end);
    const found = [];
    for (let at = wanted ? part.indexOf(wanted) : -1; at >= 0; at = part.indexOf(wanted, at + wanted.length)) {
      found.push({ start: start + at, end: start + at + wanted.length });
    }
    return found;
  }

  /**
   * The tokens that are just this word.
   * @param {string} word
   * @param {Stretch} [within]
   */
  spelt(word, within) {
    return this.search(word, within).flatMap(({ start, end }) => {
      const token = this.tokenAt(start);
      return token?.start === start && token.end === end ? [token] : [];
    });
  }

  /**
   * `LINE:COLUMN`, both from 1.
   * @param {number} offset
   */
  position(offset) {
    const line = this.lineOf(offset);
    return `${line + 1}:${offset - (this.lines[line]?.start ?? 0) + 1}`;
  }

  /**
   * The inverse of `position`, if there is such a place.
   * @param {string} position
   */
  offset(position) {
    const [line, column] = position.split(":").map(Number);
    const offset = this.lines[line - 1]?.start + column - 1;
    return Number.isInteger(offset) && column > 0 && offset <= this.text.length ? offset : undefined;
  }
}
