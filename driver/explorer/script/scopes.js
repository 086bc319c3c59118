// Finds the binders in those IRs whose grammars do not mark them: OCaml's from `Flat` to `Direct`, and `Allocated`.

import { formsWithin, readForms } from "./forms.js";
import { allTouching, contains, shortest } from "./ranges.js";

/** @import { Form } from "./forms.js" */
/** @import { Definition, Listing } from "./listing.js" */
/** @import { Stretch } from "./ranges.js" */
/** @typedef {[item: number, scope: number | "rest" | "all"][]} Binding */

/**
 * For each form, the items that bind and where their names are in scope: from some later item on, or in the rest of
 * the chain, or in that and the form itself.
 * @type {Record<string, Binding>}
 */
// prettier-ignore
const LEXICAL_FORMS = {
  let: [[0, "rest"]], default: [[0, "rest"]],
  case: [[0, 1]], optional: [[0, 2]],
  lambda: [[0, 1]], fun: [[0, "all"], [1, 2]], rec: [[0, "all"]],
  for: [[0, 4]], loop: [[0, 3], [1, 3]],
  try: [[1, 2]], catch: [[0, 2], [1, 3]],
};

/** In `Allocated` a variable is set once, by this item of these forms. @type {Record<string, number>} */
const ALLOCATED_FORMS = { set: 0, "set-if": 0, allocate: 0, call: 0, block: 2 };

/** @type {WeakSet<Definition>} */
const scoped = new WeakSet();

/**
 * Fills in `binds` and `scope` for the unscoped variables of a definition.
 * @param {Listing} listing
 * @param {Definition} definition
 */
export function findScopes(listing, definition) {
  if (scoped.has(definition)) return;
  scoped.add(definition);
  const variables = allTouching(listing.variables, definition).filter((each) => each.sort === "unscoped");
  if (variables.length === 0) return;
  /** @type {Map<string, Stretch[]>} */
  const scopes = new Map();
  for (const form of formsWithin(readForms(listing, definition))) {
    for (const [binder, scope] of bindersOf(listing.language, form)) {
      for (const variable of allTouching(variables, binder)) {
        const name = listing.slice(variable);
        Object.assign(variable, { binds: true, scope: scope.start });
        if (!scopes.get(name)?.push(scope)) scopes.set(name, [scope]);
      }
    }
  }
  for (const use of variables.filter((each) => !each.binds)) {
    use.scope = shortest(scopes.get(listing.slice(use))?.filter((scope) => contains(scope, use)) ?? [])?.start;
  }
}

/**
 * The words and lists of words that a form binds, each with its scope.
 * @param {string} language
 * @param {Form} form
 * @returns {[Stretch, Stretch][]}
 */
function bindersOf(language, form) {
  if (language === "Allocated") {
    const item = form.items[ALLOCATED_FORMS[form.head]];
    return item ? [[item, { start: 0, end: Infinity }]] : [];
  }
  return (LEXICAL_FORMS[form.head] ?? []).flatMap(([index, from]) => {
    const item = form.items[index];
    // Until `expand-handlers`, a `try` has cases instead of a variable.
    if (!item || item.head === "case") return [];
    const chain = (from === "all" ? form.parent : form)?.parent ?? form;
    const scope =
      typeof from === "number"
        ? { start: form.items[from]?.start ?? form.end, end: form.end }
        : { start: from === "all" ? (form.parent ?? form).start : form.end, end: chain.end };
    return namesIn(item).map((name) => /** @type {[Stretch, Stretch]} */ ([name, scope]));
  });
}

/**
 * The words that a variable, a pattern, a binding or a list of these binds.
 * @param {Form} form
 * @returns {Form[]}
 */
function namesIn(form) {
  if (form.head === "binding") return namesIn(form.items[0]);
  if (form.head === "") return form.items.length > 0 ? form.items.flatMap(namesIn) : [form];
  return formsWithin(form).flatMap(({ head, items }) => (head === "bind" || head === "alias" ? items.slice(-1) : []));
}
