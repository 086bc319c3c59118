// Draws a directed graph in layers, after Sugiyama: edges go down, but for those that close a loop.
//
// An edge that passes a layer has a lane of its own there, which it shares with the other edges to its target.

/** @typedef {{ width: number, height: number, successors: number[] }} Shape */
/** @typedef {{ x: number, y: number }} Point */
/**
 * A node or a lane. `x` is its middle and `y` its top.
 * @typedef {Point & { width: number, height: number, rank: number, above: Slot[], below: Slot[] }} Slot
 */
/** @typedef {{ from: number, index: number, isBack: boolean, points: Point[] }} Route */

const [SIDE_GAP, LAYER_GAP, SWEEPS] = [3, 6, 4];

/**
 * Places the nodes, of which the first is the entry. Each route's points alternate between the ends of a curve that
 * crosses a gap and those of a straight line that passes a layer.
 * @param {Shape[]} shapes
 */
export function layOut(shapes) {
  const { order, ranks } = rank(shapes);
  /** @type {Slot[][]} */
  const layers = [];
  /** @type {(rank: number, width?: number, height?: number) => Slot} */
  const slot = (rank, width = 0, height = 0) => {
    const made = { x: 0, y: 0, width, height, rank, above: [], below: [] };
    (layers[rank] ??= []).push(made);
    return made;
  };
  /** @type {Slot[]} */
  const nodes = [];
  for (const node of order) nodes[node] = slot(ranks[node], shapes[node].width, shapes[node].height);
  /** @type {Map<string, Slot>} */
  const lanes = new Map();
  const paths = shapes.flatMap(({ successors }, from) =>
    successors.map((to, index) => {
      const isBack = ranks[to] <= ranks[from];
      const passed = Array.from(
        { length: isBack ? ranks[from] - ranks[to] + 1 : ranks[to] - ranks[from] - 1 },
        (_, step) => {
          const layer = isBack ? ranks[from] - step : ranks[from] + 1 + step;
          const key = `${to} ${layer}`;
          if (!lanes.has(key)) lanes.set(key, slot(layer));
          return /** @type {Slot} */ (lanes.get(key));
        },
      );
      const slots = [nodes[from], ...passed, nodes[to]];
      slots.slice(1).forEach((next, at) => tie(slots[at], next));
      return { from, index, isBack, slots };
    }),
  );
  const width = placeAcross(layers);
  const bottoms = placeDown(layers);
  const exits = Map.groupBy(paths, (path) => path.from);
  /** @type {Route[]} */
  const routes = paths.map(({ from, index, isBack, slots }) => {
    const [source, target, lanes] = [slots[0], slots[slots.length - 1], slots.slice(1, -1)];
    const rivals = exits.get(from)?.filter((path) => path.slots[1].x < slots[1].x).length ?? 0;
    const x = source.x + source.width * 0.6 * ((rivals + 0.5) / shapes[from].successors.length - 0.5);
    const passes = lanes.flatMap(({ x, y, rank }) =>
      (isBack ? [bottoms[rank], y] : [y, bottoms[rank]]).map((y) => ({ x, y })),
    );
    const aside = Math.max(-0.3, Math.min(0.3, (slots[slots.length - 2].x - target.x) / target.width / 4));
    const entry = { x: target.x + target.width * aside, y: target.y };
    return {
      from,
      index,
      isBack,
      points: [{ x, y: source.y + source.height }, { x, y: bottoms[source.rank] }, ...passes, entry],
    };
  });
  return { nodes, routes, width, height: bottoms[bottoms.length - 1] + LAYER_GAP };
}

/**
 * A reverse postorder, and for each node the length of the longest path to it that follows that order.
 * @param {Shape[]} shapes
 */
function rank(shapes) {
  const [order, seen] = [/** @type {number[]} */ ([]), new Set()];
  for (const root of shapes.keys()) {
    const stack = seen.has(root) ? [] : [{ node: root, left: [...shapes[root].successors] }];
    seen.add(root);
    while (stack.length > 0) {
      const next = stack[stack.length - 1].left.pop();
      if (next === undefined) order.push(stack.pop()?.node ?? root);
      else if (!seen.has(next) && seen.add(next)) stack.push({ node: next, left: [...shapes[next].successors] });
    }
  }
  order.reverse();
  const [ranks, done] = [shapes.map(() => 0), new Set()];
  for (const node of order) {
    done.add(node);
    for (const next of shapes[node].successors)
      if (!done.has(next)) ranks[next] = Math.max(ranks[next], ranks[node] + 1);
  }
  return { order, ranks };
}

/**
 * Makes two slots pull towards each other.
 * @param {Slot} a
 * @param {Slot} b
 */
function tie(a, b) {
  const [upper, lower] = a.rank < b.rank || (a.rank === b.rank && a.width > 0) ? [a, b] : [b, a];
  if (upper.below.includes(lower)) return;
  upper.below.push(lower);
  lower.above.push(upper);
}

/**
 * Sweeps down and up, moving each slot towards the mean of its neighbours. Gives the whole width.
 * @param {Slot[][]} layers
 */
function placeAcross(layers) {
  /** @type {(layer: Slot[], neighbours: (slot: Slot) => Slot[], reorder: boolean) => void} */
  const settle = (layer, neighbours, reorder) => {
    const wishes = layer.map((slot) => {
      const pulls = neighbours(slot);
      return { slot, x: pulls.length ? pulls.reduce((sum, { x }) => sum + x, 0) / pulls.length : slot.x };
    });
    if (reorder) wishes.sort((a, b) => a.x - b.x).forEach(({ slot }, index) => (layer[index] = slot));
    pack(wishes);
  };
  const upwards = [...layers].reverse();
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const layer of layers) settle(layer, (slot) => slot.above, true);
    for (const layer of upwards) settle(layer, (slot) => (slot.below.length ? slot.below : slot.above), true);
  }
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const layer of layers) settle(layer, (slot) => [...slot.above, ...slot.below], false);
  }
  const slots = layers.flat();
  const left = slots.reduce((least, { x, width }) => Math.min(least, x - width / 2), Infinity) - SIDE_GAP;
  for (const slot of slots) slot.x -= left;
  return slots.reduce((most, { x, width }) => Math.max(most, x + width / 2), 0) + SIDE_GAP;
}

/**
 * Puts slots in order and as near their wishes as they can be: those that would overlap move as a group.
 * @param {{ slot: Slot, x: number }[]} wishes
 */
function pack(wishes) {
  /** @type {{ count: number, shift: number }[]} */
  const groups = [];
  let edge = 0;
  for (const { slot, x } of wishes) {
    slot.x = edge + slot.width / 2;
    edge += slot.width + SIDE_GAP;
    let group = { count: 1, shift: x - slot.x };
    for (let last; (last = groups.at(-1)) && last.shift > group.shift; groups.pop()) {
      const count = last.count + group.count;
      group = { count, shift: (last.shift * last.count + group.shift * group.count) / count };
    }
    groups.push(group);
  }
  groups
    .flatMap(({ count, shift }) => Array(count).fill(shift))
    .forEach((shift, index) => (wishes[index].slot.x += shift));
}

/**
 * Gives the bottom of each layer.
 * @param {Slot[][]} layers
 */
function placeDown(layers) {
  let bottom = -LAYER_GAP / 2;
  return layers.map((layer) => {
    for (const slot of layer) slot.y = bottom + LAYER_GAP;
    return (bottom += LAYER_GAP + layer.reduce((most, { height }) => Math.max(most, height), 0));
  });
}
