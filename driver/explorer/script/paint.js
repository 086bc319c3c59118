// Turns a row into coloured elements.

import { element } from "./dom.js";
import { touching } from "./ranges.js";

/** @import { Stretch } from "./ranges.js" */
/** @import { Row } from "./rows.js" */

/** The rest of a longer row stays plain. */
const MOST_TOKENS = 3000;

/**
 * @param {Row} row
 * @param {Record<string, Stretch[]>} marks by class
 */
export function paintRow(row, marks) {
  const { code, change, fold, number } = row;
  const text = element("span", "text");
  const painted = element("div", `row ${change ?? ""}`, text);
  if (fold) {
    painted.className = "row fold";
    text.append(fold);
    return painted;
  }
  if (number) painted.dataset.number = String(number);
  const layers = Object.entries({ ...marks, altered: row.altered?.() ?? [] }).filter(([, list]) => touching(list, row));
  const classesOf = (/** @type {Stretch} */ part) =>
    layers.filter(([, list]) => touching(list, part)).map(([name]) => name);
  let at = row.start;
  for (const token of code.tokensIn(row).slice(0, MOST_TOKENS)) {
    if (at < token.start) {
      const gap = { start: at, end: token.start };
      const classes = at === row.start ? [] : classesOf(gap);
      text.append(classes.length > 0 ? element("span", classes.join(" "), code.slice(gap)) : code.slice(gap));
    }
    const word = element("span", [token.kind, ...classesOf(token)].join(" "), code.slice(token));
    word.dataset.at = String(token.start);
    text.append(word);
    at = token.end;
  }
  if (at < row.end) text.append(code.slice({ start: at, end: row.end }));
  return painted;
}
