// The rows in hand share one anchor and the columns another. The anchors are D apart, and p is the length of a
// stored point along the line between them.
import { words } from "@primlink/threads/assembly/lanes";
import { Span } from "@primlink/threads/assembly/span";
import { greater } from "../bits";
import {
  anchorOf,
  anchors,
  clearances,
  columnProjections,
  dimensions,
  direction,
  errors,
  items,
  lengths,
  mostAnchors,
  radii,
  rowProjections,
  separations,
  shrink,
  steps,
} from "../layout";
import { integersOf, LONGEST, TINY, toInteger } from "./quantise";

/** D, and the furthest that a point in hand can be from its anchor. */
export let separation: f64 = 0;
export let reach: f64 = 0;
/** The line's direction is rounded too. So each p is off by at most this share of its point's length. */
export let tilt: f64 = 0;
let firstRow = 0;
let firstColumn = 0;

/** Takes in hand a range of rows and a range of columns. */
export function frame(top: i32, bottom: i32, left: i32, right: i32): void {
  const a = anchorOf[items[top]];
  const b = anchorOf[items[left]];
  firstRow = top;
  firstColumn = left;
  reach = greater(reachOf(top, bottom), reachOf(left, right));
  separation = a === b ? 0 : separationOf(a, b);
  tilt = 0;
  if (separation === 0) return;
  const stepsToOne = min(LONGEST - sqrt(f64(dimensions)), f64(i16.MAX_VALUE - 1));
  const q = changetype<Span<i16>>(direction);
  let errorSquare: f64 = 0;
  for (let axis = 0; axis < dimensions; axis++) {
    const exact = (offset(a, b, axis) / separation) * stepsToOne;
    const rounded = nearest(exact);
    q[axis] = toInteger(rounded);
    errorSquare += (exact - rounded) * (exact - rounded);
  }
  tilt = sqrt(errorSquare) / stepsToOne;
  project(top, bottom, 1 / stepsToOne, rowProjections);
  project(left, right, -1 / stepsToOne, columnProjections);
}

export function rowProjection(row: i32): f64 {
  return separation === 0 ? 0 : rowProjections[row - firstRow];
}

/** With its sign turned, so that it adds as a row's does. */
export function columnProjection(column: i32): f64 {
  return separation === 0 ? 0 : columnProjections[column - firstColumn];
}

/** No two items are nearer than this if they have the anchors of those in two slots. */
export function leastGap(row: i32, column: i32): f64 {
  const a = anchorOf[items[row]];
  const b = anchorOf[items[column]];
  if (a === b) return 0;
  // The gap between the balls around the anchors. The factors far exceed any rounding.
  const gap = 0.999999 * separationOf(a, b) - 1.01 * (radii[a] + radii[b]);
  return max(gap, clearances.row(a, mostAnchors)[b]) / shrink;
}

/** The dot product of an item's integers with others, which are padded with 0 to a multiple of 8 words. */
export function dotWith(item: i32, other: Span<i32>): i32 {
  const LANES = words.LANES;
  let q = integersOf(item);
  let even = words.splat(0);
  let odd = even;
  const end = q.at(dimensions / 2);
  do {
    even = words.add(even, words.dot(words.read(q.at(0)), words.read(other.at(0))));
    odd = words.add(odd, words.dot(words.read(q.at(LANES)), words.read(other.at(LANES))));
    q = q.from(2 * LANES);
    other = other.from(2 * LANES);
  } while (q.at(0) < end);
  return words.sum(words.add(even, odd));
}

/** The distance between two anchors. Threads that both work it out store the same number. */
function separationOf(a: i32, b: i32): f64 {
  const known = separations.row(min(a, b), mostAnchors).from(max(a, b));
  if (known[0] > 0) return known[0];
  let peak = TINY;
  for (let axis = 0; axis < dimensions; axis++) peak = greater(peak, abs(offset(a, b, axis)));
  const unit = 1 / peak;
  let square: f64 = 0;
  for (let axis = 0; axis < dimensions; axis++) {
    const share = offset(a, b, axis) * unit;
    square += share * share;
  }
  known[0] = peak * sqrt(square);
  return known[0];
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

function project(start: i32, end: i32, step: f64, projections: Span<f64>): void {
  for (let slot = start; slot < end; slot++)
    projections[slot - start] = steps[items[slot]] * (step * f64(dotWith(items[slot], direction)));
}
