// The scene of a function's control-flow graph.

import { blocksOfAssembly } from "./assembly.js";
import { svgElement } from "./dom.js";
import { blocksOf } from "./flow.js";
import { layOut } from "./layout.js";
import { extent } from "./ranges.js";

/** @import { Route } from "./layout.js" */
/** @import { Definition, Listing } from "./listing.js" */
/** @import { Scene } from "./pane.js" */

/** The layout's unit is a character's width, and a row is about this high. */
const ROW_HEIGHT = 2.5;
/** As in `graph.css`. */
const [PADDING_ACROSS, PADDING_DOWN] = [1, 0.25];
const ARROW = 1.1;

/** @param {Listing} listing */
export function functionsOf(listing) {
  const opening = listing.isAssembly ? "    .text" : "(function ";
  return listing.definitions.filter(({ start }) => listing.text.startsWith(opening, start));
}

/**
 * @param {Listing} listing
 * @param {Definition} definition
 * @returns {Scene}
 */
export function graphScene(listing, definition) {
  const blocks = (listing.isAssembly ? blocksOfAssembly : blocksOf)(listing, definition);
  const numbers = new Map(blocks.map((block, index) => [block, index]));
  const shapes = blocks.map(({ rows, edges }) => ({
    width: rows.reduce((most, row) => Math.max(most, extent(row)), 1) + 2 * PADDING_ACROSS,
    height: (rows.length + 2 * PADDING_DOWN) * ROW_HEIGHT,
    successors: edges.map(({ to }) => numbers.get(to) ?? 0),
  }));
  const { nodes, routes, width, height } = layOut(shapes);
  const backdrop = svgElement("svg", { viewBox: `0 0 ${width} ${height}`, preserveAspectRatio: "none" });
  for (const route of routes) {
    const edge = svgElement("g", {
      class: `edge ${blocks[route.from].edges[route.index].kind}${route.isBack ? " back" : ""}`,
    });
    const { x, y } = route.points[route.points.length - 1];
    edge.append(
      svgElement("path", { d: trace(route) }),
      svgElement("polygon", { points: `${x},${y} ${x - ARROW / 2},${y - ARROW} ${x + ARROW / 2},${y - ARROW}` }),
    );
    backdrop.append(edge);
  }
  let first = 0;
  const boxes = blocks.map(({ rows, cold }, index) => {
    const { x, y, width } = nodes[index];
    const className = index === 0 ? "entry" : cold ? "cold" : "";
    first += rows.length;
    return {
      first: first - rows.length,
      count: rows.length,
      left: x - width / 2,
      top: y / ROW_HEIGHT,
      width: width - 2 * PADDING_ACROSS,
      className,
    };
  });
  return { rows: blocks.flatMap(({ rows }) => rows), boxes, width, height: height / ROW_HEIGHT, backdrop };
}

/**
 * A route as SVG. Curves leave and arrive upright, and an edge that closes a loop turns round at both ends.
 * @param {Route} route
 */
function trace({ points, isBack }) {
  const last = points.length - 1;
  const steps = points.slice(1).map(({ x, y }, index) => {
    const from = points[index];
    if (index % 2 === 0) return `L ${x} ${y}`;
    const end = index + 1 === last ? y - ARROW : y;
    const turn = !isBack ? undefined : index === 1 ? y + 3 : index + 1 === last ? y - 4 : undefined;
    const middle = turn ?? (from.y + end) / 2;
    return `C ${from.x} ${middle} ${x} ${middle} ${x} ${end}`;
  });
  return `M ${points[0].x} ${points[0].y} ${steps.join(" ")}`;
}
