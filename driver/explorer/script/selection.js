// What a selection marks, in the source and at a boundary.

import { counted } from "./dom.js";
import { Listing } from "./listing.js";
import { contains, extent, shortest } from "./ranges.js";
import { SourceFile } from "./recording.js";
import { plainRows, shows } from "./rows.js";

/** @import { Names, Occurrence, SourceName } from "./names.js" */
/** @import { Stretch } from "./ranges.js" */
/** @import { Span } from "./recording.js" */
/** @import { Code } from "./text.js" */
/** @import { Token } from "./tokens.js" */
/** @typedef {{ code: Code, token: Token }} Cursor */
/**
 * Stretches of one text, by the class that `code.css` gives them: `chosen` is the selected source or what it became,
 * `near` what the expression round it became, and `alike` the words that are only spelt as the one at the cursor.
 * @typedef {Record<"chosen" | "near" | "binder" | "use" | "alike" | "cursor", Stretch[]>} Marks
 */

/** The kinds of token that are no expression by themselves. */
const CONNECTIVES = ["keyword", "operator", "punctuation", "comment"];
const WORDS = ["name", "constructor", "operator", "register", "global"];

/**
 * The smallest expression, pattern or declaration that is more than a stretch of source.
 * @param {Span} span
 */
export function enclosing(span) {
  return shortest(span.file.spans.filter((each) => contains(each, span) && extent(each) > extent(span)));
}

/**
 * The source that a token selects. That of `+` or `if` is its whole expression.
 * @param {Cursor} cursor
 * @returns {Span | undefined}
 */
export function spanOf({ code, token }) {
  if (code instanceof Listing) return code.spanAt(token.start);
  if (!(code instanceof SourceFile)) return undefined;
  const span = { file: code, start: token.start, end: token.end };
  return CONNECTIVES.includes(token.kind) ? enclosing(span) : span;
}

export class Choice {
  /** @type {Map<Code, Marks>} */
  #marks = new Map();
  /** @type {SourceName | undefined} The source's variable at the cursor. */
  #name;
  /** @type {Occurrence[]} Those of the name at the cursor, if that is in a dump. */
  #occurrences = [];
  #names;

  /**
   * @param {() => Names} names
   * @param {Span} [span]
   * @param {Cursor} [cursor]
   */
  constructor(names, span, cursor) {
    this.#names = names;
    this.span = span;
    this.cursor = cursor;
    if (cursor?.code instanceof SourceFile) this.#name = names().inSource(cursor.code, cursor.token);
    if (cursor?.code instanceof Listing) {
      ({ source: this.#name, occurrences: this.#occurrences } = names().inListing(cursor.code, cursor.token));
    }
  }

  /** @param {Code} code */
  marks(code) {
    const marks = this.#marks.get(code) ?? this.#find(code);
    this.#marks.set(code, marks);
    return marks;
  }

  /**
   * Where the name at the cursor is bound.
   * @returns {Cursor | undefined}
   */
  binder() {
    const mention = this.cursor?.code instanceof SourceFile && this.#name?.mentions.find((each) => each.binds);
    const [code, place] = mention
      ? [mention.file, mention]
      : [this.cursor?.code, this.#occurrences.find((each) => each.binds)];
    const token = place && code?.tokenAt(place.start);
    return code && token ? { code, token } : undefined;
  }

  /**
   * The selection in words.
   * @param {Listing} listing
   */
  describe(listing) {
    return [this.#describeName(), this.#describeSpan(listing)].filter(Boolean).join(" ");
  }

  #describeName() {
    if (!this.cursor) return "";
    const { code, token } = this.cursor;
    const all = code instanceof SourceFile ? (this.#name?.mentions ?? []) : this.#occurrences;
    const [word, binder, { alike }] = [code.slice(token), this.binder(), this.marks(code)];
    if (all.length === 0) return alike.length > 1 ? `${counted(alike.length, "word")} are spelt \`${word}\`.` : "";
    const uses = counted(all.filter((each) => !each.binds).length, "use");
    if (!binder) return `\`${word}\` is bound in the library, and has ${uses} here.`;
    const file = binder.code !== code && binder.code instanceof SourceFile ? ` of ${binder.code.path}` : "";
    return `\`${word}\` is bound on line ${binder.code.lineOf(binder.token.start) + 1}${file}, and has ${uses}.`;
  }

  /** @param {Listing} listing */
  #describeSpan(listing) {
    if (!this.span) return this.cursor?.code instanceof Listing ? "This code has no source to show." : "";
    const { file, start } = this.span;
    const { chosen, near, binder, use } = this.marks(listing);
    const where = `The source at ${file.position(start)}`;
    const lines = plainRows(listing).filter((row) => shows(row, chosen)).length;
    if (lines > 0) return `${where} is on ${counted(lines, "line")} of this dump.`;
    if (binder.length + use.length > 0) return "";
    if (near.length > 0) return `${where} has no code of its own here; that of the expression round it is marked.`;
    return `${where} has left no code here.`;
  }

  /**
   * @param {Code} code
   * @returns {Marks}
   */
  #find(code) {
    const { span, cursor } = this;
    const occurrences = this.#occurrencesIn(code);
    const marks = {
      chosen: /** @type {Stretch[]} */ (span?.file === code ? [span] : []),
      near: /** @type {Stretch[]} */ ([]),
      binder: occurrences.filter((each) => each.binds),
      use: occurrences.filter((each) => !each.binds),
      alike: /** @type {Stretch[]} */ ([]),
      cursor: cursor?.code === code ? [cursor.token] : [],
    };
    if (span && code instanceof Listing) {
      const pieces = code.pieces.filter((piece) => piece.span.file === span.file);
      marks.chosen = pieces.filter((piece) => contains(span, piece.span));
      if (marks.chosen.length + occurrences.length === 0) {
        const round = shortest(pieces.map((piece) => piece.span).filter((each) => contains(each, span)));
        marks.near = pieces.filter((piece) => piece.span === round);
      }
    }
    if (cursor?.code === code && occurrences.length === 0 && WORDS.includes(cursor.token.kind)) {
      const definition = code instanceof Listing ? code.definitionAt(cursor.token.start) : undefined;
      marks.alike = code.spelt(code.slice(cursor.token), definition);
    }
    return marks;
  }

  /**
   * @param {Code} code
   * @returns {Occurrence[]}
   */
  #occurrencesIn(code) {
    if (code instanceof Listing && code === this.cursor?.code) return this.#occurrences;
    if (!this.#name) return [];
    if (code instanceof Listing) return this.#names().became(this.#name, code);
    return this.#name.mentions.filter((each) => each.file === code).sort((a, b) => a.start - b.start);
  }
}
