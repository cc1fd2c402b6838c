// Builds the k-d tree, level by level. Node 1 is the root, and a node's sibling is node ^ 1.
import { reserve } from "@primlink/threads/assembly/atomics";
import { doubles } from "@primlink/threads/assembly/lanes";
import { Span } from "@primlink/threads/assembly/span";
import {
  boxes,
  children,
  coordinates,
  dimensions,
  ends,
  items,
  leafSize,
  leaves,
  nodeComponents,
  nodeCount,
  parents,
  smallestLeaf,
  starts,
  stride,
} from "./layout";

/** In `nodeComponents`: the node's points are not all in one component. */
export const MIXED = -1;

/**
 * A node's box: its low and high edge on axis a are at 4a and 4a + 2. Its sibling's lie in between, so that
 * one vector holds both.
 */
export function boxOf(node: i32): Span<f64> {
  return boxes.row(node >> 1, 4 * dimensions).from(node & 1);
}

/** Divides one call's share of the nodes from `first` up to `end`. */
export function divideNodes(call: i32, first: i32, end: i32, perCall: i32, mustHalve: bool): void {
  const start = first + call * perCall;
  for (let node = start; node < min(start + perCall, end); node++) divide(node, mustHalve);
}

function divide(node: i32, mustHalve: bool): void {
  const start = starts[node];
  const end = ends[node];
  const axis = measureBox(node);
  nodeComponents[node] = MIXED;
  if (axis < 0 || end - start <= leafSize) {
    for (let point = start; point < end; point++) leaves[point] = node;
    // Identical points, however many, make a leaf that shows only the first of them.
    if (axis < 0) ends[node] = start + 1;
    return;
  }
  // Searches look only at boxes, so any division is correct, even one that is moved to keep the tree small.
  const natural = mustHalve ? (start + end) >>> 1 : partition(start, end, axis, chooseCut(node, axis));
  const middle = min(max(natural, start + smallestLeaf), end - smallestLeaf);
  const child = reserve(nodeCount, 2);
  children[node] = child;
  parents[child] = parents[child + 1] = node;
  starts[child] = start;
  ends[child] = starts[child + 1] = middle;
  ends[child + 1] = end;
}

/** Fits a node's box to its points, and returns its widest axis; −1 if the points are identical. */
function measureBox(node: i32): i32 {
  const box = boxOf(node);
  const start = starts[node];
  const end = ends[node];
  let widest = -1;
  let width: f64 = 0;
  for (let axis = 0; axis < dimensions; axis++) {
    const values = coordinates.row(axis, stride);
    let low = doubles.readSplat(values.at(end - 1));
    let high = low;
    for (let point = start; point + doubles.LANES <= end; point += doubles.LANES) {
      low = doubles.least(low, doubles.read(values.at(point)));
      high = doubles.most(high, doubles.read(values.at(point)));
    }
    box[4 * axis] = min(doubles.first(low), doubles.last(low));
    box[4 * axis + 2] = max(doubles.first(high), doubles.last(high));
    if (box[4 * axis + 2] - box[4 * axis] <= width) continue;
    width = box[4 * axis + 2] - box[4 * axis];
    widest = axis;
  }
  return widest;
}

/** The midpoint keeps boxes square. Holding it within a small sample keeps heavy tails from deepening the tree. */
function chooseCut(node: i32, axis: i32): f64 {
  const values = coordinates.row(axis, stride);
  const low = boxOf(node)[4 * axis];
  const high = boxOf(node)[4 * axis + 2];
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
