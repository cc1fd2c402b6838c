// The dot-product kernel, and the quick test that spares nearly every pair its interval (see interval.ts).
//
// A pair is no shorter than its bound β if |â − b̂|² ≥ (β + errorA + errorB)². For any η > 0 the right side is
// at most (1 + η)β² + (2 + 2/η)(errorA² + errorB²), in which rows and columns no longer mix. As β is the
// greater of a row's part and a column's, a pair needs a second look only if
//
//     termA + termB < 2 · stepA · stepB · x + max(allowanceA, allowanceB),
//
// where term = |â|² + 2Dp − (2 + 2/η) · error² and allowance = (1 + η)β² − D². The test runs in 32-bit floats.
import { Floats, floats, words } from "@primlink/threads/assembly/lanes";
import { Span } from "@primlink/threads/assembly/span";
import { boundBetween, lesser } from "./bounds";
import { columnProjection, judge, reach, roundingSlack, rowProjection, separation } from "./interval";
import { errors, items, results, roundedLengths, rowWeave, rowWords, shrink, steps, terms } from "./layout";
import { PANEL, panelAt, rowIn } from "./panels";

/** The test rounds fewer than 16 times, each by at most 2^−24 of some part. Every part is given 2^−20. */
const SINGLE_ROUNDING: f64 = 1.0 / 1048576;
const SINGLE_UNDERFLOW: f64 = 1e-30;

/** The three vectors that `terms` holds for each vector of columns. */
const STEP = 0;
const TERM = words.LANES;
const ALLOWANCE = 2 * words.LANES;

let unit: f64 = 1;
let eta: f64 = 1;
let errorWeight: f64 = 1;

export function sweepProducts(top: i32, bottom: i32, left: i32, right: i32, isFinal: bool): void {
  // No pair is more than one unit long. Between far anchors η shrinks, or ηβ² would drown the differences.
  unit = 1 / (separation + 2 * reach);
  eta = max((unit * reach) / 256, f64.EPSILON);
  errorWeight = 2 + 2 / eta;
  const width = (right - left + PANEL - 1) & -PANEL;
  for (let index = 0; index < width; index++) {
    const column = min(left + index, right - 1);
    const own = terms.from(3 * (index & -words.LANES) + (index & (words.LANES - 1)));
    own[STEP] = f32(unit * steps[items[column]]);
    own[TERM] = termOf(items[column], columnProjection(column));
    own[ALLOWANCE] = allowanceOf(boundBetween(left, column));
  }
  for (let first = top; first < bottom; first += 4) {
    weaveRows(first, bottom);
    multiply(left, width);
    for (let row = first; row < min(first + 4, bottom); row++) screen(row, row - first, left, right, isFinal);
  }
}

function termOf(item: i32, projection: f64): f32 {
  const d = unit * separation;
  const length = unit * roundedLengths[item];
  const error = unit * errors[item];
  const blur = errorWeight * error * error;
  const parts = length * (length + 2 * d) + blur;
  return f32(length * length + 2 * d * unit * projection - blur - SINGLE_ROUNDING * parts);
}

function allowanceOf(bound: f64): f32 {
  const d = unit * separation;
  const beta = lesser(shrink * bound * unit, 2);
  const allowance = (1 + eta) * beta * beta - d * d * (1 - roundingSlack());
  return f32(allowance + SINGLE_ROUNDING * abs(allowance) + SINGLE_UNDERFLOW);
}

/** Interleaves the words of four rows, so that the kernel needs one pointer for them. */
function weaveRows(first: i32, bottom: i32): void {
  const row0 = rowIn(first);
  const row1 = rowIn(min(first + 1, bottom - 1));
  const row2 = rowIn(min(first + 2, bottom - 1));
  const row3 = rowIn(min(first + 3, bottom - 1));
  for (let word = 0, target = rowWeave; word < rowWords; word++, target = target.from(4)) {
    target[0] = row0[word];
    target[1] = row1[word];
    target[2] = row2[word];
    target[3] = row3[word];
  }
}

/**
 * Puts in `results` the dot products of the woven rows with some columns. It takes four rows by two vectors
 * at a time, as eight sums and their operands just fit the registers of x86-64.
 */
function multiply(left: i32, width: i32): void {
  const LANES = words.LANES;
  const end = rowWeave.at(4 * rowWords);
  let panel = panelAt(left);
  for (let index = 0; index < width; index += PANEL) {
    let a0 = words.splat(0),
      b0 = a0,
      a1 = a0,
      b1 = a0,
      a2 = a0,
      b2 = a0,
      a3 = a0,
      b3 = a0;
    let weave = rowWeave;
    do {
      const a = words.read(panel.at(0));
      const b = words.read(panel.at(LANES));
      const x0 = words.readSplat(weave.at(0));
      const x1 = words.readSplat(weave.at(1));
      const x2 = words.readSplat(weave.at(2));
      const x3 = words.readSplat(weave.at(3));
      a0 = words.add(a0, words.dot(x0, a));
      b0 = words.add(b0, words.dot(x0, b));
      a1 = words.add(a1, words.dot(x1, a));
      b1 = words.add(b1, words.dot(x1, b));
      a2 = words.add(a2, words.dot(x2, a));
      b2 = words.add(b2, words.dot(x2, b));
      a3 = words.add(a3, words.dot(x3, a));
      b3 = words.add(b3, words.dot(x3, b));
      panel = panel.from(PANEL);
      weave = weave.from(4);
    } while (weave.at(0) !== end);
    const target = results.from(4 * index);
    words.write(target.at(0), a0);
    words.write(target.at(LANES), b0);
    words.write(target.at(2 * LANES), a1);
    words.write(target.at(3 * LANES), b1);
    words.write(target.at(4 * LANES), a2);
    words.write(target.at(5 * LANES), b2);
    words.write(target.at(6 * LANES), a3);
    words.write(target.at(7 * LANES), b3);
  }
}

/** Gives a second look to those pairs of one woven row that fail the quick test. */
function screen(row: i32, strand: i32, left: i32, right: i32, isFinal: bool): void {
  const step = f32(2 * unit * steps[items[row]]);
  const term = termOf(items[row], rowProjection(row));
  const allowance = allowanceOf(boundBetween(row, left));
  for (let index = 0; ; index += PANEL) {
    index = findDoubtful(strand, index, right - left, step, term, allowance);
    if (index >= right - left) return;
    for (let lanes = doubtfulLanes; lanes !== 0; lanes &= lanes - 1) {
      const column = left + index + ctz(lanes);
      if (column < right) judge(row, column, results[4 * index + strand * PANEL + ctz(lanes)], isFinal);
    }
  }
}

/** A bit for each column that failed the test, in the panel that `findDoubtful` stopped at. */
let doubtfulLanes = 0;

/** Runs the quick test until a panel fails it. With no call inside, the loop keeps its vectors in registers. */
function findDoubtful(strand: i32, start: i32, width: i32, step: f32, term: f32, allowance: f32): i32 {
  const LANES = words.LANES;
  const steps = floats.splat(step);
  const rowTerms = floats.splat(term);
  const allowances = floats.splat(allowance);
  let dots = results.from(4 * start + strand * PANEL);
  let own = terms.from(3 * start);
  let index = start;
  for (; index < width; index += PANEL, dots = dots.from(4 * PANEL), own = own.from(3 * PANEL)) {
    const first = test(dots, own, steps, rowTerms, allowances);
    const second = test(dots.from(LANES), own.from(3 * LANES), steps, rowTerms, allowances);
    if ((first | second) === 0) continue;
    doubtfulLanes = first | (second << LANES);
    break;
  }
  return index;
}

function test(dots: Span<i32>, column: Span<f32>, step: Floats, term: Floats, allowance: Floats): i32 {
  const twiceDot = floats.mul(
    floats.mul(floats.convert(words.read(dots.at(0))), floats.read(column.at(STEP))),
    step,
  );
  const allowed = floats.add(twiceDot, floats.most(floats.read(column.at(ALLOWANCE)), allowance));
  return floats.below(floats.add(floats.read(column.at(TERM)), term), allowed);
}
