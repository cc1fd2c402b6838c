// The kernel that counts where bit-sliced codes differ (see slice.ts). Bits and sets are codes with one slice.
import { floats, Words, words } from "@primlink/threads/assembly/lanes";
import { Span } from "@primlink/threads/assembly/span";
import { CODE_SKETCHES, noteUse } from "../filters";
import { rowLimit } from "../goal";
import { hasMask, planes, results, rowWords, sketchWords } from "../layout";
import { PANEL, panelAt, rowIn, wholePanelAt } from "../panels";
import { countLimits, judge, judgeAfresh, rateColumns, rateOf, sizeOf } from "./counts";

/** After this many slices the tallies are totalled, and a block that is past its limits is left. */
const SLICES_PER_LOOK = 8;
/** If the sketches leave no more pairs of a block than this, they are counted one by one. */
const FEW_PAIRS = PANEL / 2;
/** Where `results` holds the counts of two rows and a panel, and the counts below which they are wanted. */
const COUNTS = 0;
const LIMITS = 2 * PANEL;

export function sweepMismatches(top: i32, bottom: i32, left: i32, right: i32): void {
  if (sketchWords > 0) noteUse(CODE_SKETCHES);
  rateColumns(left, right);
  for (let row = top; row < bottom; row += 2) sweepTwoRows(row, min(row + 1, bottom - 1), left, right);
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
      floats.write(results.at(LIMITS + lane), countLimits(size0, rate0, column - left + lane));
      floats.write(results.at(LIMITS + PANEL + lane), countLimits(size1, rate1, column - left + lane));
    }
    const inPanel = (1 << min(right - column, PANEL)) - 1;
    let open = second > first ? inPanel | (inPanel << PANEL) : inPanel;
    if (sketchWords > 0) open &= count(row0, row1, panelAt(column), 0, sketchWords, 1);
    const isWhole = sketchWords === 0 || popcnt(open) > FEW_PAIRS;
    if (isWhole) open &= count(row0, row1, wholePanelAt(column), sketchWords, rowWords, planes);
    for (; open !== 0; open &= open - 1) {
      const pair = ctz(open);
      if (isWhole) judge(first + pair / PANEL, column + (pair % PANEL), results[COUNTS + pair]);
      else judgeAfresh(first + pair / PANEL, column + (pair % PANEL), results[COUNTS + pair]);
    }
  }
}

/** Counts the mismatches in some words of two rows and a panel, and returns a bit for each pair still wanted. */
function count(
  row0: Span<i32>,
  row1: Span<i32>,
  panel: Span<i32>,
  startWord: i32,
  endWord: i32,
  depth: i32,
): i32 {
  const LANES = words.LANES;
  const zero = words.splat(0);
  const start = row0.at(startWord);
  const end = row0.at(endWord);
  row0 = row0.from(startWord);
  row1 = row1.from(startWord);
  panel = panel.from(startWord * PANEL);
  let open: i32;
  do {
    const isFirst = row0.at(0) === start;
    const look = min(row0.at(SLICES_PER_LOOK * (depth + i32(hasMask))), end);
    let tallyA0 = zero,
      tallyB0 = zero,
      tallyA1 = zero,
      tallyB1 = zero;
    do {
      const last = row0.at(depth);
      let a0 = zero,
        b0 = zero,
        a1 = zero,
        b1 = zero;
      do {
        const a = words.read(panel.at(0));
        const b = words.read(panel.at(LANES));
        const x0 = words.readSplat(row0.at(0));
        a0 = words.or(a0, words.xor(x0, a));
        b0 = words.or(b0, words.xor(x0, b));
        const x1 = words.readSplat(row1.at(0));
        a1 = words.or(a1, words.xor(x1, a));
        b1 = words.or(b1, words.xor(x1, b));
        panel = panel.from(PANEL);
        row0 = row0.from(1);
        row1 = row1.from(1);
      } while (row0.at(0) !== last);
      if (hasMask) {
        const a = words.read(panel.at(0));
        const b = words.read(panel.at(LANES));
        const x0 = words.readSplat(row0.at(0));
        a0 = words.and(a0, words.and(a, x0));
        b0 = words.and(b0, words.and(b, x0));
        const x1 = words.readSplat(row1.at(0));
        a1 = words.and(a1, words.and(a, x1));
        b1 = words.and(b1, words.and(b, x1));
        panel = panel.from(PANEL);
        row0 = row0.from(1);
        row1 = row1.from(1);
      }
      tallyA0 = words.add(tallyA0, words.tally(a0));
      tallyB0 = words.add(tallyB0, words.tally(b0));
      tallyA1 = words.add(tallyA1, words.tally(a1));
      tallyB1 = words.add(tallyB1, words.tally(b1));
    } while (row0.at(0) !== look);
    open = total(tallyA0, 0, isFirst) | total(tallyB0, LANES, isFirst);
    open |= total(tallyA1, PANEL, isFirst) | total(tallyB1, PANEL + LANES, isFirst);
  } while (open !== 0 && row0.at(0) !== end);
  return open;
}

/** Adds a tally to the counts in `results`, and returns a bit, in the same place, for each still below its limit. */
function total(tally: Words, pair: i32, isFirst: bool): i32 {
  let counts = words.total(tally);
  if (!isFirst) counts = words.add(counts, words.read(results.at(COUNTS + pair)));
  words.write(results.at(COUNTS + pair), counts);
  return floats.below(floats.convert(counts), floats.read(results.at(LIMITS + pair))) << pair;
}
