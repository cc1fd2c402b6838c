// Finds a point's nearest neighbours outside its own component. Every square is summed axis by axis, so a
// box is never further than a point inside it, even after rounding.
import { Doubles, doubles, words } from "@primlink/threads/assembly/lanes";
import { boxOf } from "./build";
import {
  children,
  components,
  coordinates,
  dimensions,
  ends,
  foundPoints,
  foundSquares,
  leaves,
  nodeComponents,
  parents,
  pendingNodes,
  pendingSquares,
  query,
  squares,
  starts,
  stride,
  uncleSquares,
  uncles,
} from "./layout";

export const NONE = i32.MAX_VALUE;

export function squareBetween(a: i32, b: i32): f64 {
  let sum: f64 = 0;
  for (let axis = 0; axis < dimensions; axis++) {
    const values = coordinates.row(axis, stride);
    sum += (values[a] - values[b]) * (values[a] - values[b]);
  }
  return sum;
}

/**
 * Fills `foundPoints` and `foundSquares` with the `wanted` nearest outsiders whose squared distance is at
 * most `limit`, nearest first and equals by number. Places left over hold NONE and the limit.
 */
export function findOutsiders(point: i32, wanted: i32, limit: f64): void {
  const component = components[point];
  const last = wanted - 1;
  for (let axis = 0; axis < dimensions; axis++) query[axis] = coordinates.row(axis, stride)[point];
  for (let place = 0; place < wanted; place++) {
    foundPoints[place] = NONE;
    foundSquares[place] = limit;
  }
  // The search spreads upward from the point's own leaf, so the bound is tight before far nodes come up.
  let node = leaves[point];
  if (node !== surveyedLeaf) survey(node);
  let level = 0;
  let pending = 0;
  for (;;) {
    if (nodeComponents[node] !== component) {
      const child = children[node];
      if (child === 0) scanLeaf(node, component, last);
      else {
        measureSiblings(child);
        const nearer = i32(squares[1] < squares[0]);
        pendingNodes[pending] = child + 1 - nearer;
        pendingSquares[pending] = squares[1 - nearer];
        pending += i32(squares[1 - nearer] <= foundSquares[last]);
        node = child + nearer;
        if (squares[nearer] <= foundSquares[last]) continue;
      }
    }
    while (pending > 0 && pendingSquares[pending - 1] > foundSquares[last]) pending--;
    if (pending > 0) {
      node = pendingNodes[--pending];
      continue;
    }
    do {
      // The list ends with a gap of 0 and no node.
      while (uncleSquares[level] > foundSquares[last]) level++;
      node = uncles[level++];
      if (node === 0) return;
      measureSiblings(node & ~1);
    } while (squares[node & 1] > foundSquares[last]);
  }
}

let surveyedLeaf = 0;

/** Lists the siblings of a leaf and its ancestors, with their distances from its box. All its points can use that. */
function survey(leaf: i32): void {
  const own = boxOf(leaf);
  let level = 0;
  for (let ancestor = leaf; ancestor > 1; ancestor = parents[ancestor], level++) {
    const box = boxOf(ancestor ^ 1);
    let sum = doubles.splat(0);
    for (let edge = 0; edge < 4 * dimensions; edge += 4) {
      const low = doubles.most(doubles.readSplat(own.at(edge)), doubles.readSplat(box.at(edge)));
      const high = doubles.least(doubles.readSplat(own.at(edge + 2)), doubles.readSplat(box.at(edge + 2)));
      sum = addSquare(sum, low, doubles.least(low, high));
    }
    uncles[level] = ancestor ^ 1;
    uncleSquares[level] = doubles.first(sum);
  }
  uncles[level] = 0;
  uncleSquares[level] = 0;
  surveyedLeaf = leaf;
}

/** Puts in `squares` the query's squared distances to the boxes of an even node and its sibling. */
function measureSiblings(node: i32): void {
  for (let lane = 0; lane < 2; lane += doubles.LANES) {
    let edges = boxOf(node + lane);
    let sum = doubles.splat(0);
    for (let axis = 0; axis < dimensions; axis++, edges = edges.from(4)) {
      const value = doubles.readSplat(query.at(axis));
      const clamped = doubles.least(
        doubles.most(value, doubles.read(edges.at(0))),
        doubles.read(edges.at(2)),
      );
      sum = addSquare(sum, clamped, value);
    }
    doubles.write(squares.at(lane), sum);
  }
}

function addSquare(sum: Doubles, a: Doubles, b: Doubles): Doubles {
  const difference = doubles.sub(a, b);
  return doubles.add(sum, doubles.mul(difference, difference));
}

function scanLeaf(leaf: i32, component: i32, last: i32): void {
  const start = starts[leaf];
  const count = ends[leaf] - start;
  let near = measurePoints(start, count, foundSquares[last]);
  if (near === 0) return;
  for (let at = 0; at < count; at += words.LANES) {
    near &= ~(u64(words.equal(words.read(components.at(start + at)), words.splat(component))) << at);
  }
  for (; near !== 0; near &= near - 1) {
    const at = i32(ctz(near));
    insert(start + at, squares[at], last);
  }
}

/** Puts in `squares` the query's squared distances to up to 64 points, and returns a bit for each within the limit. */
function measurePoints(start: i32, count: i32, limit: f64): u64 {
  const STEP = doubles.LANES;
  const limits = doubles.splat(limit);
  let near: u64 = 0;
  for (let at = 0; at < count; at += 4 * STEP) {
    let values = coordinates.from(start + at);
    let a = doubles.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let axis = 0; axis < dimensions; axis++, values = values.from(stride)) {
      const value = doubles.readSplat(query.at(axis));
      a = addSquare(a, doubles.read(values.at(0)), value);
      b = addSquare(b, doubles.read(values.at(STEP)), value);
      c = addSquare(c, doubles.read(values.at(2 * STEP)), value);
      d = addSquare(d, doubles.read(values.at(3 * STEP)), value);
    }
    const results = squares.from(at);
    doubles.write(results.at(0), a);
    doubles.write(results.at(STEP), b);
    doubles.write(results.at(2 * STEP), c);
    doubles.write(results.at(3 * STEP), d);
    const front = doubles.atMost(a, limits) | (doubles.atMost(b, limits) << STEP);
    const back = doubles.atMost(c, limits) | (doubles.atMost(d, limits) << STEP);
    near |= u64(front | (back << (2 * STEP))) << at;
  }
  return near & (u64.MAX_VALUE >> (64 - count));
}

function insert(point: i32, square: f64, last: i32): void {
  if (!precedes(point, square, last)) return;
  let place = last;
  for (; place > 0 && precedes(point, square, place - 1); place--) {
    foundPoints[place] = foundPoints[place - 1];
    foundSquares[place] = foundSquares[place - 1];
  }
  foundPoints[place] = point;
  foundSquares[place] = square;
}

function precedes(point: i32, square: f64, place: i32): bool {
  return square <= foundSquares[place] && (square < foundSquares[place] || point < foundPoints[place]);
}
