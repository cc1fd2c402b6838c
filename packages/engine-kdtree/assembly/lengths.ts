// What a search ranks by. A length is the floor if there is one, and otherwise the squared Euclidean distance.
import { doubles } from "@primlink/threads/assembly/lanes";
import { measure } from "./caller";
import {
  boxOf,
  coordinates,
  dimensions,
  isMeasured,
  items,
  lengths,
  origin,
  query,
  stepCount,
  stride,
} from "./layout";
import { squareBetween, squareBetweenBoxes, squaresToPoints, squaresToSiblings } from "./squares";
import { floorsToBoxes, floorsToPoints } from "./steps";

/** How many points this thread has found the floor to. */
let looks: f64 = 0;

export function countLooks(): f64 {
  return looks;
}

export function setQuery(point: i32): void {
  for (let axis = 0; axis < dimensions; axis++) query[axis] = coordinates.row(axis, stride)[point];
}

/** Puts in `lengths` the query's lengths to the boxes of an even node and its sibling. */
export function measureSiblings(node: i32): void {
  if (stepCount > 0) floorsToBoxes(boxOf(node));
  else inline.always(squaresToSiblings(node));
}

/** Puts in `lengths` the query's lengths to a leaf's points, and returns a bit for each within the limit. */
export function measurePoints(start: i32, count: i32, limit: f64): u32 {
  const all = u32.MAX_VALUE >> (32 - count);
  if (stepCount === 0) return squaresToPoints(start, count, limit) & all;
  floorsToPoints(start, count);
  looks += count;
  let near: u32 = 0;
  for (let at = 0; at < count; at += doubles.LANES) {
    near |= u32(doubles.atMost(doubles.read(lengths.at(at)), doubles.splat(limit))) << at;
  }
  return near & all;
}

// The next three overwrite the query.

/** The real length between two points. */
export function lengthBetween(point: i32, other: i32): f64 {
  if (stepCount === 0) return squareBetween(point, other);
  if (isMeasured) return measure(items[point], items[other]);
  setQuery(point);
  floorsToPoints(other, 1);
  return lengths[0];
}

/** The least length between two nodes' boxes. */
export function lengthBetweenBoxes(node: i32, other: i32): f64 {
  if (stepCount === 0) return squareBetweenBoxes(node, other);
  const own = boxOf(node);
  for (let axis = 0; axis < dimensions; axis++) {
    query[axis] = min(max(boxOf(other)[4 * axis], own[4 * axis]), own[4 * axis + 2]);
  }
  floorsToBoxes(boxOf(other & ~1));
  return lengths[other & 1];
}

/** How much a gap on one axis alone counts. */
export function weighGap(axis: i32, gap: f64): f64 {
  if (stepCount === 0) return gap;
  for (let other = 0; other < dimensions; other++) query[other] = other === axis ? gap : 0;
  floorsToBoxes(origin);
  return lengths[0];
}
