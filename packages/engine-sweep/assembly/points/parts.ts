// The quick test that spares nearly every pair its interval (see interval.ts), and the parts that it is made of.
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
  roundedLengths,
  rowParts,
  shrink,
  sketchShares,
  sketchSteps,
  steps,
  tileColumns,
} from "../layout";
import { PANEL, STRIP } from "../panels";
import { columnProjection, reach, rowProjection, separation, tilt } from "./frame";
import { roundingSlack } from "./interval";
import { ALLOWANCE, STEP, TERM, WIDEST_ALLOWANCE } from "./products";

/** The test rounds fewer than 16 times, each by at most 2^−24 of some part. Every part is given 2^−20. */
const SINGLE_ROUNDING: f64 = 1.0 / 1048576;
const SINGLE_UNDERFLOW: f64 = 1e-30;

/** Whether the parts are those of sketches. */
export let isSketched = false;
let unit: f64 = 1;
let eta: f64 = 1;
let errorWeight: f64 = 1;
/** A bit for each level whose terms are known for the columns in hand. */
let knownLevels = 0;

/** Sets the steps and allowances of a range of columns, which must come before any other part. */
export function setColumns(left: i32, right: i32, bySketches: bool): void {
  // No pair is more than one unit long. Between far anchors η shrinks, or ηβ² would drown the differences.
  unit = 1 / (separation + 2 * reach);
  eta = max((unit * reach) / 256, f64.EPSILON);
  errorWeight = 2 + 2 / eta;
  isSketched = bySketches;
  knownLevels = 0;
  for (let index = 0, width = (right - left + PANEL - 1) & -PANEL; index < width; index++) {
    const column = min(left + index, right - 1);
    columnSteps[index] = f32(unit * stepOf(items[column]));
    columnAllowances[index] = allowanceOf(columnLimit(left, column));
  }
}

/** The same for the strip of rows from `first` on. */
export function setRows(first: i32, bottom: i32, left: i32): void {
  let widest = -f32.MAX_VALUE;
  for (let strand = 0; strand < STRIP; strand++) {
    const row = min(first + strand, bottom - 1);
    rowParts[STEP + strand] = f32(2 * unit * stepOf(items[row]));
    rowParts[ALLOWANCE + strand] = allowanceOf(rowLimit(row, left));
    if (rowParts[ALLOWANCE + strand] > widest) widest = rowParts[ALLOWANCE + strand];
  }
  rowParts[WIDEST_ALLOWANCE] = widest;
}

export function setRowTerms(first: i32, bottom: i32, level: i32): void {
  for (let strand = 0; strand < STRIP; strand++) {
    const row = min(first + strand, bottom - 1);
    rowParts[TERM + strand] = termOf(items[row], rowProjection(row), level);
  }
}

export function columnTermsAt(level: i32, left: i32, right: i32): Span<f32> {
  const terms = columnTerms.row(level, tileColumns);
  if (knownLevels & (1 << level)) return terms;
  knownLevels |= 1 << level;
  for (let index = 0, width = (right - left + PANEL - 1) & -PANEL; index < width; index++) {
    const column = min(left + index, right - 1);
    terms[index] = termOf(items[column], columnProjection(column), level);
  }
  return terms;
}

function stepOf(item: i32): f64 {
  return isSketched ? sketchSteps[item] : steps[item];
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
