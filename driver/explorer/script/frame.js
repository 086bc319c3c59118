// What surrounds the two panes: tabs, menus and the status line.

import { byId, element } from "./dom.js";
import { hasBlocks } from "./flow.js";
import { functionsOf } from "./graph.js";
import { prose } from "./passes.js";
import { VIEWS } from "./place.js";

/** @import { Explorer } from "./explorer.js" */

const INVITATION = "Select an expression or a name, on either side. Press `?` for the keys.";

/** @param {Explorer} explorer */
export function showFrame({ recording, place, listing, choice, ir }) {
  const { view, file, theme = "" } = place;
  document.documentElement.dataset.theme = theme;
  document.title = `${recording.passes[place.pass].name} · ${recording.files[0].path}`;
  for (const each of VIEWS) byId(`view-${each}`).ariaPressed = String(each === view);
  byId("view-graph").classList.toggle("idle", !hasBlocks(listing.language));
  byId("unfold").hidden = view !== "diff";
  byId("unfold").ariaPressed = String(place.unfolded);
  byId("graph-tools").hidden = byId("functions").hidden = !ir.scene.backdrop;
  if (ir.scene.backdrop) {
    const names = functionsOf(listing).map(({ name }) => name);
    fillMenu("functions", names, names.indexOf(place.graphed));
  }
  const paths = recording.files.map(({ path, library }) => (library ? `${path} (library)` : path));
  fillMenu("files", paths, recording.files.indexOf(file));
  byId("status").replaceChildren(...prose(choice.describe(listing) || INVITATION));
}

/**
 * @param {string} id
 * @param {string[]} labels
 * @param {number} chosen
 */
function fillMenu(id, labels, chosen) {
  const menu = /** @type {HTMLSelectElement} */ (byId(id));
  if (menu.length !== labels.length || labels.some((label, index) => menu.options[index].value !== label)) {
    menu.replaceChildren(...labels.map((label) => Object.assign(element("option", "", label), { value: label })));
  }
  menu.selectedIndex = chosen;
}
