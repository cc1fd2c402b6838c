// A grid around an anchor, with 256 cells on each axis, on which a stored point becomes a row of bytes.
//
// A point outside is first moved to the nearest place within, which brings no two points further apart. It then stands
// for the middle of its cell, or of its run of several cells. With its stored error, that moves it by some δ. So if two
// points are u apart on the grid, they are at least u − δa − δb apart.
import { words } from "@primlink/threads/assembly/lanes";
import { Span } from "@primlink/threads/assembly/span";
import { greater } from "../bits";
import { dimensions, errors, items, roundedLengths, rowWords, steps } from "../layout";
import { integersOf, TINY } from "./quantise";

/** A coordinate is rounded to 1/256 of a cell, after two roundings in 32-bit floats that are far smaller. */
const ROUNDING: f64 = 1.0 / 256;

/** About how far a coordinate is from the anchor's, among the items in a range of slots. */
export function spreadOf(start: i32, end: i32): f64 {
  // The mean of the bits of floats is about their geometric mean, which outliers hardly move.
  let bits: i64 = 0;
  for (let sampled = 0; sampled < 32; sampled++) {
    const item = items[start + ((end - start) * sampled) / 32];
    bits += reinterpret<i64>(greater(roundedLengths[item], TINY)) / 32;
  }
  return reinterpret<f64>(bits) / sqrt(f64(dimensions));
}

/**
 * Writes the cells of the items in a range of slots, each rounded down to a run, which is a power of two. Returns the
 * greatest δ, in cells.
 */
export function snapToGrid(start: i32, end: i32, cellsPerUnit: f64, run: i32, cells: Span<u8>): f64 {
  // An axis that only pads a row is half a run off.
  const padding = f64(2 * rowWords - dimensions) * 0.25 * f64(run * run);
  let furthest: f64 = 0;
  for (let slot = start; slot < end; slot++) {
    const item = items[slot];
    const square = snap(item, cellsPerUnit, run, cells.row(slot - start, 2 * rowWords)) - padding;
    furthest = greater(furthest, sqrt(square) + cellsPerUnit * errors[item]);
  }
  return furthest + ROUNDING * sqrt(f64(dimensions));
}

/** Takes 16 axes at a time. Returns the square of the way to the middles. */
function snap(item: i32, cellsPerUnit: f64, run: i32, cells: Span<u8>): f64 {
  // With a greater factor, every integer but 0 would be outside the grid just the same.
  const factor = f32x4.splat(f32(min(256 * cellsPerUnit * steps[item], 65536)));
  const within = i16x8.splat(i16(256 * run - 1));
  const middle = i16x8.splat(i16(128 * run));
  let q = integersOf(item);
  const end = q.at(rowWords);
  let squares = i32x4.splat(0);
  do {
    const near = toFixedPoint(v128.load(q.at(0)), factor);
    const far = toFixedPoint(v128.load(q.at(4)), factor);
    const fromCentre = i8x16.narrow_i16x8_s(i16x8.shr_s(near, 8), i16x8.shr_s(far, 8));
    v128.store(cells.at(0), v128.and(i8x16.add(fromCentre, i8x16.splat(i8(128))), i8x16.splat(i8(-run))));
    const nearWays = i16x8.sub(v128.and(near, within), middle);
    const farWays = i16x8.sub(v128.and(far, within), middle);
    squares = words.add(squares, words.add(words.dot(nearWays, nearWays), words.dot(farWays, farWays)));
    q = q.from(8);
    cells = cells.from(16);
  } while (q.at(0) !== end);
  return f64(words.sum(squares)) / 65536;
}

/** Eight integers in 256ths of a cell, from the centre of the grid. Narrowing them moves them within it. */
function toFixedPoint(integers: v128, factor: v128): v128 {
  return i16x8.narrow_i32x4_s(
    round(f32x4.mul(f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_s(integers)), factor)),
    round(f32x4.mul(f32x4.convert_i32x4_s(i32x4.extend_high_i16x8_s(integers)), factor)),
  );
}

/** Added to 1.5 × 2^23, a float stands rounded in the lowest bits. One that is too large for that stays large. */
function round(values: v128): v128 {
  const offset = f32x4.splat(12582912);
  return i32x4.sub(f32x4.add(f32x4.pmax(values, f32x4.splat(-65536)), offset), offset);
}
