// Cuts source, IR, assembly and grammars into tokens, for colouring and for the cursor to stand on.

/** @import { Stretch } from "./ranges.js" */
/** @typedef {Stretch & { kind: string }} Token The kind is also its class in `code.css`. */
/** @typedef {[kind: string, pattern: RegExp][]} Rules The first that matches wins. Patterns capture nothing. */

const STRING = /\$?"(?:[^"\\]|\\[^])*"?/;
const CHARACTER = /'(?:[^'\\\n]|\\(?:\d{3}|[xo]\w{2,3}|.))'/;
const KEYWORDS = `and as assert begin constraint do done downto else end exception external for fun function functor if
  in include lazy let match module mutable nonrec of open private rec sig struct then to try type val when while with`;

/**
 * @param {Rules} rules
 * @returns {(text: string, within: Stretch) => Token[]}
 */
function scanning(rules) {
  const pattern = new RegExp(rules.map(([, rule]) => `(${rule.source})`).join("|"), "g");
  return (text, { start, end }) => {
    const part = text.slice(start, end);
    const tokens = [];
    for (let match; (match = pattern.exec(part));) {
      const [kind] = rules[match.indexOf(match[0], 1) - 1];
      if (kind === "comment" && match[0] === "(*") pattern.lastIndex = endOfComment(part, match.index);
      if (kind === "string" && match[0][0] === "{")
        pattern.lastIndex = endOfQuotation(part, match[0], pattern.lastIndex);
      tokens.push({ start: start + match.index, end: start + pattern.lastIndex, kind });
    }
    return tokens;
  };
}

/**
 * Comments nest, and a string in one may hold anything.
 * @param {string} text
 * @param {number} start
 */
function endOfComment(text, start) {
  const parts = new RegExp(`\\(\\*|\\*\\)|${CHARACTER.source}|"(?:[^"\\\\]|\\\\[^])*"`, "g");
  parts.lastIndex = start;
  for (let depth = 0, match; (match = parts.exec(text));) {
    if (match[0] === "(*") depth++;
    if (match[0] === "*)" && --depth === 0) return parts.lastIndex;
  }
  return text.length;
}

/**
 * @param {string} text
 * @param {string} opening such as `{id|`
 * @param {number} from
 */
function endOfQuotation(text, opening, from) {
  const closing = text.indexOf(`|${opening.slice(1, -1)}}`, from);
  return closing < 0 ? from : closing + opening.length;
}

/** Takes a whole file, since comments and strings run over lines. */
export const scanSource = scanning([
  ["comment", /\(\*|\/\*\s[^]*?\*\/|^#!.*/],
  ["string", new RegExp(`${STRING.source}|${CHARACTER.source}|\\{[a-z_]*\\|`)],
  ["number", /\d(?:[eE][-+]|[\w.])*|(?:true|false)(?![\w'])/],
  ["keyword", new RegExp(`(?:${KEYWORDS.split(/\s+/).join("|")}|%[a-z]+)(?![\\w'])`)],
  ["operator", /(?:mod|land|lor|lxor|lsl|lsr|asr|or)(?![\w'])|[-!$%&*+./:<=>?@^|~]+/],
  ["constructor", /`?[A-Z][\w']*/],
  ["name", /'?[a-z][\w']*|_[\w']+/],
  ["punctuation", /[^\s\x80-\uffff]|[\x80-\uffff]+/],
]);

const WORD = `(?:${STRING.source}|[^\\s(){}"])`;

/** A dump in the notation of the DSL. `x.3@rax` is a variable and then its place. */
export const scanDump = scanning([
  ["string", new RegExp(`(?!\\$)${STRING.source}|${CHARACTER.source}`)],
  ["punctuation", /[(){}]|_(?=[\s)]|$)/],
  ["number", /[-+]?\d[^\s(){}]*|#[a-z]+/],
  ["label", /\^[^\s(){}]+/],
  ["name", /[^\s(){}"@]+\.\d+(?::[wf])?(?=@)/],
  ["register", /(?<=\S)@\w+(?::f)?/],
  ["name", new RegExp(`${WORD}+`)],
]);

export const scanAssembly = scanning([
  ["label", /^\d+(?=:)|\d+[fb]\b/],
  ["global", new RegExp(`${STRING.source}|^[\\w.]+(?=:)`)],
  ["comment", /(?<=^ +)\.\w+|(?:[dq]?word|byte|xmmword) ptr\b|offset\b/],
  ["keyword", /(?<=^ +)[\w.+-]+/],
  ["register", /%\w+|(?:r\d+[bwd]?|[re]?(?:[abcd]x|[sd]i|[sb]p)|[abcd]l|[sd]il|[sb]pl|rip|xmm\d+)(?![\w.])/],
  ["number", /-?\d\w*/],
  ["punctuation", /@\w+|[^\s\w.]/],
  ["global", /[\w.]+/],
]);

export const scanGrammar = scanning([
  ["comment", /\/\/.*/],
  ["keyword", /(?<=\()[a-z][\w-]*(?![\w:-])/],
  ["constructor", /[A-Z]\w*|[iu](?:\d+|size)\b|bool\b/],
  ["name", /\w+/],
  ["punctuation", /\.\.\.|\S/],
]);
