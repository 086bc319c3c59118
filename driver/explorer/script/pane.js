// A scrolling view of rows, which stand in boxes. Only the boxes in sight are coloured, so a long dump shows at once.

import { element } from "./dom.js";
import { paintRow } from "./paint.js";
import { extent } from "./ranges.js";
import { shows } from "./rows.js";

/** @import { Stretch } from "./ranges.js" */
/** @import { Row } from "./rows.js" */
/** @import { Cursor } from "./selection.js" */
/** @import { Code } from "./text.js" */
/**
 * Some consecutive rows. Across, the unit is a character's width; down, it is a row's height.
 * @typedef {{ first: number, count: number, left: number, top: number, width?: number, className?: string }} Box
 */
/** @typedef {{ rows: Row[], boxes: Box[], width: number, height: number, backdrop?: Element }} Scene */

const ROWS_IN_BOX = 48;
/** Room for a line's number, and at its end. */
const MARGINS = 10;

/**
 * Rows one below the other.
 * @param {Row[]} rows
 * @returns {Scene}
 */
export function column(rows) {
  const boxes = [];
  for (let first = 0; first < rows.length; first += ROWS_IN_BOX) {
    boxes.push({ first, count: Math.min(ROWS_IN_BOX, rows.length - first), left: 0, top: first });
  }
  const width = rows.reduce((most, row) => Math.max(most, row.fold?.length ?? extent(row)), 0) + MARGINS;
  return { rows, boxes, width, height: rows.length + 1 };
}

export class Pane {
  /** @type {Scene} */
  scene = column([]);
  /** @type {HTMLElement[]} One for each box. */
  #elements = [];
  /** @type {Set<number>} The boxes whose colours are up to date. */
  #painted = new Set();
  #canvas = element("div", "canvas");
  #marks;

  /**
   * @param {HTMLElement} port the element that scrolls
   * @param {(code: Code) => Record<string, Stretch[]>} marks
   */
  constructor(port, marks) {
    this.port = port;
    this.#marks = marks;
    port.append(this.#canvas);
    port.addEventListener("scroll", () => this.paint());
    new ResizeObserver(() => this.paint()).observe(port);
  }

  get rows() {
    return this.scene.rows;
  }

  /** In pixels. */
  get rowHeight() {
    return parseFloat(getComputedStyle(this.#canvas).lineHeight);
  }

  /** How many rows are scrolled out of sight. */
  get top() {
    return Math.round(this.port.scrollTop / this.rowHeight);
  }

  set top(rows) {
    this.port.scrollTop = rows * this.rowHeight;
  }

  /**
   * Shows a scene from its top. Nothing is coloured until `paint`.
   * @param {Scene} scene
   */
  show(scene) {
    this.port.scrollTo(0, 0);
    this.scene = scene;
    this.#painted.clear();
    this.#canvas.className = scene.backdrop ? "canvas graph" : "canvas column";
    Object.assign(this.#canvas.style, { width: `${scene.width}ch`, height: `${scene.height}lh` });
    this.#canvas.replaceChildren(scene.backdrop ?? "");
    this.#elements = scene.boxes.map(({ first, count, left, top, width, className = "" }) => {
      // Plain text is enough for copying, and for a screen reader.
      const lines = scene.rows.slice(first, first + count).map((row) => row.fold ?? row.code.slice(row));
      const box = element("div", `box plain ${className}`, lines.join("\n"));
      box.style.cssText = `left: ${left}ch; top: ${top}lh; height: ${count}lh; width: ${width ? `${width}ch` : "100%"}`;
      return this.#canvas.appendChild(box);
    });
  }

  /** Says that the marks have changed. */
  invalidate() {
    this.#painted.clear();
  }

  paint() {
    const [top, bottom] = [this.top - 2, this.top + this.port.clientHeight / this.rowHeight + 2];
    this.scene.boxes.forEach((box, index) => {
      if (box.top < bottom && box.top + box.count > top) this.#paintBox(index);
    });
  }

  /**
   * The indices of the rows that show some of a text's stretches.
   * @param {Code} code
   * @param {Stretch[][]} lists
   */
  rowsWith(code, ...lists) {
    const [found, wanted] = [/** @type {number[]} */ ([]), lists.filter((list) => list.length > 0)];
    this.rows.forEach((row, index) => {
      if (row.code === code && wanted.some((list) => shows(row, list))) found.push(index);
    });
    return found;
  }

  /**
   * Scrolls to the first of some rows, unless one is in sight already.
   * @param {number[]} indices
   * @param {string} marked a selector for what is to be seen in it
   */
  reveal(indices, marked = ".cursor, .binder, .use, .chosen, .near") {
    if (indices.length === 0) return;
    const [{ boxes }, { top, port }, shown] = [this.scene, this, this.port.clientHeight / this.rowHeight];
    let index = 0;
    const places = indices.map((row) => {
      while (boxes[index].first + boxes[index].count <= row) index++;
      return { index, within: row - boxes[index].first, y: boxes[index].top + row - boxes[index].first };
    });
    const inSight = places.find(({ y }) => y >= top && y + 1 <= top + shown);
    const place = inSight ?? places[0];
    if (!inSight) this.top = Math.floor(place.y - shown / 4);
    this.#paintBox(place.index);
    const row = this.#elements[place.index].children[place.within];
    const [word, frame] = [row.querySelector(marked) ?? row, port].map((each) => each.getBoundingClientRect());
    if (word.left < frame.left || word.left + Math.min(word.width, frame.width / 2) > frame.left + port.clientWidth) {
      port.scrollLeft += word.left - frame.left - frame.width / 3;
    }
  }

  /**
   * The row and the token that an event is about.
   * @param {Event} event
   * @returns {{ row?: Row, cursor?: Cursor }}
   */
  hit({ target }) {
    const painted = target instanceof HTMLElement ? target.closest(".row") : null;
    if (!painted?.parentElement || !(target instanceof HTMLElement)) return {};
    const box = this.scene.boxes[this.#elements.indexOf(painted.parentElement)];
    const row = this.rows[box.first + [...painted.parentElement.children].indexOf(painted)];
    const token = target.dataset.at ? row.code.tokenAt(Number(target.dataset.at)) : undefined;
    return { row, cursor: token && { code: row.code, token } };
  }

  /** @param {number} index */
  #paintBox(index) {
    if (this.#painted.has(index)) return;
    this.#painted.add(index);
    const { first, count } = this.scene.boxes[index];
    const rows = this.rows.slice(first, first + count).map((row) => paintRow(row, this.#marks(row.code)));
    this.#elements[index].classList.remove("plain");
    this.#elements[index].replaceChildren(...rows);
  }
}
