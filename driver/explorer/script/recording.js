// Unpacks what `driver/src/explore/recording.rs` packed.

import { Listing } from "./listing.js";
import { allTouching } from "./ranges.js";
import { Code } from "./text.js";
import { scanGrammar, scanSource } from "./tokens.js";

/** @import { Stretch } from "./ranges.js" */
/** @import { Token } from "./tokens.js" */
/** @typedef {Stretch & { file: SourceFile }} Span */
/**
 * @typedef {object} Pass
 * @property {string} name
 * @property {string} purpose
 * @property {boolean} optional
 * @property {number} grammar The index of the IR that it writes.
 * @property {number} microseconds
 * @property {number} lines
 * @property {boolean} changes Whether its dump differs from the one before.
 * @property {number[]} definitions
 */
/**
 * @typedef {object} Tables
 * @property {string} flags
 * @property {{ path: string, text: string, library: boolean }[]} files
 * @property {number[]} spans A file, a start and an end for each.
 * @property {Pass[]} passes
 * @property {{ name: string, text: string }[]} grammars
 * @property {number[][]} definitions For each line, its indentation and the step from the line before.
 */

/** How many boundaries stay unpacked. */
const KEPT_LISTINGS = 6;

export class SourceFile extends Code {
  /** @type {Span[]} Those that some boundary mentions. They nest, and are in no order. */
  spans = [];

  /** @param {Tables["files"][number]} file */
  constructor({ path, text, library }) {
    /** @type {Token[] | undefined} */
    let tokens;
    super(text, (_, line) =>
      allTouching((tokens ??= scanSource(text, { start: 0, end: text.length })), line).map(({ start, end, kind }) => ({
        start: Math.max(start, line.start),
        end: Math.min(end, line.end),
        kind,
      })),
    );
    this.path = path;
    this.library = library;
  }
}

export class Recording {
  /** @type {Span[]} */
  spans = [];
  /** @type {Map<number, Listing>} With the one used last at the end. */
  #listings = new Map();
  #definitions;
  #lines;

  /** @param {string} base64 */
  static async unpack(base64) {
    const characters = atob(base64);
    const bytes = new Uint8Array(characters.length);
    for (let at = 0; at < bytes.length; at++) bytes[at] = characters.charCodeAt(at);
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
    const lines = (await new Response(stream).text()).split("\n");
    return new Recording(JSON.parse(lines[0]), lines.slice(1));
  }

  /**
   * @param {Tables} tables
   * @param {string[]} lines
   */
  constructor({ flags, files, spans, passes, grammars, definitions }, lines) {
    this.flags = flags;
    this.passes = passes;
    this.files = files.map((file) => new SourceFile(file));
    this.grammars = grammars.map(({ name, text }) => ({ name, code: new Code(text, scanGrammar) }));
    this.#definitions = definitions;
    this.#lines = lines;
    for (let at = 0; at < spans.length; at += 3) {
      const span = { file: this.files[spans[at]], start: spans[at + 1], end: spans[at + 2] };
      this.spans.push(span);
      span.file.spans.push(span);
    }
  }

  /**
   * The IR that a pass writes.
   * @param {number} pass
   */
  grammar(pass) {
    return this.grammars[this.passes[pass].grammar];
  }

  /**
   * The program as a pass left it. Before the first there is nothing.
   * @param {number} pass
   */
  listing(pass) {
    const marked = () => this.passes[pass]?.definitions.map((number) => this.#definition(number)) ?? [];
    const listing = this.#listings.get(pass) ?? new Listing(this.grammar(Math.max(pass, 0)).name, marked(), this.spans);
    this.#listings.delete(pass);
    this.#listings.set(pass, listing);
    if (this.#listings.size > KEPT_LISTINGS) this.#listings.delete([...this.#listings.keys()][0]);
    return listing;
  }

  /**
   * The first pass whose dump has a character of the markup, or -1.
   * @param {RegExp} mark
   */
  firstWith(mark) {
    const seen = new Set();
    const hasIt = (/** @type {number} */ number) =>
      !seen.has(number) && seen.add(number) && mark.test(this.#definition(number));
    return this.passes.findIndex((pass) => pass.definitions.some(hasIt));
  }

  /** @param {number} number */
  #definition(number) {
    const steps = this.#definitions[number];
    const lines = [];
    for (let at = 0, line = 0; at < steps.length; at += 2) {
      line += steps[at + 1];
      lines.push(" ".repeat(steps[at]) + this.#lines[line]);
    }
    return lines.join("\n");
  }
}
