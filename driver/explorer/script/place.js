// Keeps the page's place in the URL, such as `#pass=cps&view=diff&select=3:9-3:14`.

import { Listing } from "./listing.js";
import { SourceFile } from "./recording.js";

/** @import { Recording, Span } from "./recording.js" */
/** @import { Cursor } from "./selection.js" */
/** @typedef {typeof VIEWS[number]} View */
/**
 * @typedef {object} Place
 * @property {number} pass
 * @property {View} view
 * @property {boolean} unfolded Whether a diff has its unchanged lines.
 * @property {string} graphed The function whose graph is shown.
 * @property {SourceFile} file
 * @property {Span} [span] The selected source.
 * @property {Cursor} [cursor]
 * @property {string} [theme] It is the system's unless it is given.
 * @property {number[]} [tops] How far the source and the IR are scrolled, in rows.
 */

export const VIEWS = /** @type {const} */ (["ir", "diff", "graph", "grammar"]);

/**
 * @param {Recording} recording
 * @param {Place} place
 */
export function writePlace(recording, { pass, view, unfolded, graphed, file, span, cursor, theme, tops }) {
  const side =
    cursor?.code instanceof SourceFile ? "source" : cursor?.code === recording.listing(pass) ? "ir" : "before";
  const selected = span?.file ?? (cursor?.code instanceof SourceFile ? cursor.code : file);
  const fields = {
    pass: recording.passes[pass].name,
    view: view !== "ir" && view,
    unfolded: view === "diff" && unfolded && "yes",
    function: view === "graph" && graphed,
    file: file !== recording.files[0] && file.path,
    select: span && `${span.file.position(span.start)}-${span.file.position(span.end)}`,
    in: selected !== file && selected.path,
    [side]:
      (cursor?.code instanceof SourceFile || cursor?.code instanceof Listing) &&
      cursor.code.position(cursor.token.start),
    scroll: tops?.some(Boolean) && tops.join(":"),
    theme,
  };
  const encoded = (/** @type {string} */ value) => encodeURIComponent(value).replace(/%3A|%2F/g, decodeURIComponent);
  return `#${Object.entries(fields)
    .flatMap(([name, value]) => (value ? [`${name}=${encoded(value)}`] : []))
    .join("&")}`;
}

/**
 * Whatever is missing or makes no sense gets its default, since the page may have been made again.
 * @param {Recording} recording
 * @param {string} hash
 * @returns {Place}
 */
export function readPlace(recording, hash) {
  const fields = new URLSearchParams(hash.slice(1));
  const named = (/** @type {string} */ field) => recording.files.find(({ path }) => path === fields.get(field));
  const wanted = [fields.get("pass"), "parse"].map((name) => recording.passes.findIndex((pass) => pass.name === name));
  const pass = wanted.find((index) => index >= 0) ?? 0;
  const file = named("file") ?? recording.files[0];
  const selected = named("in") ?? file;
  const [start, end] = (fields.get("select") ?? "").split("-").map((position) => selected.offset(position));
  const sides = {
    source: () => selected,
    ir: () => recording.listing(pass),
    before: () => recording.listing(pass - 1),
  };
  const [side, text] = Object.entries(sides).find(([side]) => fields.has(side)) ?? [];
  const code = text?.();
  const token = code?.tokenAt(code.offset(fields.get(side ?? "") ?? "") ?? -1);
  return {
    pass,
    view: VIEWS.find((view) => view === fields.get("view")) ?? "ir",
    unfolded: fields.has("unfolded"),
    graphed: fields.get("function") ?? "",
    file,
    span: start !== undefined && end !== undefined && start < end ? { file: selected, start, end } : undefined,
    cursor: code && token && { code, token },
    theme: ["light", "dark"].find((theme) => theme === fields.get("theme")),
    tops: fields
      .get("scroll")
      ?.split(":")
      .map((rows) => Number(rows) || 0),
  };
}
