// What each view shows at a boundary.

import { counted } from "./dom.js";
import { hasBlocks } from "./flow.js";
import { functionsOf, graphScene } from "./graph.js";
import { column } from "./pane.js";
import { diffRows, folded, grammarRows, plainRows } from "./rows.js";

/** @import { Scene } from "./pane.js" */
/** @import { Place, View } from "./place.js" */
/** @import { Recording } from "./recording.js" */
/** @import { Marks } from "./selection.js" */
/** @typedef {{ scene: Scene, remark: string }} Showing */

/** @type {Record<View, (recording: Recording, place: Place, marks: Marks) => Showing>} */
export const SCENES = {
  ir(recording, { pass }) {
    const rows = plainRows(recording.listing(pass));
    return { scene: column(rows), remark: rows.length > 0 ? "" : "None of the program's own code is left." };
  },

  diff(recording, { pass, unfolded }, { chosen, near, binder, use, cursor }) {
    const listing = recording.listing(pass);
    const rows = diffRows(recording.listing(pass - 1), listing);
    const [added, removed] = ["added", "removed"].map((change) => rows.filter((row) => row.change === change).length);
    const against = pass > 0 ? `Against \`${recording.passes[pass - 1].name}\`` : "This is the first boundary";
    if (added + removed === 0) return { scene: column(rows), remark: `${against}: no line has changed.` };
    const scene = column(unfolded ? rows : folded(rows, listing, [chosen, near, binder, use, cursor]));
    return { scene, remark: `${against}: ${counted(added, "line")} added, ${removed.toLocaleString("en")} removed.` };
  },

  graph(recording, { pass, graphed }) {
    const listing = recording.listing(pass);
    if (!hasBlocks(listing.language)) {
      const first = recording.passes.find((_, index) => hasBlocks(recording.grammar(index).name));
      const remark = `Functions have graphs only at the machine's boundaries${first ? `, from \`${first.name}\` on` : ""}.`;
      return { scene: column(plainRows(listing)), remark };
    }
    const definition = functionsOf(listing).find(({ name }) => name === graphed);
    if (!definition) return { scene: column([]), remark: "None of the program's own functions is left." };
    const scene = graphScene(listing, definition);
    return { scene, remark: counted(scene.boxes.length, "block") };
  },

  grammar(recording, { pass }) {
    const [old, fresh] = [recording.grammar(Math.max(0, pass - 1)), recording.grammar(pass)];
    const rows = grammarRows(old.code, fresh.code);
    const differs = rows.some((row) => row.change) ? `, and how it differs from \`${old.name}\`` : "";
    const remark = recording.listing(pass).isAssembly
      ? "Assembly is not defined by a grammar of the DSL: its syntax is that of GNU `as`."
      : `The grammar of \`${fresh.name}\`${differs}. `;
    return { scene: column(rows), remark };
  },
};
