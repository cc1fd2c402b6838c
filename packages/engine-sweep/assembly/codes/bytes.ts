// What the kernels share that count in bytes, so that one addition serves 16 columns. A vector of bytes holds a
// group of columns, and byte k of its lane j is the column k · LANES + j. Four groups, a sheet, are counted at once.
import { Floats, floats, Words, words } from "@primlink/threads/assembly/lanes";
import { Span } from "@primlink/threads/assembly/span";
import { rowLimit } from "../goal";
import { columnRates, columnSizes, rowRates, rowSizes, sheetBounds } from "../layout";
import { PANEL } from "../panels";
import { countLimits, judgeAfresh, rateColumns, rateOf, sizeOf } from "./counts";

export const GROUP = 4 * words.LANES;
export const SHEET = 4 * GROUP;

let firstRow = 0;

/** Rates the rows and the columns, and leaves at each sheet's index in `sheetBounds` its greatest size and rate. */
export function rateSheets(top: i32, bottom: i32, left: i32, right: i32): void {
  firstRow = top;
  for (let row = top; row < bottom; row++) {
    rowSizes[row - top] = sizeOf(row);
    rowRates[row - top] = rateOf(rowLimit(row, left));
  }
  rateColumns(left, right);
  for (let index = 0; index < right - left; index++) {
    const bounds = sheetBounds.from(index & -SHEET);
    const isFirst = index % SHEET === 0;
    if (isFirst || columnSizes[index] > bounds[0]) bounds[0] = columnSizes[index];
    if (isFirst || columnRates[index] > bounds[1]) bounds[1] = columnRates[index];
  }
}

/** The first slot of the panel that begins at a column, or of the last panel if the columns end before it. */
export function panelWithin(column: i32, left: i32, right: i32): i32 {
  return min(column, left + ((right - left - 1) & -PANEL));
}

/** One byte of each lane. */
export function byteOf(bytes: Words, byte: i32): Words {
  return words.and(words.shiftRight(bytes, 8 * byte), words.splat(255));
}

/** Judges the pairs of a row with the sheet from `first` on, given `counts` that with `base` are at most theirs. */
export function screenSheet(row: i32, first: i32, left: i32, right: i32, counts: Span<i32>, base: i32): void {
  const size = floats.splat(rowSizes[row - firstRow]);
  const rate = floats.splat(rowRates[row - firstRow]);
  // Most sheets are rejected by their least count and their greatest limit.
  const bounds = sheetBounds.from(first - left);
  const sizes = floats.add(size, floats.readSplat(bounds.at(0)));
  const widest = floats.mul(sizes, floats.most(rate, floats.readSplat(bounds.at(1))));
  if (floats.below(floats.convert(words.add(words.splat(base), leastOf(counts))), widest) === 0) return;
  for (let lanes = findWanted(counts, base, size, rate, first - left); lanes !== 0; lanes &= lanes - 1) {
    const index = i32(ctz(lanes));
    if (first + index < right) judgeAfresh(row, first + index, base + counts[index]);
  }
}

function leastOf(counts: Span<i32>): Words {
  const LANES = words.LANES;
  let least = words.read(counts.at(0));
  let lane = 0;
  do {
    const near = words.least(words.read(counts.at(lane)), words.read(counts.at(lane + LANES)));
    const far = words.least(words.read(counts.at(lane + 2 * LANES)), words.read(counts.at(lane + 3 * LANES)));
    least = words.least(least, words.least(near, far));
    lane += GROUP;
  } while (lane < SHEET);
  return least;
}

/** A bit for each column of a sheet whose count is below its limit. */
function findWanted(counts: Span<i32>, base: i32, size: Floats, rate: Floats, index: i32): u64 {
  const bases = words.splat(base);
  let wanted: u64 = 0;
  let lane = 0;
  do {
    const own = floats.convert(words.add(bases, words.read(counts.at(lane))));
    wanted |= u64(floats.below(own, countLimits(size, rate, index + lane))) << lane;
    lane += words.LANES;
  } while (lane < SHEET);
  return wanted;
}
