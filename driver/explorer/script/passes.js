// The passes: their list, the strip that charts the program's size, and the heading of the current one.

import { byId, counted, element } from "./dom.js";

/** @import { Recording } from "./recording.js" */

/**
 * Text with `code` in backquotes.
 * @param {string} text
 */
export function prose(text) {
  return text.split("`").map((part, index) => (index % 2 ? element("code", "", part) : part));
}

/** @param {number} microseconds */
function duration(microseconds) {
  return microseconds < 1000 ? `${microseconds} µs` : `${(microseconds / 1000).toFixed(1)} ms`;
}

export class PassList {
  #recording;
  #items;
  #bars;

  /**
   * @param {Recording} recording
   * @param {(pass: number) => void} choose
   */
  constructor(recording, choose) {
    const { passes } = recording;
    const longest = Math.max(1, ...passes.map((pass) => pass.lines));
    this.#recording = recording;
    this.#items = passes.map(({ name, purpose, microseconds, lines, changes, grammar }, index) => {
      const language =
        grammar === passes[index - 1]?.grammar ? "" : element("span", "language", recording.grammar(index).name);
      const item = element(
        "li",
        changes ? "" : "idle",
        element("span", "title", element("span", "pass", name), " ", language),
        element("span", "figures", `${counted(lines, "line")} · ${duration(microseconds)}`),
        element("span", "purpose", ...prose(purpose)),
      );
      Object.assign(item, { id: `pass-${name}`, role: "option", ariaSelected: "false", onclick: () => choose(index) });
      return item;
    });
    this.#bars = passes.map(({ name, lines, changes }, index) => {
      const bar = element("span", changes ? "" : "idle");
      // By the square root, or assembly would dwarf the front end.
      bar.style.setProperty("--size", `${100 * Math.sqrt(lines / longest)}%`);
      return Object.assign(bar, { title: `${name}: ${counted(lines, "line")}`, onclick: () => choose(index) });
    });
    byId("passes").append(...this.#items);
    byId("strip").append(...this.#bars);
    byId("total").textContent =
      `${passes.length}, in ${duration(passes.reduce((sum, pass) => sum + pass.microseconds, 0))}`;
  }

  /** @param {number} index */
  show(index) {
    const recording = this.#recording;
    const { name, purpose, microseconds, lines, optional } = recording.passes[index];
    for (const list of [this.#items, this.#bars])
      list.forEach((each, at) => each.classList.toggle("current", at === index));
    this.#items.forEach((item, at) => (item.ariaSelected = String(at === index)));
    this.#items[index].scrollIntoView({ block: "nearest" });
    byId("passes").setAttribute("aria-activedescendant", this.#items[index].id);
    const [from, to] = [Math.max(0, index - 1), index].map((pass) => recording.grammar(pass).name);
    const growth = lines - (recording.passes[index - 1]?.lines ?? lines);
    const size =
      counted(lines, "line") + (growth ? ` (${growth > 0 ? "+" : "−"}${Math.abs(growth).toLocaleString("en")})` : "");
    const facts = [from === to ? to : `${from} → ${to}`, optional && "optional", size, duration(microseconds)];
    byId("pass-number").textContent = `${index + 1}/${recording.passes.length}`;
    byId("pass-name").textContent = name;
    byId("pass-facts").textContent = facts.filter(Boolean).join(" · ");
    byId("pass-purpose").replaceChildren(...prose(purpose));
  }
}
