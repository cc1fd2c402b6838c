// The kernel that counts where bit-sliced codes differ (see slice.ts). Bits and sets are codes with one slice.
//
// Two sets that differ in x members are 2x / (|A| + |B| + x) apart. That is below a limit β just if
// x < (|A| + |B|) · β / (2 − β). So one test serves both: a count is wanted while it is below
// (sizeA + sizeB) · max(rateA, rateB), where codes have a size of ½ and their limit as the rate.
import { Floats, floats, Words, words } from "@primlink/threads/assembly/lanes";
import { Span } from "@primlink/threads/assembly/span";
import { lesser } from "../bits";
import { columnLimit, offer, pairLimit, rowLimit } from "../goal";
import {
  columnRates,
  columnSizes,
  hasMask,
  isSets,
  items,
  planes,
  results,
  rowWords,
  setSizes,
  sketchWords,
} from "../layout";
import { PANEL, panelAt, rowIn } from "../panels";

/** After this many slices the tallies are totalled, and a block that is past its limits is left. */
const SLICES_PER_LOOK = 8;
/** The test rounds five times in 32-bit floats, each by at most 2^−24. */
const ROUNDING: f64 = 1 + 1.0 / 1048576;
/** Where `results` holds the counts of two rows and a panel, and the counts below which they are wanted. */
const COUNTS = 0;
const LIMITS = 2 * PANEL;

export function sweepMismatches(top: i32, bottom: i32, left: i32, right: i32): void {
  for (let index = 0, width = (right - left + PANEL - 1) & -PANEL; index < width; index++) {
    const column = min(left + index, right - 1);
    columnSizes[index] = sizeOf(column);
    columnRates[index] = rateOf(columnLimit(left, column));
  }
  for (let row = top; row < bottom; row += 2) sweepTwoRows(row, min(row + 1, bottom - 1), left, right);
}

/** A set's size is a little more, so that even two empty sets are wanted. */
function sizeOf(slot: i32): f32 {
  return isSets ? f32(setSizes[items[slot]]) + 0.001 : 0.5;
}

/** Counts are whole, so their rate can lie halfway between two, which rejects a tie for all the rounding. */
function rateOf(limit: f64): f32 {
  if (!isSets) return f32(ROUNDING * (ceil(limit) - 0.5));
  const beta = lesser(limit, 1);
  return limit === 0 ? 0 : f32((ROUNDING * beta) / (2 - beta) + 1e-20);
}

function sweepTwoRows(first: i32, second: i32, left: i32, right: i32): void {
  const row0 = rowIn(first);
  const row1 = rowIn(second);
  const size0 = floats.splat(sizeOf(first));
  const size1 = floats.splat(sizeOf(second));
  const rate0 = floats.splat(rateOf(rowLimit(first, left)));
  const rate1 = floats.splat(rateOf(rowLimit(second, left)));
  for (let column = left; column < right; column += PANEL) {
    for (let lane = 0; lane < PANEL; lane += words.LANES) {
      const sizes = floats.read(columnSizes.at(column - left + lane));
      const rates = floats.read(columnRates.at(column - left + lane));
      floats.write(results.at(LIMITS + lane), countLimit(size0, rate0, sizes, rates));
      floats.write(results.at(LIMITS + PANEL + lane), countLimit(size1, rate1, sizes, rates));
    }
    const panel = panelAt(column);
    if (sketchWords > 0 && count(row0, row1, panel, 0, sketchWords, 1) === 0) continue;
    for (let open = count(row0, row1, panel, sketchWords, rowWords, planes); open !== 0; open &= open - 1) {
      const pair = ctz(open);
      const row = first + pair / PANEL;
      const other = column + (pair % PANEL);
      if (row <= second && other < right) judge(row, other, f64(results[COUNTS + pair]));
    }
  }
}

function countLimit(size: Floats, rate: Floats, sizes: Floats, rates: Floats): Floats {
  return floats.mul(floats.add(size, sizes), floats.most(rate, rates));
}

function judge(row: i32, column: i32, differing: f64): void {
  const a = items[row];
  const b = items[column];
  const limit = pairLimit(row, column);
  const gap =
    isSets && differing > 0 ? differing / ((f64(setSizes[a] + setSizes[b]) + differing) / 2) : differing;
  if (gap < limit) offer(a, b, gap, gap, limit);
}

/** Counts the mismatches of two rows and a panel in a range of words, and returns a bit for each pair still wanted. */
function count(row0: Span<i32>, row1: Span<i32>, panel: Span<i32>, start: i32, end: i32, depth: i32): i32 {
  const LANES = words.LANES;
  const zero = words.splat(0);
  const isMasked = hasMask;
  const stride = SLICES_PER_LOOK * (depth + i32(isMasked));
  let open = -1;
  for (let word = start; word < end && open !== 0; ) {
    const isFirst = word === start;
    let tallyA0 = zero,
      tallyB0 = zero,
      tallyA1 = zero,
      tallyB1 = zero;
    for (const look = min(word + stride, end); word < look; ) {
      let a = words.read(panel.at(word * PANEL));
      let b = words.read(panel.at(word * PANEL + LANES));
      let x0 = words.readSplat(row0.at(word));
      let x1 = words.readSplat(row1.at(word));
      let a0 = words.xor(x0, a),
        b0 = words.xor(x0, b),
        a1 = words.xor(x1, a),
        b1 = words.xor(x1, b);
      for (const last = word++ + depth; word < last; word++) {
        a = words.read(panel.at(word * PANEL));
        b = words.read(panel.at(word * PANEL + LANES));
        x0 = words.readSplat(row0.at(word));
        a0 = words.or(a0, words.xor(x0, a));
        b0 = words.or(b0, words.xor(x0, b));
        x1 = words.readSplat(row1.at(word));
        a1 = words.or(a1, words.xor(x1, a));
        b1 = words.or(b1, words.xor(x1, b));
      }
      if (isMasked) {
        a = words.read(panel.at(word * PANEL));
        b = words.read(panel.at(word * PANEL + LANES));
        x0 = words.readSplat(row0.at(word));
        a0 = words.and(a0, words.and(a, x0));
        b0 = words.and(b0, words.and(b, x0));
        x1 = words.readSplat(row1.at(word++));
        a1 = words.and(a1, words.and(a, x1));
        b1 = words.and(b1, words.and(b, x1));
      }
      tallyA0 = words.add(tallyA0, words.tally(a0));
      tallyB0 = words.add(tallyB0, words.tally(b0));
      tallyA1 = words.add(tallyA1, words.tally(a1));
      tallyB1 = words.add(tallyB1, words.tally(b1));
    }
    open = total(tallyA0, 0, isFirst) | total(tallyB0, LANES, isFirst);
    open |= total(tallyA1, PANEL, isFirst) | total(tallyB1, PANEL + LANES, isFirst);
  }
  return open;
}

/** Adds a tally to the counts in `results`, and returns a bit, in the same place, for each still below its limit. */
function total(tally: Words, pair: i32, isFirst: bool): i32 {
  let counts = words.total(tally);
  if (!isFirst) counts = words.add(counts, words.read(results.at(COUNTS + pair)));
  words.write(results.at(COUNTS + pair), counts);
  return floats.below(floats.convert(counts), floats.read(results.at(LIMITS + pair))) << pair;
}
