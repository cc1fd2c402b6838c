// The quick test that spares nearly every pair its interval (see interval.ts).
//
// A pair is no shorter than its limit β if |â − b̂|² ≥ (β + errorA + errorB)². For any η > 0 the right side is
// at most (1 + η)β² + (2 + 2/η)(errorA² + errorB²), in which rows and columns no longer mix. As β is the
// greater of a row's part and a column's, a pair needs a second look only if
//
//     termB − max(allowanceA, allowanceB) < 2 · stepA · stepB · x − termA,
//
// where term = |â|² + 2Dp − (2 + 2/η) · error² and allowance = (1 + η)β² − D². The test runs in 32-bit floats.
//
// |â|² + |b̂|² − 2â·b̂ is a sum of squares, one for each axis, so to leave out the later axes can only lower it.
// The test therefore holds for the heads of the rows too, and a pair far above its limit is left after a few words.
import { Span } from "@primlink/threads/assembly/span";
import { lesser } from "../bits";
import { columnLimit, rowLimit } from "../goal";
import {
  columnAllowances,
  columnSteps,
  columnTerms,
  errors,
  headShares,
  items,
  levels,
  openPanels,
  results,
  roundedLengths,
  rowParts,
  shrink,
  sketchShares,
  sketchSteps,
  sketchWords,
  steps,
  strip,
  tileColumns,
} from "../layout";
import { PANEL, panelAt, STRIP, weaveStrip, wholePanelAt } from "../panels";
import { columnProjection, dotWith, reach, rowProjection, separation, tilt } from "./frame";
import { judge, roundingSlack } from "./interval";
import { ALLOWANCE, findDoubtful, multiply, STEP, TERM, WIDEST_ALLOWANCE } from "./products";
import { headEnd, integersOf } from "./quantise";
import { centreStrip, sketchHead } from "./sketch";

/** The test rounds fewer than 16 times, each by at most 2^−24 of some part. Every part is given 2^−20. */
const SINGLE_ROUNDING: f64 = 1.0 / 1048576;
const SINGLE_UNDERFLOW: f64 = 1e-30;
/** How many strips wait after a test at a lower level has not paid. */
const PATIENCE = 12;
/** What a pair that its sketch leaves in doubt costs, beside its dot product. A few thousand may come in a row. */
const WORDS_PER_DOUBT = 400;
const MOST_SAVINGS: f64 = 4e6;

let unit: f64 = 1;
let eta: f64 = 1;
let errorWeight: f64 = 1;
/** A bit for each level whose terms are known for the columns in hand. */
let knownLevels = 0;
/** How many levels before the last the first test comes. It follows the data, and changes only the time taken. */
let lead = 0;
let wait = 0;
/** Whether the test runs on sketches, and how much time that has saved of late, in words multiplied. */
let isSketched = false;
let savings: f64 = 0;

export function sweepProducts(top: i32, bottom: i32, left: i32, right: i32): void {
  // No pair is more than one unit long. Between far anchors η shrinks, or ηβ² would drown the differences.
  unit = 1 / (separation + 2 * reach);
  eta = max((unit * reach) / 256, f64.EPSILON);
  errorWeight = 2 + 2 / eta;
  let first = top;
  if (ASC_FEATURE_RELAXED_SIMD) {
    const savedPerStrip = f64(STRIP * (right - left)) * f64(sketchWords);
    if (savings >= 0) prepareColumns(left, right, true);
    for (; first < bottom && savings >= 0; first += STRIP) {
      const doubtful = judgeStrip(first, bottom, left, right, testStrip(first, bottom, left, right));
      savings = min(
        savings + savedPerStrip - f64(doubtful) * f64(12 * sketchWords + WORDS_PER_DOUBT),
        MOST_SAVINGS,
      );
    }
    if (first >= bottom) return;
    // Where sketches were too coarse they are tried again, for a small share of the time.
    savings += (savedPerStrip * f64(bottom - first)) / (STRIP * 16);
  }
  prepareColumns(left, right, false);
  for (; first < bottom; first += STRIP)
    judgeStrip(first, bottom, left, right, testStrip(first, bottom, left, right));
}

function prepareColumns(left: i32, right: i32, bySketches: bool): void {
  isSketched = bySketches;
  knownLevels = 0;
  for (let index = 0, width = (right - left + PANEL - 1) & -PANEL; index < width; index++) {
    const column = min(left + index, right - 1);
    if (!isSketched && index % PANEL === 0) wholePanelAt(column);
    columnSteps[index] = f32(unit * stepOf(items[column]));
    columnAllowances[index] = allowanceOf(columnLimit(left, column));
  }
}

/** Tests ever longer heads, and returns how many panels are open after the last. */
function testStrip(first: i32, bottom: i32, left: i32, right: i32): i32 {
  let widest = -f32.MAX_VALUE;
  for (let strand = 0; strand < STRIP; strand++) {
    const row = min(first + strand, bottom - 1);
    rowParts[STEP + strand] = f32(2 * unit * stepOf(items[row]));
    rowParts[ALLOWANCE + strand] = allowanceOf(rowLimit(row, left));
    if (rowParts[ALLOWANCE + strand] > widest) widest = rowParts[ALLOWANCE + strand];
  }
  rowParts[WIDEST_ALLOWANCE] = widest;

  const panels = (right - left + PANEL - 1) / PANEL;
  let open = panels;
  for (let at = 0; at < panels; at++) openPanels[at] = at * PANEL;
  for (let firstLevel = levels - lead, level = firstLevel, done = 0; level <= levels && open > 0; level++) {
    for (let strand = 0; strand < STRIP; strand++) {
      const row = min(first + strand, bottom - 1);
      rowParts[TERM + strand] = termOf(items[row], rowProjection(row), level);
    }
    open = extendHeads(first, bottom, panelAt(left), open, done, level, termsAt(level, left, right));
    if (level === firstLevel && levels > 1) adaptLead(open, panels);
    done = level;
  }
  return open;
}

/** Takes the strip and the open panels from one level to a higher one, and returns how many stay open. */
function extendHeads(
  first: i32,
  bottom: i32,
  panels: Span<i32>,
  open: i32,
  done: i32,
  level: i32,
  terms: Span<f32>,
): i32 {
  if (level === 0) {
    // An empty head multiplies as a word of zeros does.
    for (let strand = 0; strand < STRIP; strand++) strip[strand] = 0;
    return multiply<i16>(panels, open, 0, 1, true, terms);
  }
  if (ASC_FEATURE_RELAXED_SIMD && isSketched) {
    weaveStrip(first, bottom, sketchHead(done), sketchHead(level));
    centreStrip(sketchHead(done), sketchHead(level));
    return multiply<i8>(panels, open, sketchHead(done), sketchHead(level), done === 0, terms);
  }
  weaveStrip(first, bottom, headEnd(done), headEnd(level));
  return multiply<i16>(panels, open, headEnd(done), headEnd(level), done === 0, terms);
}

/** Gives their intervals to the pairs of the open panels that fail the test. Returns how many those are. */
function judgeStrip(first: i32, bottom: i32, left: i32, right: i32, open: i32): i32 {
  let doubtful = 0;
  for (let at = 0; at < open; at++) {
    const index = openPanels[at];
    const terms = termsAt(levels, left, right);
    for (let row = first; row < min(first + STRIP, bottom); row++) {
      const dots = results.from(STRIP * index + (row - first) * PANEL);
      for (let lanes = findDoubtful(row - first, index, terms); lanes !== 0; lanes &= lanes - 1) {
        const column = left + index + ctz(lanes);
        if (column >= right) break;
        judge(row, column, isSketched ? dotWith(items[row], integersOf(items[column])) : dots[ctz(lanes)]);
        doubtful++;
      }
    }
  }
  return doubtful;
}

function stepOf(item: i32): f64 {
  return isSketched ? sketchSteps[item] : steps[item];
}

/** A first test that closes few panels came too early, and one that closes most might have come sooner. */
function adaptLead(open: i32, panels: i32): void {
  if (4 * open > 3 * panels && lead > 0) {
    lead--;
    wait = PATIENCE;
  } else if (4 * open < panels && lead < levels && --wait < 0) {
    lead++;
    wait = 0;
  }
}

function termsAt(level: i32, left: i32, right: i32): Span<f32> {
  const terms = columnTerms.row(level, tileColumns);
  if (knownLevels & (1 << level)) return terms;
  knownLevels |= 1 << level;
  for (let index = 0, width = (right - left + PANEL - 1) & -PANEL; index < width; index++) {
    const column = min(left + index, right - 1);
    terms[index] = termOf(items[column], columnProjection(column), level);
  }
  return terms;
}

function termOf(item: i32, projection: f64, level: i32): f32 {
  const d = unit * separation;
  const length = unit * roundedLengths[item];
  const share = level === 0 ? 0 : f64((isSketched ? sketchShares : headShares).row(item, levels)[level - 1]);
  const error = unit * errors[item];
  const blur = errorWeight * error * error + 2 * d * tilt * length;
  const parts = length * (length + 2 * d) + blur;
  return f32(share * length * length + 2 * d * unit * projection - blur - SINGLE_ROUNDING * parts);
}

function allowanceOf(limit: f64): f32 {
  const d = unit * separation;
  const beta = lesser(shrink * limit * unit, 2);
  const allowance = (1 + eta) * beta * beta - d * d * (1 - roundingSlack());
  return f32(allowance + SINGLE_ROUNDING * abs(allowance) + SINGLE_UNDERFLOW);
}
