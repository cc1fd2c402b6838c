// A point a is kept as â = anchor + step · q, where q is a row of 16-bit integers. With it go three lengths:
// |a − anchor|, |â − anchor|, and the error |a − â|. All are multiplied by `shrink`, so that none overflows.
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
  return sketchWords + (((dimensions + 1) >> 1) * level) / levels;
}

/** An item's q, which follows its sketch. */
export function integersOf(item: i32): Span<i32> {
  return rows.row(item, rowWords).from(sketchWords);
}

/** Added to 1.5 × 2^52, a whole number stands in the lowest bits. A cast would also test its range, slowly. */
export function toInteger(whole: f64): i16 {
  return i16(reinterpret<i64>(whole + 6755399441055744.0));
}

/** Stores an item from its coordinates, which it overwrites. */
export function quantise(item: i32, point: Span<f64>): void {
  const anchor = anchors.row(anchorOf[item], dimensions);
  // Each loop runs at least once, since only then does V8 keep what it needs in registers.
  let peak = TINY;
  let axis = 0;
  do {
    const offset = shrink * point[axis] - shrink * anchor[axis];
    point[axis] = offset;
    if (abs(offset) > peak) peak = abs(offset);
  } while (++axis < dimensions);
  const unit = 1 / peak;
  let square: f64 = 0;
  axis = 0;
  do square += point[axis] * unit * (point[axis] * unit);
  while (++axis < dimensions);
  // A whole number of steps to the peak keeps rows of 0 and ±x free of error, which lets their ties be seen.
  const room = (LONGEST - sqrt(f64(dimensions)) / 2) / max(sqrt(square), 1);
  const stepsToPeak = floor(min(room, f64(i16.MAX_VALUE)));
  const q = changetype<Span<i16>>(integersOf(item));
  let roundedSquare: f64 = 0;
  let errorSquare: f64 = 0;
  const shares = headShares.row(item, levels);
  axis = 0;
  for (let level = 1; level <= levels; level++) {
    const end = min(2 * (headEnd(level) - sketchWords), dimensions);
    do {
      const exact = point[axis] * unit * stepsToPeak;
      const rounded = nearest(exact);
      q[axis] = toInteger(rounded);
      roundedSquare += rounded * rounded;
      errorSquare += (exact - rounded) * (exact - rounded);
    } while (++axis < end);
    shares[level - 1] = f32(roundedSquare);
  }
  for (let level = 0; level < levels; level++)
    shares[level] = f32(f64(shares[level]) / max(roundedSquare, 1));
  const step = peak / stepsToPeak;
  steps[item] = step;
  lengths[item] = peak * sqrt(square);
  roundedLengths[item] = step * sqrt(roundedSquare);
  errors[item] = step * sqrt(errorSquare) + UNDERFLOW;
  if (ASC_FEATURE_RELAXED_SIMD) sketch(item, q, i32(stepsToPeak), roundedSquare);
}
