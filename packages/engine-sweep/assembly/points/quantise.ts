// A point a is kept as â = anchor + step · q, where q is a row of 16-bit integers. With it go three lengths:
// |a − anchor|, |â − anchor|, and the error |a − â|. All are multiplied by `shrink`, so that none overflows.
import { Doubles, doubles } from "@primlink/threads/assembly/lanes";
import { Span } from "@primlink/threads/assembly/span";
import {
  anchorOf,
  anchors,
  dimensions,
  errors,
  headShares,
  lengths,
  levels,
  roundedLengths,
  rows,
  rowWords,
  shrink,
  sketchWords,
  steps,
} from "../layout";
import { sketch } from "./sketch";

/** A q no longer than this, the root of 2^31, has no dot product that overflows 32 bits. */
export const LONGEST: f64 = 46340;
/** Keeps reciprocals finite. */
export const TINY: f64 = 1e-298;
/** More than underflow can take from a length. */
const UNDERFLOW: f64 = 1e-315;

/** The head of a row at a level, from 0 to `levels`, ends at this word. */
export function headEnd(level: i32): i32 {
  return sketchWords + ((dimensions / 2) * level) / levels;
}

/** An item's q, which follows its sketch. */
export function integersOf(item: i32): Span<i32> {
  return rows.row(item, rowWords).from(sketchWords);
}

/** Added to this, 1.5 × 2^52, a float is rounded and stands in the lowest bits. A cast would test its range, slowly. */
const INTEGER_OFFSET: f64 = 6755399441055744.0;

export function toInteger(whole: f64): i16 {
  return i16(reinterpret<i64>(whole + INTEGER_OFFSET));
}

/** Stores an item from its coordinates, which it overwrites. */
export function quantise(item: i32, point: Span<f64>): void {
  const peak = moveToAnchor(point, anchors.row(anchorOf[item], dimensions));
  const unit = doubles.splat(1 / peak);
  // Each loop runs at least once, since only then does V8 keep what it needs in registers.
  let squares = doubles.splat(0);
  let axis = 0;
  do {
    squares = addSquare(squares, doubles.mul(doubles.read(point.at(axis)), unit));
    axis += doubles.LANES;
  } while (axis < dimensions);
  const square = total(squares);
  // A whole number of steps to the peak keeps rows of 0 and ±x free of error, which lets their ties be seen.
  const room = (LONGEST - sqrt(f64(dimensions)) / 2) / max(sqrt(square), 1);
  const stepsToPeak = floor(min(room, f64(i16.MAX_VALUE)));
  const q = changetype<Span<i16>>(integersOf(item));
  const stretch = doubles.splat(stepsToPeak);
  const offset = doubles.splat(INTEGER_OFFSET);
  let roundedSquares = doubles.splat(0);
  let errorSquares = roundedSquares;
  const shares = headShares.row(item, levels);
  axis = 0;
  for (let level = 1; level <= levels; level++) {
    const end = 2 * (headEnd(level) - sketchWords);
    do {
      const exact = doubles.mul(doubles.mul(doubles.read(point.at(axis)), unit), stretch);
      const raised = doubles.add(exact, offset);
      const rounded = doubles.sub(raised, offset);
      q[axis] = i16(reinterpret<i64>(doubles.first(raised)));
      q[axis + doubles.LANES - 1] = i16(reinterpret<i64>(doubles.last(raised)));
      roundedSquares = addSquare(roundedSquares, rounded);
      errorSquares = addSquare(errorSquares, doubles.sub(exact, rounded));
      axis += doubles.LANES;
    } while (axis < end);
    shares[level - 1] = f32(total(roundedSquares));
  }
  const roundedSquare = total(roundedSquares);
  for (let level = 0; level < levels; level++)
    shares[level] = f32(f64(shares[level]) / max(roundedSquare, 1));
  const step = peak / stepsToPeak;
  steps[item] = step;
  lengths[item] = peak * sqrt(square);
  roundedLengths[item] = step * sqrt(roundedSquare);
  errors[item] = step * sqrt(total(errorSquares)) + UNDERFLOW;
  if (ASC_FEATURE_RELAXED_SIMD) sketch(item, q, i32(stepsToPeak), roundedSquare);
}

/** Turns coordinates into shrunken offsets from an anchor, and returns their greatest magnitude. */
function moveToAnchor(point: Span<f64>, anchor: Span<f64>): f64 {
  const factor = doubles.splat(shrink);
  let peaks = doubles.splat(TINY);
  let axis = 0;
  do {
    const own = doubles.mul(factor, doubles.read(point.at(axis)));
    const offsets = doubles.sub(own, doubles.mul(factor, doubles.read(anchor.at(axis))));
    doubles.write(point.at(axis), offsets);
    peaks = doubles.most(peaks, doubles.magnitude(offsets));
    axis += doubles.LANES;
  } while (axis < dimensions);
  return max(doubles.first(peaks), doubles.last(peaks));
}

function addSquare(sums: Doubles, values: Doubles): Doubles {
  return doubles.add(sums, doubles.mul(values, values));
}

function total(sums: Doubles): f64 {
  return doubles.LANES > 1 ? doubles.first(sums) + doubles.last(sums) : doubles.first(sums);
}
