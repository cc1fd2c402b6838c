// What a search ranks by. A length is the floor if there is one, and otherwise the squared Euclidean distance.
import { doubles } from "@primlink/threads/assembly/lanes";
import {
  BLOCK,
  bounds,
  boxOf,
  coordinates,
  cores,
  dimensions,
  isMeasured,
  lengths,
  origin,
  pointBox,
  stepCount,
  stride,
} from "./layout";
import { squaresToBox, squaresToPoint } from "./squares";
import { floorsToBox } from "./steps";

/** How many points this thread has found the floor to, guesses aside. */
let looks: f64 = 0;
/** Whether this thread searches by the floor alone: see guess.ts. */
let isGuessing = false;

export function setGuessing(value: bool): void {
  isGuessing = value;
}

/** Whether a search must ask the caller for the real lengths. */
export function isMeasuring(): bool {
  return isMeasured && !isGuessing;
}

export function countLooks(): f64 {
  return looks;
}

/** Puts in `lengths` a node's lengths to some slots of a leaf, and returns those whose bound it is within. */
export function measureBox(node: i32, start: i32, slots: u32): u32 {
  if (stepCount === 0) return squaresToBox(start, slots, boxOf(node));
  const first = i32(ctz(slots)) & -BLOCK;
  const end = 32 - i32(clz(slots));
  floorsToBox(coordinates.from(start), stride, first, end, boxOf(node));
  let near: u32 = 0;
  for (let slot = first; slot < end; slot += doubles.LANES) {
    near |= u32(doubles.atMost(doubles.read(lengths.at(slot)), doubles.read(bounds.at(slot)))) << slot;
  }
  return near & slots;
}

/** Puts in `lengths` a point's lengths to a leaf's points, and returns a bit for each within the limit, and some more. */
export function measurePoints(start: i32, count: i32, point: i32, limit: f64): u32 {
  if (stepCount === 0) return squaresToPoint(start, count, point, limit);
  for (let axis = 0; axis < dimensions; axis++) setPointBox(axis, coordinates.row(axis, stride)[point]);
  floorsToBox(coordinates.from(start), stride, 0, count, pointBox);
  if (!isGuessing) looks += count;
  let near: u32 = 0;
  for (let at = 0; at < count; at += doubles.LANES) {
    near |= u32(doubles.atMost(doubles.read(lengths.at(at)), doubles.splat(limit))) << at;
  }
  return near;
}

/**
 * A length within which a point has at least `wanted` others of its own leaf, and few more. It is found without a
 * branch: each lane gives up its least a few times over. A search that starts from it shifts its list far less often.
 */
export function lengthHolding(wanted: i32, start: i32, count: i32, point: i32): f64 {
  if (2 * wanted >= count) return Infinity;
  measurePoints(start, count, point, 0);
  let least = doubles.splat(0);
  for (let first = 0; first <= wanted; first += doubles.LANES) {
    least = doubles.read(lengths.at(first));
    for (let at = first + doubles.LANES; at + doubles.LANES <= count; at += doubles.LANES) {
      const value = doubles.read(lengths.at(at));
      doubles.write(lengths.at(at), doubles.most(least, value));
      least = doubles.least(least, value);
    }
  }
  return max(doubles.first(least), doubles.last(least));
}

/** The least length between two nodes' boxes. */
export function lengthBetween(node: i32, other: i32): f64 {
  let square: f64 = 0;
  for (let axis = 0; axis < dimensions; axis++) {
    const a = boxOf(node).from(2 * axis);
    const b = boxOf(other).from(2 * axis);
    const apart = doubles.most(doubles.splat(a[0] - b[1]), doubles.splat(b[0] - a[1]));
    const gap = doubles.first(doubles.most(doubles.splat(0), apart));
    if (stepCount > 0) setPointBox(axis, gap);
    square += gap * gap;
  }
  return stepCount > 0 ? floorToOrigin() : square;
}

/** How much a gap on one axis alone counts. */
export function weighGap(axis: i32, gap: f64): f64 {
  if (stepCount === 0) return gap;
  for (let other = 0; other < dimensions; other++) setPointBox(other, other === axis ? gap : 0);
  return floorToOrigin();
}

/** The mutual reachability of two points that are some length apart. */
export function reach(point: i32, other: i32, length: f64): f64 {
  // Floats that are not negative are ordered as their bits are, and integers compare without a branch.
  const core = max(load<u64>(cores.at(point)), load<u64>(cores.at(other)));
  return reinterpret<f64>(max(core, reinterpret<u64>(length)));
}

function floorToOrigin(): f64 {
  floorsToBox(origin, 0, 0, 1, pointBox);
  return lengths[0];
}

function setPointBox(axis: i32, value: f64): void {
  pointBox[2 * axis] = pointBox[2 * axis + 1] = value;
}
