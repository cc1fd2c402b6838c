// The dot-product kernel. It multiplies a strip of rows by each open panel, and closes the panels in which every
// pair passes the quick test of screen.ts.
import { Floats, floats, Words, words } from "@primlink/threads/assembly/lanes";
import { Span } from "@primlink/threads/assembly/span";
import { columnAllowances, columnSteps, openPanels, results, rowParts, rowWords, strip } from "../layout";
import { PANEL, STRIP } from "../panels";

/** `rowParts` holds, for each row of the strip, these three, and then the greatest of the allowances. */
export const STEP = 0;
export const TERM = STRIP;
export const ALLOWANCE = 2 * STRIP;
export const WIDEST_ALLOWANCE = 3 * STRIP;

/**
 * Adds a range of words to the dot products in `results`, for the first `count` open panels, and returns how many
 * stay open. With `isFirst`, all the panels are open, and their products start from 0.
 */
export function multiply(
  first: Span<i32>,
  count: i32,
  startWord: i32,
  endWord: i32,
  terms: Span<f32>,
  isFirst: bool,
): i32 {
  const LANES = words.LANES;
  const start = strip.from(STRIP * startWord);
  const end = strip.at(STRIP * endWord);
  const panelWords = rowWords;
  const open = openPanels;
  const parts = rowParts;
  const steps = columnSteps;
  const allowances = columnAllowances;
  let kept = 0;
  for (let at = 0; at < count; at++) {
    const index = isFirst ? at * PANEL : open[at];
    let a0 = words.splat(0),
      b0 = a0,
      a1 = a0,
      b1 = a0,
      a2 = a0,
      b2 = a0,
      a3 = a0,
      b3 = a0;
    if (!isFirst) {
      const sums = results.from(STRIP * index);
      a0 = words.read(sums.at(0));
      b0 = words.read(sums.at(LANES));
      a1 = words.read(sums.at(2 * LANES));
      b1 = words.read(sums.at(3 * LANES));
      a2 = words.read(sums.at(4 * LANES));
      b2 = words.read(sums.at(5 * LANES));
      a3 = words.read(sums.at(6 * LANES));
      b3 = words.read(sums.at(7 * LANES));
    }
    let panel = first.from(index * panelWords + startWord * PANEL);
    for (let rows = start; rows.at(0) !== end; rows = rows.from(STRIP), panel = panel.from(PANEL)) {
      const a = words.read(panel.at(0));
      const b = words.read(panel.at(LANES));
      const x0 = words.readSplat(rows.at(0));
      const x1 = words.readSplat(rows.at(1));
      const x2 = words.readSplat(rows.at(2));
      const x3 = words.readSplat(rows.at(3));
      a0 = words.add(a0, words.dot(x0, a));
      b0 = words.add(b0, words.dot(x0, b));
      a1 = words.add(a1, words.dot(x1, a));
      b1 = words.add(b1, words.dot(x1, b));
      a2 = words.add(a2, words.dot(x2, a));
      b2 = words.add(b2, words.dot(x2, b));
      a3 = words.add(a3, words.dot(x3, a));
      b3 = words.add(b3, words.dot(x3, b));
    }
    // Taking the widest allowance for all four rows leaves one comparison for each vector of columns.
    const allowance = floats.readSplat(parts.at(WIDEST_ALLOWANCE));
    const doubtful =
      floats.below(
        threshold(terms.from(index), allowances.from(index), allowance),
        highestScore(a0, a1, a2, a3, floats.read(steps.at(index)), parts),
      ) |
      floats.below(
        threshold(terms.from(index + LANES), allowances.from(index + LANES), allowance),
        highestScore(b0, b1, b2, b3, floats.read(steps.at(index + LANES)), parts),
      );
    if (doubtful === 0) continue;
    open[kept++] = index;
    const sums = results.from(STRIP * index);
    words.write(sums.at(0), a0);
    words.write(sums.at(LANES), b0);
    words.write(sums.at(2 * LANES), a1);
    words.write(sums.at(3 * LANES), b1);
    words.write(sums.at(4 * LANES), a2);
    words.write(sums.at(5 * LANES), b2);
    words.write(sums.at(6 * LANES), a3);
    words.write(sums.at(7 * LANES), b3);
  }
  return kept;
}

/** A bit for each column of an open panel whose pair with one row of the strip fails the quick test. */
export function findDoubtful(row: i32, index: i32, terms: Span<f32>): i32 {
  const allowance = floats.readSplat(rowParts.at(ALLOWANCE + row));
  let doubtful = 0;
  for (let lane = 0; lane < PANEL; lane += words.LANES) {
    const dots = words.read(results.at(STRIP * index + row * PANEL + lane));
    const least = threshold(terms.from(index + lane), columnAllowances.from(index + lane), allowance);
    doubtful |=
      floats.below(least, score(dots, floats.read(columnSteps.at(index + lane)), rowParts.from(row))) << lane;
  }
  return doubtful;
}

function threshold(terms: Span<f32>, allowances: Span<f32>, allowance: Floats): Floats {
  return floats.sub(floats.read(terms.at(0)), floats.most(floats.read(allowances.at(0)), allowance));
}

function highestScore(x0: Words, x1: Words, x2: Words, x3: Words, steps: Floats, parts: Span<f32>): Floats {
  return floats.most(
    floats.most(score(x0, steps, parts), score(x1, steps, parts.from(1))),
    floats.most(score(x2, steps, parts.from(2)), score(x3, steps, parts.from(3))),
  );
}

function score(dots: Words, steps: Floats, parts: Span<f32>): Floats {
  const twiceDot = floats.mul(floats.mul(floats.convert(dots), steps), floats.readSplat(parts.at(STEP)));
  return floats.sub(twiceDot, floats.readSplat(parts.at(TERM)));
}
