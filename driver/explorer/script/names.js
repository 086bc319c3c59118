// Finds a name's binder and uses, in the source and at a boundary, and ties the two together.
//
// The source is not resolved a second time. The first IR that has variables says which are the same, and the spans of
// their nodes lead back to the source's tokens. Those in turn serve the IRs before it.

import { VARIABLE_MARK } from "./listing.js";
import { allTouching, contains, extent, touching } from "./ranges.js";
import { findScopes } from "./scopes.js";

/** @import { Listing, Variable } from "./listing.js" */
/** @import { Stretch } from "./ranges.js" */
/** @import { Recording, SourceFile, Span } from "./recording.js" */
/** @import { Token } from "./tokens.js" */
/** @typedef {Stretch & { binds: boolean }} Occurrence */
/** @typedef {Span & { binds: boolean, name: SourceName }} Mention */
/** @typedef {{ stem: string, mentions: Mention[] }} SourceName */

/**
 * A variable as the source spells it: `x` for `x.3`, `M.x` and `M.x#2`.
 * @param {string} name
 */
function stemOf(name) {
  return name
    .replace(/[.#]\d+$/, "")
    .replace(/^\$"(.*)"$/, "$1")
    .replace(/^([a-z_][\w'#]*\.)+(?=.)/i, "");
}

/**
 * Whether source is one name, as `x`, `M.x`, `~x` and `( + )` are. A use that a pass made up has a wider span.
 * @param {string} text
 * @param {string} stem
 */
function isOnlyName(text, stem) {
  const bare = text.replace(/[\s()]|[A-Z][\w']*\s*\./g, "");
  return [stem, `~${stem}`, `?${stem}`].includes(bare);
}

/**
 * What all occurrences of one variable have in common.
 * @param {Listing} listing
 * @param {Variable} variable
 */
function identity(listing, variable) {
  const definition = listing.definitionAt(variable.start);
  if (variable.sort === "global" || !definition) return listing.slice(variable);
  findScopes(listing, definition);
  return `${listing.slice(variable)} ${definition.start} ${variable.scope}`;
}

/**
 * The occurrences of each variable with a wanted name, which has some text in it.
 * @param {Listing} listing
 * @param {string} text
 * @param {(name: string) => boolean} isWanted
 */
function variablesNamed(listing, text, isWanted) {
  const touched = new Set(listing.search(text).flatMap((place) => allTouching(listing.variables, place)));
  const wanted = [...touched].filter((each) => isWanted(listing.slice(each)));
  return Map.groupBy(wanted, (each) => identity(listing, each));
}

/**
 * The occurrences of a label or a symbol in assembly.
 * @param {Listing} listing
 * @param {Token} token
 * @returns {Occurrence[]}
 */
function occurrencesInAssembly(listing, token) {
  const [word, definition] = [listing.slice(token), listing.definitionAt(token.start)];
  const isSame = (/** @type {Token} */ other) =>
    other.kind === "label" && parseInt(listing.slice(other)) === parseInt(word);
  const found = token.kind === "label" ? listing.tokensIn(definition ?? token).filter(isSame) : listing.spelt(word);
  return found.map(({ start, end }) => ({ start, end, binds: listing.text[end] === ":" }));
}

export class Names {
  /** @type {Map<SourceFile, Map<string, Map<number, Mention>>>} By file, stem and offset. */
  #mentions = new Map();

  /** @param {Recording} recording */
  constructor(recording) {
    const listing = recording.listing(recording.firstWith(VARIABLE_MARK));
    const found = listing.variables.flatMap((variable) => {
      const span = listing.spanAt(variable.start);
      return span ? [{ key: identity(listing, variable), variable, span }] : [];
    });
    // A binder may have no node of its own. It is then the first token that no use or inner binder has claimed.
    found.sort((a, b) => Number(a.variable.binds) - Number(b.variable.binds) || extent(a.span) - extent(b.span));
    /** @type {Map<string, Mention>} */
    const latest = new Map();
    for (const { key, variable, span } of found) {
      const mention = this.#claim(span, stemOf(listing.slice(variable)), variable.binds);
      if (!mention) continue;
      join(latest.get(key)?.name ?? mention.name, mention.name);
      latest.set(key, mention);
    }
  }

  /**
   * The variable that a token of the source mentions.
   * @param {SourceFile} file
   * @param {Token} token
   */
  inSource(file, token) {
    return this.#spelt(file, file.slice(token)).get(token.start)?.name;
  }

  /**
   * The binder and uses of a word in a dump, if it is a name, and the variable in the source that it stands for.
   * @param {Listing} listing
   * @param {Token} token
   * @returns {{ occurrences: Occurrence[], source?: SourceName }}
   */
  inListing(listing, token) {
    if (listing.isAssembly) {
      return { occurrences: ["label", "global"].includes(token.kind) ? occurrencesInAssembly(listing, token) : [] };
    }
    if (listing.variables.length === 0) {
      const source = token.kind === "keyword" ? undefined : this.#behindWord(listing, token)?.name;
      return { occurrences: source ? this.became(source, listing) : [], source };
    }
    const variable = touching(listing.variables, token);
    if (!variable) return { occurrences: [] };
    const name = listing.slice(variable);
    const occurrences = variablesNamed(listing, name, (each) => each === name).get(identity(listing, variable)) ?? [];
    return { occurrences, source: this.#behindVariable(listing, occurrences) };
  }

  /**
   * What a variable of the source has become.
   * @param {SourceName} name
   * @param {Listing} listing
   * @returns {Occurrence[]}
   */
  became(name, listing) {
    if (listing.variables.length === 0) {
      return listing.spelt(name.stem).flatMap(({ start, end, kind }) => {
        const mention = kind === "keyword" ? undefined : this.#behindWord(listing, { start, end });
        return mention?.name === name ? [{ start, end, binds: mention.binds }] : [];
      });
    }
    const alike = [...variablesNamed(listing, name.stem, (each) => stemOf(each) === name.stem).values()];
    return alike
      .filter((each) => this.#behindVariable(listing, each) === name)
      .flat()
      .sort((a, b) => a.start - b.start);
  }

  /**
   * The source's variable of the same stem, if the span of some occurrence has just that one.
   * @param {Listing} listing
   * @param {Variable[]} occurrences
   */
  #behindVariable(listing, occurrences) {
    const binder = occurrences.find((each) => each.binds);
    const home = binder && listing.spanAt(binder.start);
    for (const variable of occurrences) {
      const span = listing.spanAt(variable.start);
      const mentions = this.#within(span, stemOf(listing.slice(variable)));
      if (!span || mentions.length === 0 || mentions.some((each) => each.name !== mentions[0].name)) continue;
      // A pass's own `t.8` or `^k.2` may stand beside the user's `t` or `k`. It is made inside what uses it.
      const isMadeHere = home?.file === span.file && contains(span, home) && !mentions.some((each) => each.binds);
      if (!isMadeHere && listing.text[variable.start - 1] !== "^") return mentions[0].name;
    }
    return undefined;
  }

  /**
   * Before names are resolved, a word in a larger node is that node's binder.
   * @param {Listing} listing
   * @param {Stretch} word
   * @returns {Mention | undefined}
   */
  #behindWord(listing, word) {
    const mentions = this.#within(listing.spanAt(word.start), listing.slice(word)).sort((a, b) => a.start - b.start);
    return mentions.find((each) => each.binds) ?? mentions[0];
  }

  /**
   * @param {Span | undefined} span
   * @param {string} stem
   */
  #within(span, stem) {
    return span ? [...this.#spelt(span.file, stem).values()].filter((each) => contains(span, each)) : [];
  }

  /**
   * @param {SourceFile} file
   * @param {string} stem
   */
  #spelt(file, stem) {
    const stems = this.#mentions.get(file) ?? new Map();
    if (!stems.has(stem)) this.#mentions.set(file, stems.set(stem, new Map()));
    return /** @type {Map<number, Mention>} */ (stems.get(stem));
  }

  /**
   * The mention for a variable whose node has this span. A functor's body is met once for each application.
   * @param {Span} span
   * @param {string} stem
   * @param {boolean} binds
   */
  #claim(span, stem, binds) {
    const { file } = span;
    const known = this.#spelt(file, stem);
    const tokens = file.spelt(stem, span).filter(({ kind }) => kind === "name" || kind === "operator");
    const token = binds
      ? (tokens.find(({ start }) => !known.has(start)) ?? tokens.find(({ start }) => known.get(start)?.binds))
      : isOnlyName(file.slice(span), stem) && tokens.at(-1);
    if (!token) return undefined;
    if (!known.has(token.start)) {
      /** @type {Mention} */
      const mention = { file, start: token.start, end: token.end, binds, name: { stem, mentions: [] } };
      mention.name.mentions.push(mention);
      known.set(token.start, mention);
    }
    return known.get(token.start);
  }
}

/**
 * Makes two names one.
 * @param {SourceName} kept
 * @param {SourceName} other
 */
function join(kept, other) {
  if (kept === other) return;
  for (const mention of other.mentions) {
    mention.name = kept;
    kept.mentions.push(mention);
  }
}
