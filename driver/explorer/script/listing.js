// The program at one boundary: its text, and what the marks of `driver/src/explore/markup.rs` say about it.

import { point, touching } from "./ranges.js";
import { Code } from "./text.js";
import { scanAssembly, scanDump } from "./tokens.js";

/** @import { Stretch } from "./ranges.js" */
/** @import { Span } from "./recording.js" */
/** @import { Token } from "./tokens.js" */
/** @typedef {Stretch & { name: string }} Definition */
/** @typedef {Stretch & { span: Span }} Piece Text of one node, between its children, and the source of that node. */
/**
 * @typedef {object} VariableDetails
 * @property {"local" | "unscoped" | "global"} sort The grammar does not say what binds an unscoped one.
 * @property {boolean} binds
 * @property {number} [scope] Tells apart unscoped variables of one name, once `scopes.js` has been there.
 */
/** @typedef {Stretch & VariableDetails} Variable */

const [NODE, SPAN, END, FIRST_VARIABLE] = [0x01, "\x02", 0x03, 0x10];
/** @type {Variable["sort"][]} Each has a mark for a use, and then one for a binder. */
const SORTS = ["local", "unscoped", "global"];
export const VARIABLE_MARK = /[\x10-\x15]/;
const ANY_MARK = /\x01\d*\x02|[\x03\x10-\x15]/g;
const BETWEEN_DEFINITIONS = "\n\n";

export class Listing extends Code {
  /** @type {Definition[]} */
  definitions = [];
  /** @type {Piece[]} */
  pieces = [];
  /** @type {Variable[]} */
  variables = [];
  /** Where nodes start. @type {Set<number>} */
  nodes = new Set();

  /**
   * @param {string} language
   * @param {string[]} marked the definitions
   * @param {Span[]} spans
   */
  constructor(language, marked, spans) {
    const texts = marked.map((each) => each.replace(ANY_MARK, ""));
    const isAssembly = language.endsWith("Assembly");
    super(texts.join(BETWEEN_DEFINITIONS), (text, line) =>
      isAssembly ? scanAssembly(text, line) : scanDump(text, line).map((token) => this.#refined(token)),
    );
    this.language = language;
    this.isAssembly = isAssembly;
    let start = 0;
    texts.forEach((text, index) => {
      const known = this.variables.length;
      this.#read(marked[index], start, spans);
      const first = this.variables[known];
      const heading = isAssembly ? /^"?(\S.*?)"?:$/m : /^\((\S+ \S+)/;
      const name = first?.sort === "global" && first.binds ? this.slice(first) : (heading.exec(text)?.[1] ?? "");
      this.definitions.push({ start, end: start + text.length, name });
      start += text.length + BETWEEN_DEFINITIONS.length;
    });
  }

  /** @param {number} offset */
  definitionAt(offset) {
    return touching(this.definitions, point(offset));
  }

  /**
   * The source of the innermost node at an offset.
   * @param {number} offset
   */
  spanAt(offset) {
    return touching(this.pieces, point(offset))?.span;
  }

  /**
   * @param {string} marked
   * @param {number} offset
   * @param {Span[]} spans
   */
  #read(marked, offset, spans) {
    /** @type {(Span | undefined)[]} */
    const open = [];
    /** @type {Variable | undefined} */
    let variable;
    let start = offset;
    const endPiece = () => {
      const span = open[open.length - 1];
      if (span && start < offset) this.pieces.push({ start, end: offset, span });
      start = offset;
    };
    for (let at = 0; at < marked.length; at++) {
      const code = marked.charCodeAt(at);
      if (code >= 0x20 || code === 0x0a) {
        offset++;
      } else if (code === NODE) {
        const past = marked.indexOf(SPAN, at);
        endPiece();
        open.push(past > at + 1 ? spans[Number(marked.slice(at + 1, past))] : undefined);
        this.nodes.add(offset);
        at = past;
      } else if (code !== END) {
        variable = { start: offset, end: offset, sort: SORTS[(code - FIRST_VARIABLE) >> 1], binds: code % 2 === 1 };
        this.variables.push(variable);
      } else if (variable) {
        variable.end = offset;
        variable = undefined;
      } else {
        endPiece();
        open.pop();
      }
    }
  }

  /**
   * The marks tell a variable from an operation, and a form's name from the first item of a list.
   * @param {Token} token
   */
  #refined(token) {
    if (token.kind !== "name") return token;
    const variable = touching(this.variables, token);
    if (variable) return variable.sort === "global" ? { ...token, kind: "global" } : token;
    if (this.text[token.start - 1] === "(" && this.nodes.has(token.start - 1)) return { ...token, kind: "keyword" };
    if (/[A-Z]/.test(this.text[token.start])) return { ...token, kind: "constructor" };
    return this.variables.length > 0 ? { ...token, kind: "operator" } : token;
  }
}
