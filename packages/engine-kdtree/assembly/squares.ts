// Squared Euclidean distances. Every square is summed axis by axis, so a box is never further than a point inside
// it, even after rounding.
import { Doubles, doubles } from "@primlink/threads/assembly/lanes";
import { Span } from "@primlink/threads/assembly/span";
import { BLOCK, bounds, coordinates, dimensions, lengths, stride } from "./layout";

/** Puts in `lengths` the squares from one point to some from `start` on. Returns a bit for each within the limit. */
export function squaresToPoint(start: i32, count: i32, point: i32, limit: f64): u32 {
  const STEP = doubles.LANES;
  const limits = doubles.splat(limit);
  let near: u32 = 0;
  for (let at = 0; at < count; at += BLOCK) {
    let row = coordinates;
    let a = doubles.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let axis = 0; axis < dimensions; axis++, row = row.from(stride)) {
      const value = doubles.readSplat(row.at(point));
      const values = row.from(start + at);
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

/**
 * The same from a box to some slots of the points from `start` on, each of which has its own bound. Few slots are
 * left by the time that most boxes come up, so they are picked out two vectors at a time.
 */
export function squaresToBox(start: i32, slots: u32, box: Span<f64>): u32 {
  // Where the slots run out, the last is measured again.
  const last: u32 = 1 << (31 - clz(slots));
  let near: u32 = 0;
  while (slots !== 0) {
    const a = i32(ctz(slots));
    if (doubles.LANES > 1) slots &= slots - 1;
    const b = i32(ctz(slots | last));
    slots &= slots - 1;
    const c = i32(ctz(slots | last));
    if (doubles.LANES > 1) slots &= slots - 1;
    const d = i32(ctz(slots | last));
    slots &= slots - 1;
    let front = doubles.splat(0);
    let back = front;
    let values = coordinates.from(start);
    for (let axis = 0; axis < dimensions; axis++, values = values.from(stride)) {
      const low = doubles.readSplat(box.at(2 * axis));
      const high = doubles.readSplat(box.at(2 * axis + 1));
      front = addClamped(front, doubles.readApart(values.at(a), values.at(b)), low, high);
      back = addClamped(back, doubles.readApart(values.at(c), values.at(d)), low, high);
    }
    near |= note(a, doubles.first(front)) | note(b, doubles.last(front));
    near |= note(c, doubles.first(back)) | note(d, doubles.last(back));
  }
  return near;
}

function note(slot: i32, square: f64): u32 {
  lengths[slot] = square;
  return u32(square <= bounds[slot]) << slot;
}

export function squareBetween(point: i32, other: i32): f64 {
  let sum: f64 = 0;
  for (let axis = 0; axis < dimensions; axis++) {
    const values = coordinates.row(axis, stride);
    sum += (values[point] - values[other]) * (values[point] - values[other]);
  }
  return sum;
}

function addClamped(sum: Doubles, value: Doubles, low: Doubles, high: Doubles): Doubles {
  return addSquare(sum, doubles.least(doubles.most(value, low), high), value);
}

function addSquare(sum: Doubles, a: Doubles, b: Doubles): Doubles {
  const difference = doubles.sub(a, b);
  return doubles.add(sum, doubles.mul(difference, difference));
}
