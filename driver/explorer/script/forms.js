// The nesting of a dump's parentheses.

/** @import { Definition, Listing } from "./listing.js" */
/** @import { Stretch } from "./ranges.js" */
/**
 * @typedef {object} FormDetails
 * @property {string} head The name of a node such as `(let …)`, or `{` for a chain. A list or a word has none.
 * @property {Form[]} items What follows the head.
 * @property {Form} [parent]
 */
/** @typedef {Stretch & FormDetails} Form */

/**
 * The forms of a definition. The links of a chain that has no braces are the last items of their parent.
 * @param {Listing} listing
 * @param {Definition} definition
 */
export function readForms(listing, definition) {
  /** @type {Form} */
  let form = { start: definition.start, end: definition.end, head: "", items: [] };
  const whole = form;
  for (const token of listing.tokensIn(definition)) {
    const word = listing.slice(token);
    if (token.kind === "keyword") {
      form.head = word;
    } else if (word === ")" || word === "}") {
      form.end = token.end;
      form = form.parent ?? form;
    } else if (token.kind !== "register") {
      const item = { start: token.start, end: token.end, head: word === "{" ? word : "", items: [], parent: form };
      form.items.push(item);
      if (word === "(" || word === "{") form = item;
    }
  }
  return whole.items[0] ?? whole;
}

/**
 * A form and all those inside it, in order.
 * @param {Form} form
 */
export function formsWithin(form) {
  const [found, waiting] = [/** @type {Form[]} */ ([]), [form]];
  for (let next; (next = waiting.pop());) {
    found.push(next);
    for (let index = next.items.length; index--;) waiting.push(next.items[index]);
  }
  return found;
}
