// From the integer dot product x of two stored points, an interval that surely holds their distance.
//
// Measure a and â from the rows' anchor, b and b̂ from the columns'. Let the anchors be D apart, and let p be
// the length of a stored point along the line between them. Then, exactly,
//
//     |â − b̂|² = D² + 2D(pa − pb) + |â|² + |b̂|² − 2 · stepA · stepB · x.
//
// 1. By the triangle inequality |a − b| is within errorA + errorB of |â − b̂|. That is tight for near pairs.
// 2. With one anchor, |a − b|² = |a|² + |b|² − 2a·b, and a·b − â·b̂ = a·(b − b̂) + (a − â)·b̂. By Cauchy and
//    Schwarz that is at most |a| · errorB + errorA · |b̂|. That is tight when one point is far out.
//
// Lengths are taken as shares of D + |a| + |b| + errorA + errorB, so no square leaves the range of floats, and
// rounding, here and in the sum of squares that measures a pair, moves one by less than `roundingSlack`.
import { Span } from "@primlink/threads/assembly/span";
import { boundBetween, greater, lesser } from "./bounds";
import { noteTie, propose } from "./candidates";
import {
  anchorOf,
  anchors,
  columnProjections,
  dimensions,
  direction,
  errors,
  items,
  lengths,
  mostAnchors,
  roundedLengths,
  rowProjections,
  rows,
  rowWords,
  separations,
  shrink,
  steps,
  trustsTies,
} from "./layout";
import { TINY } from "./quantise";

/** D for the rows and columns in hand, and the furthest that one of their points can be from its anchor. */
export let separation: f64 = 0;
export let reach: f64 = 0;
let firstRow = 0;
let firstColumn = 0;

/** Two sums of `dimensions` terms, each off by that many half-ulps at most, and a few operations more. */
export function roundingSlack(): f64 {
  return f64(dimensions + 32) * f64.EPSILON;
}

/** Takes in hand a range of rows and a range of columns, each with one anchor. */
export function frame(top: i32, bottom: i32, left: i32, right: i32): void {
  const a = anchorOf[items[top]];
  const b = anchorOf[items[left]];
  firstRow = top;
  firstColumn = left;
  reach = greater(reachOf(top, bottom), reachOf(left, right));
  separation = a === b ? 0 : separationOf(a, b);
  if (separation === 0) return;
  for (let axis = 0; axis < dimensions; axis++) direction[axis] = offset(a, b, axis) / separation;
  project(top, bottom, rowProjections);
  project(left, right, columnProjections);
}

export function rowProjection(row: i32): f64 {
  return separation === 0 ? 0 : rowProjections[row - firstRow];
}

/** With its sign turned, so that it adds as a row's does. */
export function columnProjection(column: i32): f64 {
  return separation === 0 ? 0 : -columnProjections[column - firstColumn];
}

/** Proposes the pair in two slots if its interval reaches below its bound; or, unless `isFinal`, lies below it. */
export function judge(row: i32, column: i32, x: i32, isFinal: bool): void {
  const bound = boundBetween(row, column);
  if (bound === 0) return;
  const a = items[row];
  const b = items[column];
  const whole = separation + (lengths[a] + lengths[b]) + (errors[a] + errors[b]) + TINY;
  const unit = 1 / whole;
  const d = unit * separation;
  const roundedA = unit * roundedLengths[a];
  const roundedB = unit * roundedLengths[b];
  const twiceDot = 2 * (unit * steps[a]) * (unit * steps[b]) * f64(x);
  const along = 2 * d * unit * (rowProjection(row) + columnProjection(column));
  const slack = roundingSlack();

  let square = d * d + along + (roundedA * roundedA + roundedB * roundedB) - twiceDot;
  let error = unit * (errors[a] + errors[b]);
  let low = root(square - slack) - error;
  let high = root(square + slack) + error;
  if (d === 0) {
    const lengthA = unit * lengths[a];
    const lengthB = unit * lengths[b];
    square = lengthA * lengthA + lengthB * lengthB - twiceDot;
    error = 2 * (lengthA * unit * errors[b] + unit * errors[a] * roundedB);
    low = greater(low, root(square - error - slack));
    high = lesser(high, root(square + error + slack));
  }
  // With no error to speak of and no cancellation, this is the distance as nearly as any sum of squares gives it.
  const isSharp = error < 4 * f64.EPSILON && square > 1.0 / 16;
  if (isSharp && trustsTies[0]) low = high = sqrt(square);

  low = lesser((greater(low, 0) * whole) / shrink, f64.MAX_VALUE);
  high = (high * whole) / shrink;
  if ((isFinal ? low : high) < bound) propose(a, b, low, high);
  else if (isSharp && low < bound) noteTie();
}

function root(square: f64): f64 {
  return sqrt(greater(square, 0));
}

/** The distance between two anchors. Threads that both work it out store the same number. */
export function separationOf(a: i32, b: i32): f64 {
  const known = separations.row(a, mostAnchors);
  if (known[b] > 0) return known[b];
  let peak = TINY;
  for (let axis = 0; axis < dimensions; axis++) peak = greater(peak, abs(offset(a, b, axis)));
  let square: f64 = 0;
  for (let axis = 0; axis < dimensions; axis++)
    square += (offset(a, b, axis) / peak) * (offset(a, b, axis) / peak);
  known[b] = peak * sqrt(square);
  return known[b];
}

function offset(a: i32, b: i32, axis: i32): f64 {
  return shrink * anchors.row(a, dimensions)[axis] - shrink * anchors.row(b, dimensions)[axis];
}

function reachOf(start: i32, end: i32): f64 {
  let furthest = TINY;
  for (let slot = start; slot < end; slot++)
    furthest = greater(furthest, lengths[items[slot]] + errors[items[slot]]);
  return furthest;
}

function project(start: i32, end: i32, projections: Span<f64>): void {
  for (let slot = start; slot < end; slot++) {
    const q = changetype<Span<i16>>(rows.row(items[slot], rowWords));
    let sum: f64 = 0;
    for (let axis = 0; axis < dimensions; axis++) sum += f64(q[axis]) * direction[axis];
    projections[slot - start] = steps[items[slot]] * sum;
  }
}
