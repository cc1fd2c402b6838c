// Squared Euclidean distances from the query. Every square is summed axis by axis, so a box is never further than a
// point inside it, even after rounding.
import { Doubles, doubles } from "@primlink/threads/assembly/lanes";
import { boxOf, coordinates, dimensions, lengths, query, stride } from "./layout";

/** Puts in `lengths` the squares to the boxes of an even node and its sibling. */
export function squaresToSiblings(node: i32): void {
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
    doubles.write(lengths.at(lane), sum);
  }
}

/** Puts in `lengths` the squares to a leaf's points, and returns a bit for each within the limit, and some more. */
export function squaresToPoints(start: i32, count: i32, limit: f64): u32 {
  const STEP = doubles.LANES;
  const limits = doubles.splat(limit);
  let near: u32 = 0;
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
    const results = lengths.from(at);
    doubles.write(results.at(0), a);
    doubles.write(results.at(STEP), b);
    doubles.write(results.at(2 * STEP), c);
    doubles.write(results.at(3 * STEP), d);
    const front = doubles.atMost(a, limits) | (doubles.atMost(b, limits) << STEP);
    const back = doubles.atMost(c, limits) | (doubles.atMost(d, limits) << STEP);
    near |= u32(front | (back << (2 * STEP))) << at;
  }
  return near;
}

export function squareBetweenBoxes(node: i32, other: i32): f64 {
  const a = boxOf(node);
  const b = boxOf(other);
  let sum = doubles.splat(0);
  for (let edge = 0; edge < 4 * dimensions; edge += 4) {
    const low = doubles.most(doubles.readSplat(a.at(edge)), doubles.readSplat(b.at(edge)));
    const high = doubles.least(doubles.readSplat(a.at(edge + 2)), doubles.readSplat(b.at(edge + 2)));
    sum = addSquare(sum, low, doubles.least(low, high));
  }
  return doubles.first(sum);
}

export function squareBetween(point: i32, other: i32): f64 {
  let sum: f64 = 0;
  for (let axis = 0; axis < dimensions; axis++) {
    const values = coordinates.row(axis, stride);
    sum += (values[point] - values[other]) * (values[point] - values[other]);
  }
  return sum;
}

function addSquare(sum: Doubles, a: Doubles, b: Doubles): Doubles {
  const difference = doubles.sub(a, b);
  return doubles.add(sum, doubles.mul(difference, difference));
}
