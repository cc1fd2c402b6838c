// Builds the k-d tree, level by level. Node 1 is the root, and a node's sibling is node ^ 1.
import { reserve } from "@primlink/threads/assembly/atomics";
import { doubles } from "@primlink/threads/assembly/lanes";
import { Span } from "@primlink/threads/assembly/span";
import {
  axes,
  boxOf,
  children,
  coordinates,
  cores,
  dimensions,
  ends,
  items,
  LESSER_PLACE,
  leafSize,
  leastCores,
  leastItems,
  leaves,
  nodeComponents,
  nodeCount,
  parents,
  places,
  size,
  smallestLeaf,
  split,
  starts,
  stride,
  ties,
} from "./layout";
import { weighGap } from "./lengths";

/** In `nodeComponents`: the node's points are not all in one component. */
export const MIXED = -1;

/** Divides one call's share of the nodes from `first` up to `end`. */
export function divideNodes(call: i32, first: i32, end: i32, perCall: i32, mustHalve: bool): void {
  const start = first + call * perCall;
  for (let node = start; node < min(start + perCall, end); node++) divide(node, mustHalve);
}

function divide(node: i32, mustHalve: bool): void {
  const start = starts[node];
  const end = ends[node];
  const axis = fitBox(node);
  axes[node] = max(axis, 0);
  nodeComponents[node] = MIXED;
  if (node === 1 && split > 0) {
    addChildren(node, split);
    return;
  }
  // In a plain tree, identical points, however many, make a leaf that shows only the first of them.
  const hidesCopies = axis < 0 && ties === LESSER_PLACE;
  if (hidesCopies || end - start <= leafSize) {
    for (let point = start; point < end; point++) leaves[point] = node;
    if (hidesCopies) ends[node] = start + 1;
    return;
  }
  // Searches look only at boxes, so any division is correct, even one that is moved to keep the tree small.
  const natural =
    mustHalve || axis < 0 ? (start + end) >>> 1 : partition(start, end, axis, chooseCut(node, axis));
  addChildren(node, min(max(natural, start + smallestLeaf), end - smallestLeaf));
}

function addChildren(node: i32, middle: i32): void {
  const child = reserve(nodeCount, 2);
  children[node] = child;
  parents[child] = parents[child + 1] = node;
  starts[child] = starts[node];
  ends[child] = starts[child + 1] = middle;
  ends[child + 1] = ends[node];
}

/** Fits a node's box to its points, and returns the axis whose width counts most; −1 if none has any. */
function fitBox(node: i32): i32 {
  let widest = -1;
  let width: f64 = 0;
  let weight: f64 = 0;
  for (let axis = 0; axis < dimensions; axis++) {
    const gap = fitEdges(boxOf(node).from(2 * axis), coordinates.row(axis, stride), starts[node], ends[node]);
    if (gap <= 0) continue;
    const counted = weighGap(axis, gap);
    if (counted < weight || (counted === weight && gap <= width)) continue;
    widest = axis;
    width = gap;
    weight = counted;
  }
  return widest;
}

/** Sets a box's two edges on one axis, and returns the width of the values. A missing one could be anywhere. */
function fitEdges(edges: Span<f64>, values: Span<f64>, start: i32, end: i32): f64 {
  const final = doubles.readSplat(values.at(end - 1));
  let lows = doubles.least(doubles.splat(Infinity), final);
  let highs = doubles.most(doubles.splat(-Infinity), final);
  let present = doubles.atMost(final, final);
  for (let point = start; point + doubles.LANES <= end; point += doubles.LANES) {
    const value = doubles.read(values.at(point));
    lows = doubles.least(lows, value);
    highs = doubles.most(highs, value);
    present &= doubles.atMost(value, value);
  }
  const low = min(doubles.first(lows), doubles.last(lows));
  const high = max(doubles.first(highs), doubles.last(highs));
  const isWhole = present === (1 << doubles.LANES) - 1;
  edges[0] = isWhole ? low : -Infinity;
  edges[1] = isWhole ? high : Infinity;
  return high - low;
}

/** The midpoint keeps boxes square. Holding it within a small sample keeps heavy tails from deepening the tree. */
function chooseCut(node: i32, axis: i32): f64 {
  const values = coordinates.row(axis, stride);
  const low = boxOf(node)[2 * axis];
  const high = boxOf(node)[2 * axis + 1];
  // Missing values are set apart first, since they are not even below Infinity.
  if (high === Infinity) return high;
  const step = (ends[node] - starts[node]) >> 3;
  let least = high;
  let most = low;
  for (let sample = 0; sample < 8; sample++) {
    const value = values[starts[node] + sample * step + (step >> 1)];
    least = min(least, value);
    most = max(most, value);
  }
  const midpoint = (low + high) / 2;
  const cut = min(max(midpoint, least), most);
  if (cut < high) return cut;
  return midpoint < high ? midpoint : low;
}

/** Moves the points at or below the cut to the front, and returns where they end. */
function partition(start: i32, end: i32, axis: i32, cut: f64): i32 {
  const keys = coordinates.row(axis, stride);
  for (let other = 0; other < dimensions; other++) {
    if (other !== axis) partitionColumn(coordinates.row(other, stride), keys, start, end, cut);
  }
  partitionColumn(items, keys, start, end, cut);
  return partitionColumn(keys, keys, start, end, cut);
}

/** Swaps at every step, since a branch on the key would be mispredicted half of the time. */
function partitionColumn<T>(column: Span<T>, keys: Span<f64>, start: i32, end: i32, cut: f64): i32 {
  let front = start;
  for (let point = start; point < end; point++) {
    const isLow = i32(keys[point] <= cut);
    const value = column[point];
    column[point] = column[front];
    column[front] = value;
    front += isLow;
  }
  return front;
}

/** Gives each node the least core among its points. */
export function findLeastCores(): void {
  findLeast(cores, leastCores);
}

/** Gives each node the least item among its points, and each item its place. */
export function findLeastItems(): void {
  findLeast(items, leastItems);
  for (let point = 0; point < size; point++) places[items[point]] = point;
}

/** Children are numbered after their parents. */
function findLeast<T>(values: Span<T>, results: Span<T>): void {
  for (let node = nodeCount[0] - 1; node >= 1; node--) {
    const child = children[node];
    const range = child === 0 ? values.from(starts[node]) : results.from(child);
    let least = range[0];
    for (let at = child === 0 ? ends[node] - starts[node] - 1 : 1; at > 0; at--) {
      if (range[at] < least) least = range[at];
    }
    results[node] = least;
  }
}
