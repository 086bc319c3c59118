// A function's basic blocks in assembly, for either target.

import { Flow } from "./flow.js";
import { allTouching } from "./ranges.js";

/** @import { Block } from "./flow.js" */
/** @import { Definition, Listing } from "./listing.js" */
/** @import { Stretch } from "./ranges.js" */
/** @typedef {Stretch & { text: string, label?: string, opcode: string, targets: string[] }} Statement */

/** Control does not reach the instruction after one of these. */
const LEAVES = /^(jmp|ret|ud2|b|blr|bctr|trap)$/;
const CALLS = /^(call|bl|bctrl)$/;
const BRANCHES = /^(j[a-z]+|b(eq|ne|lt|gt|le|ge|so|ns|un|nu|dn?z|[ctf]\b)[a-z+-]*)$/;

/**
 * @param {Listing} listing
 * @param {Definition} definition a function
 */
export function blocksOfAssembly(listing, definition) {
  const { code, tables, handlers } = sections(listing, definition);
  const flow = new Flow(listing);
  // Other labels only name a place for the runtime's tables, such as a return address.
  const entries = new Set([
    ...code.flatMap((each) => each.targets),
    ...[...tables.values()].flat(),
    ...handlers.values(),
  ]);
  /** @type {Block | undefined} The block that is being filled. */
  let block = flow.block();
  /** @type {Block | undefined} One whose last branch may fall through. */
  let branching;
  /** @type {string[]} The jump table that was mentioned last. */
  let table = [];
  for (const { start, end, label, opcode, targets } of code) {
    const isEntry = label !== undefined && entries.has(label);
    if (label !== undefined && handlers.has(label) && block) flow.edge(block, "raise", flow.block(handlers.get(label)));
    if (label !== undefined && !isEntry && /^\d/.test(label)) continue;
    if (isEntry || !block) {
      const next = flow.block(isEntry ? label : undefined);
      if (block) flow.edge(block, "jump", next);
      if (branching) flow.edge(branching, "no", next);
      [block, branching] = [next, undefined];
    }
    flow.write(block, { start, end });
    table = targets.map((target) => tables.get(target)).find(Boolean) ?? table;
    const isBranch = BRANCHES.test(opcode) && !LEAVES.test(opcode);
    if (CALLS.test(opcode) || !(isBranch || LEAVES.test(opcode))) continue;
    const direct = targets.filter((target) => !tables.has(target));
    for (const target of direct) flow.edge(block, isBranch ? "yes" : "jump", flow.block(target));
    for (const target of table) flow.edge(block, "case", flow.block(target));
    [block, branching, table] = [undefined, isBranch ? block : undefined, []];
  }
  return flow.blocks;
}

/**
 * A function's code, its tables by label, and the handler of each return address that has one.
 * @param {Listing} listing
 * @param {Definition} definition
 */
function sections(listing, definition) {
  /** @type {Statement[]} */
  const code = [];
  /** @type {Map<string, string[]>} */
  const tables = new Map();
  /** @type {Map<string, string>} */
  const handlers = new Map();
  let [section, table] = [".text", /** @type {string[]} */ ([])];
  for (const line of allTouching(listing.lines, definition)) {
    const statement = readStatement(listing, line);
    const { text, label, opcode, targets } = statement;
    if ([".text", ".data", ".section"].includes(opcode)) {
      section = text;
    } else if (section === ".text") {
      if (!opcode.startsWith(".")) code.push(statement);
    } else if (section.includes(".frames")) {
      // A descriptor is a line of four words: a return address, a size, a handler or 0, and the roots.
      const [address, , handler] = text
        .slice(opcode.length)
        .split(",")
        .map((word) => parseInt(word));
      if (handler) handlers.set(String(address), String(handler));
    } else if (label !== undefined) {
      tables.set(label, (table = []));
    } else if (!section.includes(".depths")) {
      table.push(...targets);
    }
  }
  return { code, tables, handlers };
}

/**
 * @param {Listing} listing
 * @param {Stretch} line
 * @returns {Statement}
 */
function readStatement(listing, line) {
  const text = listing.slice(line).trim();
  const label = text.endsWith(":") ? text.slice(0, -1) : undefined;
  const labels = label ? [] : listing.tokensIn(line).filter((token) => token.kind === "label");
  const targets = labels.map((token) => listing.slice(token).slice(0, -1));
  return { start: line.start, end: line.end - 1, text, label, opcode: label ? "" : text.split(" ")[0], targets };
}
