// Computes a floor by the steps that src/floor/steps.ts makes of it. A step runs over a whole leaf before the next is
// read, so reading them costs little. Each rounds in a way that never falls as a gap grows, so a box is never further
// than a point inside it.
import { Doubles, doubles } from "@primlink/threads/assembly/lanes";
import { Span } from "@primlink/threads/assembly/span";
import { BLOCK, leafSize, lengths, operands, stepCount, steps, tables, terms } from "./layout";

// The codes of a step. FIRST and COUNT are a range of axes, of terms, or of the entries of tables.
const SOURCE = 0;
const FIRST = 1;
const COUNT = 2;
const FOLD = 3;
const ROW = 4;

// The numbers of a term. Its axis has had 2^52 added, and so stands in the lowest bits.
const AXIS = 0;
const DIVISOR = 1;
const FACTOR = 2;
const CAP = 3;

// The sources. Those after NEXT_ROW look that row up in a table.
const SUM = 0;
const ROOT_OF_SQUARES = 1;
const WIDEST = 2;
const TERMS = 3;
const NEXT_ROW = 4;

// The folds, but for the least.
const SET = 0;
const ADD = 1;
const MOST = 2;

/** A table has an entry for each float from 2⁻¹²⁸ on that has six bits after the point, and one for 0 before them. */
const DROPPED_BITS = 52 - 6;
const BEFORE_TABLE = ((1023 - 128) << 6) - 1;

/** Puts in `lengths` the floors from a box to the points from `first` up to `end`, whose axes are `stride` apart. */
export function floorsToBox(points: Span<f64>, stride: i32, first: i32, end: i32, box: Span<f64>): void {
  for (let index = 0; index < stepCount; index++) {
    const source = steps.row(index, 5)[SOURCE];
    // Inlined for each source, which leaves no choice in the inner loop.
    if (source === TERMS) inline.always(addTerms(index, points, stride, first, end, box));
    else if (source === SUM) inline.always(gatherGaps(SUM, index, points, stride, first, end, box));
    else if (source === WIDEST) inline.always(gatherGaps(WIDEST, index, points, stride, first, end, box));
    else if (source < NEXT_ROW)
      inline.always(gatherGaps(ROOT_OF_SQUARES, index, points, stride, first, end, box));
    else inline.always(takeNextRow(index, first, end));
  }
}

function gatherGaps(
  source: i32,
  index: i32,
  points: Span<f64>,
  stride: i32,
  first: i32,
  end: i32,
  box: Span<f64>,
): void {
  const STEP = doubles.LANES;
  const step = steps.row(index, 5);
  const firstAxis = step[FIRST];
  const endAxis = firstAxis + step[COUNT];
  for (let at = first; at < end; at += BLOCK) {
    let values = points.row(firstAxis, stride).from(at);
    let a = doubles.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let axis = firstAxis; axis < endAxis; axis++, values = values.from(stride)) {
      const low = doubles.readSplat(box.at(2 * axis));
      const high = doubles.readSplat(box.at(2 * axis + 1));
      a = inline.always(gather(source, a, doubles.read(values.at(0)), low, high));
      b = inline.always(gather(source, b, doubles.read(values.at(STEP)), low, high));
      c = inline.always(gather(source, c, doubles.read(values.at(2 * STEP)), low, high));
      d = inline.always(gather(source, d, doubles.read(values.at(3 * STEP)), low, high));
    }
    inline.always(
      put(index, at, conclude(source, a), conclude(source, b), conclude(source, c), conclude(source, d)),
    );
  }
}

/** Takes in the gap on one more axis. Where a value is missing a difference is NaN, which `most` passes over. */
function gather(source: i32, total: Doubles, value: Doubles, low: Doubles, high: Doubles): Doubles {
  const least = source === WIDEST ? total : doubles.splat(0);
  const gap = doubles.most(doubles.most(least, doubles.sub(low, value)), doubles.sub(value, high));
  if (source === WIDEST) return gap;
  return doubles.add(total, source === SUM ? gap : doubles.mul(gap, gap));
}

function conclude(source: i32, total: Doubles): Doubles {
  return source === ROOT_OF_SQUARES ? doubles.root(total) : total;
}

/** Adds up terms that each have one axis, as most of a record's are, with the sums in registers. */
function addTerms(index: i32, points: Span<f64>, stride: i32, first: i32, end: i32, box: Span<f64>): void {
  const STEP = doubles.LANES;
  const step = steps.row(index, 5);
  const how = step[FOLD];
  const row = lengths.row(step[ROW], leafSize);
  const start = terms.row(step[FIRST], 4);
  const stop = start.at(4 * step[COUNT]);
  let at = first;
  do {
    let a = doubles.splat(0);
    let b = a;
    let c = a;
    let d = a;
    if (how === ADD) {
      a = doubles.read(row.at(at));
      b = doubles.read(row.at(at + STEP));
      c = doubles.read(row.at(at + 2 * STEP));
      d = doubles.read(row.at(at + 3 * STEP));
    }
    let term = start;
    do {
      const axis = load<i32>(term.at(AXIS));
      const values = points.row(axis, stride).from(at);
      const low = doubles.readSplat(box.at(2 * axis));
      const high = doubles.readSplat(box.at(2 * axis + 1));
      let gapA = outside(doubles.read(values.at(0)), low, high);
      let gapB = outside(doubles.read(values.at(STEP)), low, high);
      let gapC = outside(doubles.read(values.at(2 * STEP)), low, high);
      let gapD = outside(doubles.read(values.at(3 * STEP)), low, high);
      if (term[DIVISOR] !== 1) {
        const divisor = doubles.readSplat(term.at(DIVISOR));
        gapA = doubles.div(gapA, divisor);
        gapB = doubles.div(gapB, divisor);
        gapC = doubles.div(gapC, divisor);
        gapD = doubles.div(gapD, divisor);
      }
      const factor = doubles.readSplat(term.at(FACTOR));
      const cap = doubles.readSplat(term.at(CAP));
      a = doubles.add(a, weigh(gapA, factor, cap));
      b = doubles.add(b, weigh(gapB, factor, cap));
      c = doubles.add(c, weigh(gapC, factor, cap));
      d = doubles.add(d, weigh(gapD, factor, cap));
      term = term.from(4);
    } while (term.at(0) !== stop);
    inline.always(foldBlock(how === ADD ? SET : how, row.from(at), a, b, c, d));
    at += BLOCK;
  } while (at < end);
}

/** How far a value is beyond a range; negative within it. */
function outside(value: Doubles, low: Doubles, high: Doubles): Doubles {
  return doubles.most(doubles.sub(low, value), doubles.sub(value, high));
}

/** A missing value gives NaN, and so does a gap of 0 under a factor of Infinity. Both count as 0. */
function weigh(gap: Doubles, factor: Doubles, cap: Doubles): Doubles {
  return doubles.least(doubles.most(doubles.splat(0), doubles.mul(gap, factor)), cap);
}

function takeNextRow(index: i32, first: i32, end: i32): void {
  const STEP = doubles.LANES;
  const step = steps.row(index, 5);
  const values = lengths.row(step[ROW] + 1, leafSize);
  const table = tables.from(step[FIRST]);
  const last = step[SOURCE] > NEXT_ROW ? step[COUNT] - 1 : 0;
  for (let at = first; at < end; at += BLOCK) {
    const a = inline.always(lookUp(table, last, values.from(at)));
    const b = inline.always(lookUp(table, last, values.from(at + STEP)));
    const c = inline.always(lookUp(table, last, values.from(at + 2 * STEP)));
    const d = inline.always(lookUp(table, last, values.from(at + 3 * STEP)));
    inline.always(put(index, at, a, b, c, d));
  }
}

/** For a vector of values, the last entries of a table that are not for greater ones. With no table, the values. */
function lookUp(table: Span<f64>, last: i32, values: Span<f64>): Doubles {
  if (last === 0) return doubles.read(values.at(0));
  const front = inline.always(entryOf(values, last));
  return doubles.readApart(
    table.at(front),
    table.at(inline.always(entryOf(values.from(doubles.LANES - 1), last))),
  );
}

function entryOf(value: Span<f64>, last: i32): i32 {
  return min(max(i32(load<u64>(value.at(0)) >> DROPPED_BITS) - BEFORE_TABLE, 0), last);
}

/** Divides and scales a block of a step's values, and folds them into its row. */
function put(index: i32, at: i32, a: Doubles, b: Doubles, c: Doubles, d: Doubles): void {
  if (operands[2 * index] !== 1) {
    const divisor = doubles.readSplat(operands.at(2 * index));
    a = doubles.div(a, divisor);
    b = doubles.div(b, divisor);
    c = doubles.div(c, divisor);
    d = doubles.div(d, divisor);
  }
  const factor = doubles.readSplat(operands.at(2 * index + 1));
  const how = steps.row(index, 5)[FOLD];
  const results = lengths.row(steps.row(index, 5)[ROW], leafSize).from(at);
  inline.always(
    foldBlock(
      how,
      results,
      doubles.mul(a, factor),
      doubles.mul(b, factor),
      doubles.mul(c, factor),
      doubles.mul(d, factor),
    ),
  );
}

function foldBlock(how: i32, results: Span<f64>, a: Doubles, b: Doubles, c: Doubles, d: Doubles): void {
  const STEP = doubles.LANES;
  if (how !== SET) {
    a = inline.always(fold(how, results.at(0), a));
    b = inline.always(fold(how, results.at(STEP), b));
    c = inline.always(fold(how, results.at(2 * STEP), c));
    d = inline.always(fold(how, results.at(3 * STEP), d));
  }
  doubles.write(results.at(0), a);
  doubles.write(results.at(STEP), b);
  doubles.write(results.at(2 * STEP), c);
  doubles.write(results.at(3 * STEP), d);
}

function fold(how: i32, address: usize, value: Doubles): Doubles {
  if (how === ADD) return doubles.add(doubles.read(address), value);
  return how === MOST
    ? doubles.most(doubles.read(address), value)
    : doubles.least(doubles.read(address), value);
}
