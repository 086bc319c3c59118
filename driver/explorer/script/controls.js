// The keys, the pointer and the buttons. `index.html` lists the keys for the user.

import { moved, nextOf } from "./cursor.js";
import { byId } from "./dom.js";
import { VIEWS } from "./place.js";
import { SourceFile } from "./recording.js";
import { enclosing, spanOf } from "./selection.js";

/** @import { Explorer } from "./explorer.js" */
/** @import { Pane } from "./pane.js" */
/** @import { Stretch } from "./ranges.js" */
/** @import { Cursor } from "./selection.js" */
/** @import { Code } from "./text.js" */
/** @typedef {Record<string, () => unknown>} Keys */

const [SMALLEST_ZOOM, LARGEST_ZOOM, ZOOM_STEP] = [0.2, 2, 1.25];
/** The passes that a page key moves by. */
const PASS_STRIDE = 10;

export class Controls {
  #explorer;
  #zoom = 1;

  /** @param {Explorer} explorer */
  constructor(explorer) {
    const { source, ir, recording } = (this.#explorer = explorer);
    const everywhere = this.#generalKeys();
    listen(document.body, everywhere);
    listen(byId("passes"), this.#listKeys());
    for (const pane of [source, ir]) {
      listen(pane.port, this.#paneKeys(pane));
      this.#watchPointer(pane);
    }
    for (const button of document.querySelectorAll("button")) {
      const key = button.getAttribute("aria-keyshortcuts");
      if (key) button.onclick = everywhere[key];
    }
    const [files, functions] = ["files", "functions"].map((id) => /** @type {HTMLSelectElement} */ (byId(id)));
    files.onchange = () => explorer.openFile(recording.files[files.selectedIndex]);
    functions.onchange = () => explorer.goTo({ graphed: functions.value });
    this.#watchSearch(/** @type {HTMLInputElement} */ (byId("search")));
    document.addEventListener("copy", (event) => {
      const { span } = explorer.place;
      if (!span || !getSelection()?.isCollapsed || event.target instanceof HTMLInputElement) return;
      event.clipboardData?.setData("text/plain", span.file.slice(span));
      event.preventDefault();
    });
  }

  /** @returns {Keys} */
  #generalKeys() {
    const explorer = this.#explorer;
    const focused = () => (document.activeElement === explorer.source.port ? explorer.source : explorer.ir);
    return {
      ...Object.fromEntries(VIEWS.map((view, index) => [index + 1, () => explorer.goTo({ view })])),
      j: () => this.#stepPass(1),
      k: () => this.#stepPass(-1),
      J: () => this.#stepToChange(1),
      K: () => this.#stepToChange(-1),
      ArrowRight: () => this.#stepPass(1),
      ArrowLeft: () => this.#stepPass(-1),
      n: () => this.#stepMark(focused(), 1),
      N: () => this.#stepMark(focused(), -1),
      w: () => this.#widen(),
      W: () => explorer.place.cursor && explorer.select(explorer.place.cursor),
      u: () => explorer.goTo({ view: "diff", unfolded: !explorer.place.unfolded }),
      "+": () => this.#zoomBy(ZOOM_STEP),
      "-": () => this.#zoomBy(1 / ZOOM_STEP),
      s: () => explorer.source.port.focus(),
      i: () => explorer.ir.port.focus(),
      p: () => {
        document.body.classList.toggle("list-toggled");
        byId("passes").focus();
        byId("passes").querySelector(".current")?.scrollIntoView({ block: "nearest" });
      },
      "/": () => byId("search").focus(),
      t: () => explorer.toggleTheme(),
      "?": () => /** @type {HTMLDialogElement} */ (byId("help")).showModal(),
      Escape: () => explorer.select(),
    };
  }

  /** @returns {Keys} */
  #listKeys() {
    const steps = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: PASS_STRIDE,
      PageUp: -PASS_STRIDE,
      End: Infinity,
      Home: -Infinity,
    };
    return Object.fromEntries(Object.entries(steps).map(([key, step]) => [key, () => this.#stepPass(step)]));
  }

  /**
   * @param {Pane} pane
   * @returns {Keys}
   */
  #paneKeys(pane) {
    const explorer = this.#explorer;
    const move = (/** @type {{ across?: number, down?: number }} */ by) => () =>
      this.#selectIfAny(moved(pane, explorer.place.cursor, by, (code) => explorer.choice.marks(code).chosen));
    return {
      ArrowRight: move({ across: 1 }),
      ArrowLeft: move({ across: -1 }),
      ArrowDown: move({ down: 1 }),
      ArrowUp: move({ down: -1 }),
      Enter: () => this.#selectIfAny(explorer.choice.binder()),
    };
  }

  /** @param {Pane} pane */
  #watchPointer(pane) {
    const explorer = this.#explorer;
    /** @type {Cursor | undefined} */
    let pressed;
    pane.port.addEventListener("mousedown", (event) => (pressed = pane.hit(event).cursor));
    pane.port.addEventListener("mouseup", (event) => {
      if (event.button !== 0) return;
      const { row, cursor } = pane.hit(event);
      if (row?.fold) return explorer.goTo({ unfolded: true });
      const dragged = pane === explorer.source && event.detail < 2 ? draggedSource(pane) : undefined;
      if (dragged) explorer.select(undefined, dragged);
      else if (!cursor || cursor.token.start !== pressed?.token.start) return;
      else if (event.detail > 1) this.#widen();
      else explorer.select(cursor, spanOf(cursor));
      getSelection()?.removeAllRanges();
    });
  }

  /** @param {HTMLInputElement} input */
  #watchSearch(input) {
    const explorer = this.#explorer;
    input.addEventListener("keydown", ({ key, shiftKey }) => {
      if (key === "Escape") explorer.ir.port.focus();
      if (key !== "Enter") return;
      const matches = memoised((code) => code.search(input.value));
      const found = nextOf(explorer.ir, explorer.place.cursor, shiftKey ? -1 : 1, matches);
      if (found) explorer.select(found);
      else byId("status").textContent = "That is nowhere in this view.";
    });
  }

  /** @param {Cursor} [cursor] */
  #selectIfAny(cursor) {
    if (cursor) this.#explorer.select(cursor);
  }

  /** @param {number} step */
  #stepPass(step) {
    const { place, recording } = this.#explorer;
    this.#explorer.goTo({ pass: Math.max(0, Math.min(place.pass + step, recording.passes.length - 1)) });
  }

  /** @param {number} step */
  #stepToChange(step) {
    const { place, recording } = this.#explorer;
    let pass = place.pass + step;
    while (recording.passes[pass]?.changes === false) pass += step;
    if (recording.passes[pass]) this.#explorer.goTo({ pass });
  }

  /**
   * Goes to the next occurrence of the selected name, or else to the next place that the selected source went to.
   * @param {Pane} pane
   * @param {number} step
   */
  #stepMark(pane, step) {
    const explorer = this.#explorer;
    const { choice, place } = explorer;
    const names = memoised((code) => {
      const { binder, use, alike } = choice.marks(code);
      return [...binder, ...use, ...alike].sort((a, b) => a.start - b.start);
    });
    const name = nextOf(pane, place.cursor, step, names);
    if (name) return explorer.select(name);
    const next = nextOf(pane, place.cursor, step, (code) => choice.marks(code).chosen, true);
    if (next) explorer.select(next, place.span);
  }

  #widen() {
    const { span, cursor } = this.#explorer.place;
    if (span) this.#explorer.select(cursor, enclosing(span) ?? span);
  }

  /** @param {number} factor */
  #zoomBy(factor) {
    const { ir } = this.#explorer;
    const { port } = ir;
    const [top, middle] = [ir.top, (port.scrollLeft + port.clientWidth / 2) / port.scrollWidth];
    this.#zoom = Math.max(SMALLEST_ZOOM, Math.min(this.#zoom * factor, LARGEST_ZOOM));
    port.style.setProperty("--zoom", String(this.#zoom));
    ir.top = top;
    port.scrollLeft = middle * port.scrollWidth - port.clientWidth / 2;
    ir.paint();
  }
}

/**
 * Keys that have another meaning where they are pressed, or with a modifier, are left to the browser.
 * @param {HTMLElement} within
 * @param {Keys} keys
 */
function listen(within, keys) {
  within.addEventListener("keydown", (event) => {
    // A menu keeps the focus after it is used, so it gets only its arrows and the like.
    const takers = event.key.length === 1 && event.key !== " " ? "input, dialog" : "input, dialog, select";
    const isTaken = event.target instanceof Element && event.target.closest(takers);
    const isModified = event.ctrlKey || event.metaKey || event.altKey;
    if (isTaken || isModified || event.defaultPrevented || !Object.hasOwn(keys, event.key)) return;
    event.preventDefault();
    keys[event.key]();
  });
}

/**
 * The tokens of source that the pointer was dragged over.
 * @param {Pane} pane
 */
function draggedSource(pane) {
  const [selection, file] = [getSelection(), pane.rows[0]?.code];
  if (!selection || selection.isCollapsed || !(file instanceof SourceFile)) return undefined;
  const range = selection.getRangeAt(0);
  const words = /** @type {HTMLElement[]} */ ([...pane.port.querySelectorAll("[data-at]")]).filter(
    (word) =>
      range.intersectsNode(word) &&
      !(word.contains(range.startContainer) && range.startOffset === word.textContent?.length) &&
      !(word.contains(range.endContainer) && range.endOffset === 0),
  );
  const [first, last] = [words[0], words.at(-1)].map((word) => word && file.tokenAt(Number(word.dataset.at)));
  return first && last && first.start < last.start ? { file, start: first.start, end: last.end } : undefined;
}

/** @param {(code: Code) => Stretch[]} find */
function memoised(find) {
  /** @type {Map<Code, Stretch[]>} */
  const found = new Map();
  return (/** @type {Code} */ code) => found.get(code) ?? found.set(code, find(code)).get(code) ?? [];
}
