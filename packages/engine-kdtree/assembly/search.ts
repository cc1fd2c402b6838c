// Finds a point's nearest neighbours outside its own component. The order in which it meets them depends on the point
// alone, so even "the first found" of equally near ones is the same on any number of threads.
import { words } from "@primlink/threads/assembly/lanes";
import { measure } from "./caller";
import { bound, clearFound, losesTie, offerFound } from "./found";
import {
  children,
  components,
  cores,
  ends,
  isMeasured,
  items,
  LESSER_ITEM,
  leastCores,
  leastItems,
  leaves,
  lengths,
  nodeComponents,
  parents,
  pendingLengths,
  pendingNodes,
  split,
  starts,
  ties,
  uncleLengths,
  uncles,
} from "./layout";
import { lengthBetweenBoxes, measurePoints, measureSiblings, setQuery } from "./lengths";

/** Finds the `wanted` nearest outsiders within a limit. With cores, no length is below either end's. */
export function findOutsiders(point: i32, wanted: i32, limit: f64, heedsCores: bool): void {
  const component = components[point];
  // The search spreads upward from the point's own leaf, so the bound is tight before far nodes come up.
  // With a split it has only the other side to search, and no uncles.
  let node = split > 0 ? 2 + i32(point < split) : leaves[point];
  if (split === 0 && node !== surveyedLeaf) survey(node);
  setQuery(point);
  clearFound(wanted, limit);
  let length: f64 = 0;
  let level = 0;
  let pending = 0;
  for (;;) {
    const isHopeless =
      nodeComponents[node] === component ||
      (heedsCores && leastCores[node] > bound) ||
      (ties === LESSER_ITEM && losesTie(heedsCores ? max(length, cores[point]) : length, leastItems[node]));
    if (!isHopeless) {
      const child = children[node];
      if (child === 0) {
        scanLeaf(node, point, heedsCores);
        if (heedsCores && cores[point] > bound) return;
      } else {
        inline.always(measureSiblings(child));
        const goesByItem = ties === LESSER_ITEM && lengths[0] === lengths[1];
        const nearer = i32(goesByItem ? leastItems[child + 1] < leastItems[child] : lengths[1] < lengths[0]);
        pendingNodes[pending] = child + 1 - nearer;
        pendingLengths[pending] = lengths[1 - nearer];
        pending += i32(lengths[1 - nearer] <= bound);
        node = child + nearer;
        length = lengths[nearer];
        if (length <= bound) continue;
      }
    }
    while (pending > 0 && pendingLengths[pending - 1] > bound) pending--;
    if (pending > 0) {
      node = pendingNodes[--pending];
      length = pendingLengths[pending];
      continue;
    }
    do {
      while (uncleLengths[level] > bound && uncles[level] !== 0) level++;
      node = uncles[level++];
      if (node === 0) return;
      inline.always(measureSiblings(node & ~1));
      length = lengths[node & 1];
    } while (length > bound);
  }
}

let surveyedLeaf = 0;

/** Lists the siblings of a leaf and its ancestors, with their lengths from its box. All its points can use that. */
function survey(leaf: i32): void {
  let level = 0;
  for (let ancestor = leaf; ancestor > 1; ancestor = parents[ancestor], level++) {
    uncles[level] = ancestor ^ 1;
    uncleLengths[level] = lengthBetweenBoxes(leaf, ancestor ^ 1);
  }
  uncles[level] = 0;
  surveyedLeaf = leaf;
}

function scanLeaf(leaf: i32, point: i32, heedsCores: bool): void {
  const start = starts[leaf];
  const count = ends[leaf] - start;
  let near = measurePoints(start, count, bound);
  if (near === 0) return;
  const component = words.splat(components[point]);
  for (let at = 0; at < count; at += words.LANES) {
    near &= ~(u32(words.equal(words.read(components.at(start + at)), component)) << at);
  }
  if (isMeasured) measureNearestFirst(start, near, point, heedsCores);
  else {
    for (; near !== 0; near &= near - 1) {
      const other = start + i32(ctz(near));
      const length = heedsCores ? reach(point, other, lengths[other - start]) : lengths[other - start];
      if (length <= bound) offerFound(other, length);
    }
  }
}

/** Asks for the real lengths in the order of their floors, which spares the most calls. */
function measureNearestFirst(start: i32, near: u32, point: i32, heedsCores: bool): void {
  while (near !== 0) {
    let nearest = i32(ctz(near));
    for (let rest = near & (near - 1); rest !== 0; rest &= rest - 1) {
      const at = i32(ctz(rest));
      const isLevel = lengths[at] === lengths[nearest];
      nearest = select(
        at,
        nearest,
        isLevel ? items[start + at] < items[start + nearest] : lengths[at] < lengths[nearest],
      );
    }
    if (lengths[nearest] > bound) return;
    near ^= 1 << nearest;
    const other = start + nearest;
    if (heedsCores && reach(point, other, 0) > bound) continue;
    if (ties === LESSER_ITEM && losesTie(lengths[nearest], items[other])) continue;
    const length = measure(items[point], items[other]);
    if (length <= bound) offerFound(other, heedsCores ? reach(point, other, length) : length);
  }
}

/** The mutual reachability of two points that are some length apart. */
export function reach(point: i32, other: i32, length: f64): f64 {
  // Floats that are not negative are ordered as their bits are, and integers compare without a branch.
  const core = max(load<u64>(cores.at(point)), load<u64>(cores.at(other)));
  return reinterpret<f64>(max(core, reinterpret<u64>(length)));
}
