// Relaxed SIMD multiplies bytes twice as fast as 16-bit integers, if one of each two has only 7 bits. So a row begins
// with a sketch: â rounded again, to ã = step · c, where c runs from −63 to 63 and is stored as c + 64.
//
// Take any head of the rows, and there let δ = |â − ã|, u = |ã − b̃| and v = δa + δb. Then |â − b̂| ≥ u − v, and for
// 0 < κ < 1 it follows from 2uv ≤ κu² + v²/κ that
//
//     |â − b̂|² ≥ (1 − κ)u² − (1/κ − 1)v²
//              ≥ termA + termB − 2(1 − κ) · ã·b̃,    where term = (1 − κ)|ã|² − 2(1/κ − 1)δ².
//
// (If u < v the right side is not positive.) That has the form of |â|² + |b̂|² − 2â·b̂. So the quick test of parts.ts
// holds for sketches as it stands, with their terms for the squared lengths, and their steps multiplied by √(1 − κ).
import { words } from "@primlink/threads/assembly/lanes";
import { Span } from "@primlink/threads/assembly/span";
import {
  levels,
  rowOffsets,
  rows,
  rowWords,
  sketchShares,
  sketchSteps,
  sketchWords,
  steps,
  strip,
} from "../layout";
import { STRIP } from "../panels";

/** The bound is tightest at κ = v/u, which is about this for near pairs in a cloud. */
const KAPPA: f64 = 1.0 / 40;
/** The quick test allows 2^−20 of |â|² for rounding. A sketch's parts can be larger, so they give up more. */
const ROUNDING: f64 = 1.0 / 65536;
const PEAK = 63;
const OFFSET = 64;

/** The head of a sketch at a level is this many words. */
export function sketchHead(level: i32): i32 {
  return (sketchWords * level) / levels;
}

/** Sketches an item from its integers, of which none is beyond a peak, and whose squares have some sum. */
export function sketch(item: i32, q: Span<i16>, peak: i32, square: f64): void {
  const bytes = changetype<Span<u8>>(rows.row(item, rowWords));
  // In 65536ths, so that every sum is exact.
  const ratio = (PEAK << 16) / peak;
  const coarseness = 65536 / f64(ratio);
  let ownSquare = 0;
  let errorSquare: i64 = 0;
  for (let level = 1, axis = 0; level <= levels; level++) {
    const end = 4 * sketchHead(level);
    do {
      const exact = q[axis] * ratio;
      const c = (exact + 32768) >> 16;
      const error = exact - (c << 16);
      bytes[axis] = u8(c + OFFSET);
      ownSquare += c * c;
      errorSquare += error * error;
    } while (++axis < end);
    const term =
      (1 - KAPPA - ROUNDING) * f64(ownSquare) * coarseness * coarseness -
      ((2 / KAPPA) * f64(errorSquare)) / (f64(ratio) * f64(ratio));
    sketchShares.row(item, levels)[level - 1] = f32(term / max(square, 1));
  }
  sketchSteps[item] = sqrt(1 - KAPPA) * coarseness * steps[item];
}

/**
 * Takes the offset from a range of the strip's words. The columns keep theirs, which adds 64Σc to each product of a
 * row, so that is left in `rowOffsets`.
 */
export function centreStrip(startWord: i32, endWord: i32): void {
  const offset = words.splat(OFFSET * 0x01010101);
  const minusOffset = words.splat((256 - OFFSET) * 0x01010101);
  let sums = words.splat(0);
  let word = startWord;
  do {
    const c = words.addBytes(words.read(strip.at(STRIP * word)), minusOffset);
    words.write(strip.at(STRIP * word), c);
    sums = words.add(sums, words.addByteDot(words.splat(0), c, offset));
  } while (++word < endWord);
  words.write(rowOffsets.at(0), sums);
}
