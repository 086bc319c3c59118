// A function's basic blocks and the edges between them, in the IRs from `Words` to `Blocks`.

import { readForms } from "./forms.js";
import { allTouching } from "./ranges.js";

/** @import { Form } from "./forms.js" */
/** @import { Definition, Listing } from "./listing.js" */
/** @import { Stretch } from "./ranges.js" */
/** @import { Row } from "./rows.js" */
/** @typedef {"jump" | "yes" | "no" | "case" | "raise"} EdgeKind */
/** @typedef {{ rows: Row[], edges: { to: Block, kind: EdgeKind }[], cold?: boolean }} Block */

/** The IRs in which control is nested terms, and those in which it is a list of blocks. */
const NESTED = ["Words", "Selected", "Machine"];
const LISTED = ["Allocated", "Blocks"];

/** @param {string} language */
export function hasBlocks(language) {
  return NESTED.includes(language) || LISTED.includes(language) || language.endsWith("Assembly");
}

/** Makes blocks as they are first mentioned. The first is the entry. */
export class Flow {
  /** @type {Block[]} */
  blocks = [];
  /** @type {Map<string, Block>} */
  #labels = new Map();

  /** @param {Listing} listing */
  constructor(listing) {
    this.listing = listing;
  }

  /** @param {string} [label] */
  block(label) {
    const known = label === undefined ? undefined : this.#labels.get(label);
    if (known) return known;
    /** @type {Block} */
    const block = { rows: [], edges: [] };
    if (label !== undefined) this.#labels.set(label, block);
    this.blocks.push(block);
    return block;
  }

  /**
   * Adds an edge, and gives its target.
   * @param {Block} from
   * @param {EdgeKind} kind
   */
  edge(from, kind, to = this.block()) {
    if (!from.edges.some((edge) => edge.to === to && edge.kind === kind)) from.edges.push({ to, kind });
    return to;
  }

  /**
   * Adds text to a block. Its further lines lose the indentation of the first.
   * @param {Block} block
   * @param {Stretch} text
   */
  write(block, { start, end }) {
    const code = this.listing;
    const lines = allTouching(code.lines, { start, end });
    const indentation = code.slice(lines[0]).search(/\S/);
    for (const line of lines) {
      const margin = line.start + Math.min(indentation, code.slice(line).search(/\S/));
      block.rows.push({ code, start: Math.max(start, margin), end: Math.min(end, line.end - 1) });
    }
  }
}

/**
 * @param {Listing} listing
 * @param {Definition} definition a function
 */
export function blocksOf(listing, definition) {
  const [flow, whole] = [new Flow(listing), readForms(listing, definition)];
  if (NESTED.includes(listing.language)) addTerms(flow, whole);
  else addBlocks(flow, whole);
  return flow.blocks;
}

/**
 * A form's text up to and including some of its items.
 * @param {Form} form
 * @param {number} count
 */
function opening(form, count) {
  return { start: form.start, end: form.items[count - 1].end };
}

/**
 * @param {Flow} flow
 * @param {Form} whole
 */
function addBlocks(flow, whole) {
  const labelled = (/** @type {Form} */ label) => flow.block(flow.listing.slice(label));
  for (const form of whole.items.filter((item) => item.head === "block")) {
    const block = labelled(form.items[0]);
    const cold = flow.listing.slice(form.items[1]) === "cold";
    const terms = form.items.filter((item) => item.head);
    flow.write(Object.assign(block, { cold }), opening(form, form.items.length - terms.length));
    for (const term of terms) {
      flow.write(block, term);
      const labels = term.items.filter((item) => flow.listing.text[item.start] === "^");
      labels.forEach((label, index) => {
        const branch = index === 0 ? "yes" : "no";
        /** @type {Record<string, EdgeKind>} */
        const kinds = { branch, switch: "case", call: "raise" };
        flow.edge(block, kinds[term.head] ?? "jump", labelled(label));
      });
    }
  }
}

/**
 * @param {Flow} flow
 * @param {Form} whole
 */
function addTerms(flow, whole) {
  const labelled = (/** @type {Form} */ form) => flow.block(flow.listing.slice(form.items[0]));
  /** @type {(block: Block, form: Form, count: number) => Block} */
  const opened = (block, form, count) => (flow.write(block, opening(form, count)), block);
  /** @type {[Block, Form[]][]} */
  const chains = [[opened(flow.block(), whole, 2), whole.items.slice(2)]];
  for (let [block, terms] of chains) {
    for (const term of terms) {
      const { head, items } = term;
      if (head === "label") {
        chains.push([block, items.slice(2)]);
        block = opened(labelled(term), term, 2);
      } else if (head === "loop") {
        for (const point of items) chains.push([opened(labelled(point), point, 2), point.items.slice(2)]);
      } else if (head === "if" && items[1].head === "jump" && items[1].items.length === 1) {
        flow.write(block, term);
        flow.edge(block, "yes", labelled(items[1]));
        block = flow.edge(block, "no");
      } else if (head === "if") {
        chains.push([flow.edge(opened(block, term, 1), "yes"), items.slice(1)]);
        block = flow.edge(block, "no");
      } else if (head === "switch") {
        opened(block, term, 1);
        for (const arm of items.slice(1)) chains.push([flow.edge(block, "case"), arm.head === "{" ? arm.items : [arm]]);
      } else if (head === "call" && items[3].head === "catch") {
        chains.push([opened(flow.edge(opened(block, term, 3), "raise"), items[3], 1), items[3].items.slice(1)]);
        block = flow.edge(block, "jump");
      } else {
        flow.write(block, term);
        if (head === "jump") flow.edge(block, "jump", labelled(term));
      }
    }
  }
}
