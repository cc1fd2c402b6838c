// From the integer dot product x of two stored points, an interval that surely holds their distance.
//
// Measure a and â from the rows' anchor, b and b̂ from the columns'. With D and p as in frame.ts, exactly,
//
//     |â − b̂|² = D² + 2D(pa − pb) + |â|² + |b̂|² − 2 · stepA · stepB · x.
//
// 1. By the triangle inequality |a − b| is within errorA + errorB of |â − b̂|. That is tight for near pairs.
// 2. With one anchor, |a − b|² = |a|² + |b|² − 2a·b, and a·b − â·b̂ = a·(b − b̂) + (a − â)·b̂. By Cauchy and
//    Schwarz that is at most |a| · errorB + errorA · |b̂|. That is tight when one point is far out.
//
// Lengths are taken as shares of D + |a| + |b| + errorA + errorB, so no square leaves the range of floats, and
// rounding, here and in the sum of squares that measures a pair, moves one by less than `roundingSlack`.
import { greater, lesser } from "../bits";
import { noteTie } from "../edges";
import { isKnownEdge, offer, pairLimit } from "../goal";
import { dimensions, errors, items, lengths, roundedLengths, shrink, steps, trustsTies } from "../layout";
import { columnProjection, rowProjection, separation, tilt } from "./frame";
import { TINY } from "./quantise";

/** Two sums of `dimensions` terms, each off by that many half-ulps at most, and a few operations more. */
export function roundingSlack(): f64 {
  return f64(dimensions + 32) * f64.EPSILON;
}

/** Offers the pair in two slots, with its interval. */
export function judge(row: i32, column: i32, x: i32): void {
  const limit = pairLimit(row, column);
  if (limit === 0) return;
  const a = items[row];
  const b = items[column];
  // An edge from before ties were trusted gets its sharp gap only here.
  if (isKnownEdge(a, b) && !trustsTies[0]) return;
  const whole = separation + (lengths[a] + lengths[b]) + (errors[a] + errors[b]) + TINY;
  const unit = 1 / whole;
  const d = unit * separation;
  const roundedA = unit * roundedLengths[a];
  const roundedB = unit * roundedLengths[b];
  const twiceDot = 2 * (unit * steps[a]) * (unit * steps[b]) * f64(x);
  const along = 2 * d * unit * (rowProjection(row) + columnProjection(column));
  const drift = 2 * d * tilt * (roundedA + roundedB);
  const slack = roundingSlack() + drift;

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
  const isSharp = error + drift < 4 * f64.EPSILON && square > 1.0 / 16;
  if (isSharp && trustsTies[0]) low = high = sqrt(square);

  low = (greater(low, 0) * whole) / shrink;
  high = (high * whole) / shrink;
  if (!offer(a, b, low, high, limit) && isSharp && low < limit) noteTie();
}

function root(square: f64): f64 {
  return sqrt(greater(square, 0));
}
