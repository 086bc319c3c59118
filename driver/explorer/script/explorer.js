// The page's state, and the changes that can be made to it.

import { byId } from "./dom.js";
import { hasBlocks } from "./flow.js";
import { showFrame } from "./frame.js";
import { functionsOf } from "./graph.js";
import { Listing } from "./listing.js";
import { Names } from "./names.js";
import { Pane, column } from "./pane.js";
import { PassList, prose } from "./passes.js";
import { readPlace, writePlace } from "./place.js";
import { allTouching, contains, touching } from "./ranges.js";
import { SourceFile } from "./recording.js";
import { plainRows } from "./rows.js";
import { SCENES } from "./scenes.js";
import { Choice, spanOf } from "./selection.js";

/** @import { Place } from "./place.js" */
/** @import { Recording, Span } from "./recording.js" */
/** @import { Cursor } from "./selection.js" */
/** @import { Code } from "./text.js" */

/** Browsers limit how often a page may rewrite its URL. */
const URL_DELAY = 150;

export class Explorer {
  /** @type {Names | undefined} */
  #names;
  #urlTimer = 0;
  #passList;

  /** @param {Recording} recording */
  constructor(recording) {
    this.recording = recording;
    this.place = readPlace(recording, "");
    this.choice = this.#choose();
    this.#passList = new PassList(recording, (pass) => this.goTo({ pass }));
    const marks = (/** @type {Code} */ code) => this.choice.marks(code);
    this.source = new Pane(byId("source"), marks);
    this.ir = new Pane(byId("ir"), marks);
    for (const { port } of [this.source, this.ir]) port.addEventListener("scroll", () => this.#remember());
  }

  get listing() {
    return this.recording.listing(this.place.pass);
  }

  /** @param {string} hash */
  restore(hash) {
    this.place = readPlace(this.recording, hash);
    this.choice = this.#choose();
    this.#showSource();
    this.#showIr(!this.place.graphed);
    byId("passes").querySelector(".current")?.scrollIntoView({ block: "center" });
    if (this.place.tops) [this.source.top, this.ir.top = 0] = this.place.tops;
    else for (const pane of [this.source, this.ir]) this.#revealMarks(pane);
    this.#finish();
  }

  /**
   * Goes to another boundary or view, and there to the selection, or else to the code that was in sight.
   * @param {Partial<Pick<Place, "pass" | "view" | "unfolded" | "graphed">>} change
   */
  goTo(change) {
    const { place, ir, listing: old } = this;
    const [wasColumn, top] = [!ir.scene.backdrop, ir.top];
    const anchor = wasColumn && top > 0 ? ir.rows.slice(top).find((row) => row.code === old) : undefined;
    Object.assign(place, change);
    if (place.cursor && !(place.cursor.code instanceof SourceFile)) {
      place.cursor = followed(place.cursor, this.listing);
      this.source.invalidate();
    }
    this.choice = this.#choose();
    const inSight = anchor && old.definitionAt(anchor.end)?.name;
    if (place.view === "graph" && inSight) place.graphed = inSight;
    this.#showIr(!change.graphed);
    const isNewDiff = place.view === "diff" && change.unfolded === undefined;
    if (anchor && !ir.scene.backdrop && !isNewDiff) {
      const offset = old === this.listing ? anchor.start : counterpart(old, anchor.start, this.listing);
      ir.top = Math.max(
        0,
        ir.rows.findIndex((row) => row.code === this.listing && row.end >= offset),
      );
    } else if (isNewDiff) {
      ir.reveal([ir.rows.findIndex((row) => row.change)].filter((index) => index >= 0));
    }
    if (change.unfolded === undefined) this.#revealMarks(ir);
    this.#finish();
  }

  /**
   * Puts the cursor on a token, and selects the source that it is or that it came from.
   * @param {Cursor} [cursor]
   * @param {Span} [span]
   */
  select(cursor, span = cursor && spanOf(cursor)) {
    const { place } = this;
    Object.assign(place, { cursor, span });
    this.choice = this.#choose();
    const file = cursor?.code instanceof SourceFile ? cursor.code : (span?.file ?? place.file);
    if (file !== place.file) {
      place.file = file;
      this.#showSource();
    }
    // A folded diff and a graph show only part of the dump, which may not be the part that is now marked.
    const isPartial = place.view === "graph" ? this.ir.scene.backdrop : place.view === "diff";
    const isElsewhere =
      cursor?.code instanceof Listing ? this.ir.rowsWith(cursor.code, [cursor.token]).length === 0 : span;
    if (isPartial && isElsewhere) this.#showIr(true);
    for (const pane of [this.source, this.ir]) {
      pane.invalidate();
      this.#revealMarks(pane);
    }
    this.#finish();
  }

  /** @param {SourceFile} file */
  openFile(file) {
    this.place.file = file;
    this.#showSource();
    this.#revealMarks(this.source);
    this.#finish();
  }

  toggleTheme() {
    const isDark = this.place.theme ? this.place.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    this.place.theme = isDark ? "light" : "dark";
    this.#finish();
  }

  #choose() {
    return new Choice(() => (this.#names ??= new Names(this.recording)), this.place.span, this.place.cursor);
  }

  #showSource() {
    this.source.show(column(plainRows(this.place.file)));
  }

  /** @param {boolean} followMarks whether a graph is to be that of a function with something marked in it */
  #showIr(followMarks) {
    const { place, listing, ir } = this;
    const marks = this.choice.marks(listing);
    if (place.view === "graph" && hasBlocks(listing.language)) {
      const all = functionsOf(listing);
      const lists = followMarks ? [marks.cursor, marks.chosen, marks.binder, marks.use, marks.near] : [];
      const marked =
        lists.map((list) => all.filter((each) => touching(list, each))).find((some) => some.length > 0) ?? all;
      place.graphed = (marked.find(({ name }) => name === place.graphed) ?? marked[0])?.name ?? "";
    }
    const { scene, remark } = SCENES[place.view](this.recording, place, marks);
    ir.show(scene);

    if (scene.backdrop) {
      const { left, width = 0 } = scene.boxes[0];
      ir.port.scrollLeft = (ir.port.scrollWidth * (left + width / 2)) / scene.width - ir.port.clientWidth / 2;
    }
    this.#passList.show(place.pass);
    byId("remark").replaceChildren(...prose(remark));
  }

  /** @param {Pane} pane */
  #revealMarks(pane) {
    const { cursor, file } = this.place;
    const atCursor = cursor ? pane.rowsWith(cursor.code, [cursor.token]) : [];
    if (atCursor.length > 0) return pane.reveal(atCursor, ".cursor");
    const code = pane === this.source ? file : this.listing;
    const { chosen, near, binder, use } = this.choice.marks(code);
    const marked = chosen.length > 0 ? pane.rowsWith(code, chosen) : pane.rowsWith(code, near, binder, use);
    const changed = marked.filter((index) => pane.rows[index].change);
    pane.reveal(changed.length > 0 ? changed : marked);
  }

  #finish() {
    showFrame(this);
    this.source.paint();
    this.ir.paint();
    this.#remember();
  }

  #remember() {
    clearTimeout(this.#urlTimer);
    this.#urlTimer = setTimeout(() => {
      const hash = writePlace(this.recording, { ...this.place, tops: [this.source.top, this.ir.top] });
      history.replaceState(null, "", hash);
    }, URL_DELAY);
  }
}

/**
 * A cursor that is on a variable stays on it, for as long as it keeps its name.
 * @param {Cursor} cursor
 * @param {Listing} listing
 * @returns {Cursor | undefined}
 */
function followed({ code, token }, listing) {
  if (code === listing) return { code, token };
  if (!(code instanceof Listing)) return undefined;
  const [variable, name] = [touching(code.variables, token), code.definitionAt(token.start)?.name];
  const definition = listing.definitions.find((each) => each.name === name);
  if (!variable || !definition) return undefined;
  const alike = allTouching(listing.variables, definition).filter(
    (each) => listing.slice(each) === code.slice(variable),
  );
  const same = alike.find((each) => listing.spanAt(each.start) === code.spanAt(token.start)) ?? alike[0];
  const found = same && listing.tokenAt(same.start);
  return found && { code: listing, token: found };
}

/**
 * The offset in one dump that is most like an offset in another: by its definition, and by its source.
 * @param {Listing} old
 * @param {number} offset
 * @param {Listing} listing
 */
function counterpart(old, offset, listing) {
  const onwards = { start: offset + 1, end: old.text.length };
  const [before, span] = [touching(old.definitions, onwards), touching(old.pieces, onwards)?.span];
  const after = listing.definitions.find(({ name }) => name === before?.name);
  if (before && after && old.slice(before) === listing.slice(after)) return after.start + offset - before.start;
  const pieces = after ? allTouching(listing.pieces, after) : listing.pieces;
  const piece = span && pieces.find((each) => each.span.file === span.file && contains(span, each.span));
  return (piece ?? after)?.start ?? 0;
}
