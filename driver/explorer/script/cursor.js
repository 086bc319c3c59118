// Where the keys take the cursor.

import { touching } from "./ranges.js";
import { shows } from "./rows.js";

/** @import { Pane } from "./pane.js" */
/** @import { Stretch } from "./ranges.js" */
/** @import { Row } from "./rows.js" */
/** @import { Cursor } from "./selection.js" */
/** @import { Code } from "./text.js" */

/**
 * The tokens of a row that the cursor stops at.
 * @param {Row} row
 * @returns {Cursor[]}
 */
function stopsIn(row) {
  const tokens = row.fold ? [] : row.code.tokensIn(row).filter(({ kind }) => kind !== "punctuation");
  return tokens.map((token) => ({ code: row.code, token }));
}

/**
 * The index of the cursor's row, or -1 if it is not in this pane.
 * @param {Pane} pane
 * @param {Cursor} [cursor]
 */
function rowOf(pane, cursor) {
  return (cursor && pane.rowsWith(cursor.code, [cursor.token])[0]) ?? -1;
}

/**
 * The cursor after a move by one token, or by some rows. It enters a pane at what is marked there, or else at the top.
 * @param {Pane} pane
 * @param {Cursor | undefined} cursor
 * @param {{ across?: number, down?: number }} move
 * @param {(code: Code) => Stretch[]} marked
 * @returns {Cursor | undefined}
 */
export function moved(pane, cursor, { across = 0, down = 0 }, marked) {
  const { rows } = pane;
  const from = rowOf(pane, cursor);
  if (!cursor || from < 0) {
    const top = pane.scene.backdrop ? 0 : pane.top;
    const inSight = rows.slice(top, top + pane.port.clientHeight / pane.rowHeight).flatMap(stopsIn);
    return inSight.find(({ code, token }) => touching(marked(code), token)) ?? inSight[0];
  }
  const [column, step] = [cursor.token.start - rows[from].start, Math.sign(across + down)];
  for (let index = Math.max(0, Math.min(from + down, rows.length - 1)); rows[index]; index += step) {
    const stops = stopsIn(rows[index]);
    if (across < 0) stops.reverse();
    const found = down
      ? (stops.find(({ token }) => token.end - rows[index].start > column) ?? stops.at(-1))
      : stops.find(({ token }) => index !== from || (token.start - cursor.token.start) * step > 0);
    if (found) return found;
  }
  return cursor;
}

/**
 * The next of some stretches, forwards or backwards and round the end. One that runs on from the row before is skipped
 * if `byRuns` is set.
 * @param {Pane} pane
 * @param {Cursor | undefined} cursor
 * @param {number} step
 * @param {(code: Code) => Stretch[]} wanted
 * @returns {Cursor | undefined}
 */
export function nextOf(pane, cursor, step, wanted, byRuns = false) {
  const has = (/** @type {Row | undefined} */ row) => row && shows(row, wanted(row.code));
  const stops = pane.rows.flatMap((row, index) => {
    if (!has(row) || (byRuns && has(pane.rows[index - 1]))) return [];
    const tokens = row.code.tokensIn(row).filter((token) => touching(wanted(row.code), token));
    return tokens.slice(0, byRuns ? 1 : undefined).map((token) => ({ index, code: row.code, token }));
  });
  if (step < 0) stops.reverse();
  const from = rowOf(pane, cursor);
  const distance = (/** @type {typeof stops[number]} */ { index, token }) =>
    cursor && from >= 0 ? index - from || token.start - cursor.token.start : index - pane.top + 0.5;
  const found = stops.find((stop) => distance(stop) * step > 0) ?? stops[0];
  return found && { code: found.code, token: found.token };
}
