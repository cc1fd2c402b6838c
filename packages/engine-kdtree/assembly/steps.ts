// Computes a floor by the steps that src/floor/steps.ts makes of it. A step runs over a whole leaf before the next is
// read, so reading them costs little. Each rounds in a way that never falls as a gap grows, so a box is never further
// than a point inside it.
import { Doubles, doubles } from "@primlink/threads/assembly/lanes";
import { Span } from "@primlink/threads/assembly/span";
import { BLOCK, leafSize, lengths, operands, stepCount, steps, tables } from "./layout";

// The codes of a step. For a table, FIRST and COUNT are where it starts and how many entries it has.
const SOURCE = 0;
const FIRST = 1;
const COUNT = 2;
const FOLD = 3;
const ROW = 4;

// The sources. Those after NEXT_ROW look that row up in a table.
const SUM = 0;
const ROOT_OF_SQUARES = 1;
const WIDEST = 2;
const DIFFERS = 3;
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
    if (source === SUM) inline.always(gatherGaps(SUM, index, points, stride, first, end, box));
    else if (source === WIDEST) inline.always(gatherGaps(WIDEST, index, points, stride, first, end, box));
    else if (source === DIFFERS) inline.always(gatherGaps(DIFFERS, index, points, stride, first, end, box));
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
  const least = source >= WIDEST ? total : doubles.splat(0);
  const gap = doubles.most(doubles.most(least, doubles.sub(low, value)), doubles.sub(value, high));
  if (source >= WIDEST) return gap;
  return doubles.add(total, source === SUM ? gap : doubles.mul(gap, gap));
}

function conclude(source: i32, total: Doubles): Doubles {
  if (source === ROOT_OF_SQUARES) return doubles.root(total);
  return source === DIFFERS ? doubles.ifPositive(total, doubles.splat(1)) : total;
}

function takeNextRow(index: i32, first: i32, end: i32): void {
  const STEP = doubles.LANES;
  const step = steps.row(index, 5);
  const values = lengths.row(step[ROW] + 1, leafSize);
  if (step[SOURCE] > NEXT_ROW) lookUp(tables.from(step[FIRST]), step[COUNT] - 1, values, first, end);
  for (let at = first; at < end; at += BLOCK) {
    const a = doubles.read(values.at(at));
    const b = doubles.read(values.at(at + STEP));
    inline.always(
      put(index, at, a, b, doubles.read(values.at(at + 2 * STEP)), doubles.read(values.at(at + 3 * STEP))),
    );
  }
}

/** Replaces each value by the last entry of a table that is not for a greater one. */
function lookUp(table: Span<f64>, last: i32, values: Span<f64>, first: i32, end: i32): void {
  for (let at = first; at < end; at++) {
    const entry = i32(load<u64>(values.at(at)) >> DROPPED_BITS) - BEFORE_TABLE;
    values[at] = table[min(max(entry, 0), last)];
  }
}

/** Divides and scales a block of a step's values, and folds them into its row. */
function put(index: i32, at: i32, a: Doubles, b: Doubles, c: Doubles, d: Doubles): void {
  const STEP = doubles.LANES;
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
  inline.always(fold(how, results.at(0), doubles.mul(a, factor)));
  inline.always(fold(how, results.at(STEP), doubles.mul(b, factor)));
  inline.always(fold(how, results.at(2 * STEP), doubles.mul(c, factor)));
  inline.always(fold(how, results.at(3 * STEP), doubles.mul(d, factor)));
}

function fold(how: i32, address: usize, value: Doubles): void {
  if (how === SET) doubles.write(address, value);
  else if (how === ADD) doubles.write(address, doubles.add(doubles.read(address), value));
  else if (how === MOST) doubles.write(address, doubles.most(doubles.read(address), value));
  else doubles.write(address, doubles.least(doubles.read(address), value));
}
