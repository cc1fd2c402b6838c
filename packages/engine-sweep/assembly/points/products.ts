// The dot-product kernel, and the vector part of the quick test of parts.ts. Each loop runs at least once and
// calls nothing, since only then does V8 keep what it needs in registers.
import { Floats, floats, Words, words } from "@primlink/threads/assembly/lanes";
import { Span } from "@primlink/threads/assembly/span";
import {
  columnAllowances,
  columnSteps,
  openPanels,
  results,
  rowOffsets,
  rowParts,
  rowWords,
  strip,
} from "../layout";
import { PANEL, STRIP } from "../panels";

/** `rowParts` holds, for each row of the strip, these three, and then the greatest of the allowances. */
export const STEP = 0;
export const TERM = STRIP;
export const ALLOWANCE = 2 * STRIP;
export const WIDEST_ALLOWANCE = 3 * STRIP;

/**
 * Adds a range of words to the dot products in `results`, of the strip with the first `count` open panels. The
 * integers are `i16`, or the `i8` of sketches. It then closes each panel in which every pair passes the quick test, and
 * returns how many stay open. Taking the widest allowance for all four rows leaves one comparison for each vector.
 */
export function multiply<Integer>(
  first: Span<i32>,
  count: i32,
  startWord: i32,
  endWord: i32,
  isFirst: bool,
  terms: Span<f32>,
): i32 {
  const LANES = words.LANES;
  const start = strip.from(STRIP * startWord);
  const end = strip.at(STRIP * endWord);
  let kept = 0;
  let at = 0;
  do {
    const index = openPanels[at];
    const sums = results.from(STRIP * index);
    let a0 = words.splat(0),
      b0 = a0,
      a1 = a0,
      b1 = a0,
      a2 = a0,
      b2 = a0,
      a3 = a0,
      b3 = a0;
    if (!isFirst) {
      a0 = words.read(sums.at(0));
      b0 = words.read(sums.at(LANES));
      a1 = words.read(sums.at(2 * LANES));
      b1 = words.read(sums.at(3 * LANES));
      a2 = words.read(sums.at(4 * LANES));
      b2 = words.read(sums.at(5 * LANES));
      a3 = words.read(sums.at(6 * LANES));
      b3 = words.read(sums.at(7 * LANES));
    }
    if (sizeof<Integer>() === 1) {
      a0 = words.sub(a0, words.readSplat(rowOffsets.at(0)));
      b0 = words.sub(b0, words.readSplat(rowOffsets.at(0)));
      a1 = words.sub(a1, words.readSplat(rowOffsets.at(1)));
      b1 = words.sub(b1, words.readSplat(rowOffsets.at(1)));
      a2 = words.sub(a2, words.readSplat(rowOffsets.at(2)));
      b2 = words.sub(b2, words.readSplat(rowOffsets.at(2)));
      a3 = words.sub(a3, words.readSplat(rowOffsets.at(3)));
      b3 = words.sub(b3, words.readSplat(rowOffsets.at(3)));
    }
    let panel = first.from(index * rowWords + startWord * PANEL);
    let rows = start;
    do {
      const a = words.read(panel.at(0));
      const b = words.read(panel.at(LANES));
      const x0 = words.readSplat(rows.at(0));
      const x1 = words.readSplatAfter(rows.at(0), 1);
      const x2 = words.readSplatAfter(rows.at(0), 2);
      const x3 = words.readSplatAfter(rows.at(0), 3);
      a0 = addDot<Integer>(a0, x0, a);
      b0 = addDot<Integer>(b0, x0, b);
      a1 = addDot<Integer>(a1, x1, a);
      b1 = addDot<Integer>(b1, x1, b);
      a2 = addDot<Integer>(a2, x2, a);
      b2 = addDot<Integer>(b2, x2, b);
      a3 = addDot<Integer>(a3, x3, a);
      b3 = addDot<Integer>(b3, x3, b);
      panel = panel.from(PANEL);
      rows = rows.from(STRIP);
    } while (rows.at(0) !== end);
    words.write(sums.at(0), a0);
    words.write(sums.at(LANES), b0);
    words.write(sums.at(2 * LANES), a1);
    words.write(sums.at(3 * LANES), b1);
    words.write(sums.at(4 * LANES), a2);
    words.write(sums.at(5 * LANES), b2);
    words.write(sums.at(6 * LANES), a3);
    words.write(sums.at(7 * LANES), b3);
    const allowance = floats.readSplat(rowParts.at(WIDEST_ALLOWANCE));
    const doubtful =
      floats.below(threshold(terms, index, allowance), inline.always(highest(index, a0, a1, a2, a3))) |
      floats.below(
        threshold(terms, index + LANES, allowance),
        inline.always(highest(index + LANES, b0, b1, b2, b3)),
      );
    openPanels[kept] = index;
    kept += i32(doubtful !== 0);
  } while (++at < count);
  return kept;
}

function addDot<Integer>(sum: Words, row: Words, columns: Words): Words {
  if (sizeof<Integer>() === 1) return words.addByteDot(sum, row, columns);
  return words.add(sum, words.dot(row, columns));
}

/** For a vector of columns, the highest score with a row of the strip. */
function highest(index: i32, dots0: Words, dots1: Words, dots2: Words, dots3: Words): Floats {
  const steps = floats.read(columnSteps.at(index));
  return floats.most(
    floats.most(score(dots0, steps, 0), score(dots1, steps, 1)),
    floats.most(score(dots2, steps, 2), score(dots3, steps, 3)),
  );
}

/** A bit for each column of an open panel whose pair with one row of the strip fails the quick test. */
export function findDoubtful(row: i32, index: i32, terms: Span<f32>): i32 {
  const allowance = floats.readSplat(rowParts.at(ALLOWANCE + row));
  let doubtful = 0;
  for (let lane = 0; lane < PANEL; lane += words.LANES) {
    const dots = results.from(STRIP * index + row * PANEL + lane);
    const own = score(words.read(dots.at(0)), floats.read(columnSteps.at(index + lane)), row);
    doubtful |= floats.below(threshold(terms, index + lane, allowance), own) << lane;
  }
  return doubtful;
}

function threshold(terms: Span<f32>, index: i32, allowance: Floats): Floats {
  return floats.sub(
    floats.read(terms.at(index)),
    floats.most(floats.read(columnAllowances.at(index)), allowance),
  );
}

function score(dots: Words, steps: Floats, row: i32): Floats {
  const product = floats.mul(
    floats.mul(floats.convert(dots), steps),
    floats.readSplat(rowParts.at(STEP + row)),
  );
  return floats.sub(product, floats.readSplat(rowParts.at(TERM + row)));
}
