// Computes a floor from the query, by the steps that src/floor/steps.ts makes of it. A step runs over a whole leaf
// before the next is read, so reading them costs little. Each rounds in a way that never falls as a gap grows, so a
// box is never further than a point inside it.
import { Doubles, doubles } from "@primlink/threads/assembly/lanes";
import { Span } from "@primlink/threads/assembly/span";
import { coordinates, leafSize, lengths, operands, query, stepCount, steps, stride, tables } from "./layout";

@unmanaged
class Step {
  source: i32;
  /** A range of axes; for a table, where it starts and how many entries it has. */
  first: i32;
  count: i32;
  /** How the result goes into a row of `lengths`. A step that reads no axes reads the next row. */
  fold: i32;
  row: i32;
}

// The sources, and the folds.
const SUM = 0;
const ROOT_OF_SQUARES = 1;
const WIDEST = 2;
const DIFFERS = 3;
const ROW = 4;
const SET = 0;
const ADD = 1;
const MOST = 2;

/** A table has an entry for each float from 2⁻¹²⁸ on that has six bits after the point, and one for 0 before them. */
const DROPPED_BITS = 52 - 6;
const BEFORE_TABLE = ((1023 - 128) << 6) - 1;

/** Puts in `lengths` the floors to a pair of boxes. */
export function floorsToBoxes(edges: Span<f64>): void {
  for (let index = 0; index < stepCount; index++) {
    const step = stepAt(index);
    const row = lengths.row(step.row, leafSize);
    if (step.source > ROW) lookUp(step, 2);
    for (let lane = 0; lane < 2; lane += doubles.LANES) {
      const value =
        step.source < ROW
          ? inline.always(gatherBoxes(step, edges.from(lane)))
          : doubles.read(row.at(leafSize + lane));
      inline.always(finish(index, row.at(lane), value));
    }
  }
}

/** Puts in `lengths` the floors to a leaf's points. */
export function floorsToPoints(start: i32, count: i32): void {
  for (let index = 0; index < stepCount; index++) {
    const step = stepAt(index);
    const row = lengths.row(step.row, leafSize);
    if (step.source === SUM) inline.always(gatherPoints(SUM, index, start, count));
    else if (step.source === ROOT_OF_SQUARES)
      inline.always(gatherPoints(ROOT_OF_SQUARES, index, start, count));
    else if (step.source === WIDEST) inline.always(gatherPoints(WIDEST, index, start, count));
    else if (step.source === DIFFERS) inline.always(gatherPoints(DIFFERS, index, start, count));
    else {
      if (step.source > ROW) lookUp(step, count);
      for (let at = 0; at < count; at += doubles.LANES) {
        inline.always(finish(index, row.at(at), doubles.read(row.at(leafSize + at))));
      }
    }
  }
}

function stepAt(index: i32): Step {
  return changetype<Step>(steps.at(5 * index));
}

function gatherBoxes(step: Step, edges: Span<f64>): Doubles {
  const source = step.source;
  let total = doubles.splat(0);
  for (let axis = step.first, end = axis + step.count; axis < end; axis++) {
    const value = doubles.readSplat(query.at(axis));
    const raised = doubles.most(value, doubles.read(edges.at(4 * axis)));
    const clamped = doubles.least(raised, doubles.read(edges.at(4 * axis + 2)));
    total = inline.always(gather(source, total, clamped, value));
  }
  return inline.always(conclude(source, total));
}

/** Inlined for each source, which leaves no choice in the inner loop. */
function gatherPoints(source: i32, index: i32, start: i32, count: i32): void {
  const STEP = doubles.LANES;
  const step = stepAt(index);
  const first = step.first;
  const end = first + step.count;
  const divisor = operands[2 * index];
  const factor = doubles.readSplat(operands.at(2 * index + 1));
  const how = step.fold;
  let results = lengths.row(step.row, leafSize);
  for (let at = 0; at < count; at += 4 * STEP, results = results.from(4 * STEP)) {
    let values = coordinates.row(first, stride).from(start + at);
    let a = doubles.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let axis = first; axis < end; axis++, values = values.from(stride)) {
      const value = doubles.readSplat(query.at(axis));
      a = inline.always(gather(source, a, doubles.read(values.at(0)), value));
      b = inline.always(gather(source, b, doubles.read(values.at(STEP)), value));
      c = inline.always(gather(source, c, doubles.read(values.at(2 * STEP)), value));
      d = inline.always(gather(source, d, doubles.read(values.at(3 * STEP)), value));
    }
    inline.always(put(how, results.at(0), conclude(source, a), divisor, factor));
    inline.always(put(how, results.at(STEP), conclude(source, b), divisor, factor));
    inline.always(put(how, results.at(2 * STEP), conclude(source, c), divisor, factor));
    inline.always(put(how, results.at(3 * STEP), conclude(source, d), divisor, factor));
  }
}

/** Takes in the gap on one more axis. Where a value is missing the gap is NaN, which `most` passes over. */
function gather(source: i32, total: Doubles, a: Doubles, b: Doubles): Doubles {
  const gap = doubles.sub(a, b);
  if (source >= WIDEST) return doubles.most(total, doubles.magnitude(gap));
  const term = source === SUM ? doubles.magnitude(gap) : doubles.mul(gap, gap);
  return doubles.add(total, doubles.most(doubles.splat(0), term));
}

function conclude(source: i32, total: Doubles): Doubles {
  if (source === ROOT_OF_SQUARES) return doubles.root(total);
  return source === DIFFERS ? doubles.ifPositive(total, doubles.splat(1)) : total;
}

/** Replaces each value in the next row by the last entry of a table that is not for a greater one. */
function lookUp(step: Step, count: i32): void {
  const values = lengths.row(step.row + 1, leafSize);
  const table = tables.from(step.first);
  const last = step.count - 1;
  for (let at = 0; at < count; at++) {
    const entry = i32(load<u64>(values.at(at)) >> DROPPED_BITS) - BEFORE_TABLE;
    values[at] = table[min(max(entry, 0), last)];
  }
}

function finish(index: i32, address: usize, value: Doubles): void {
  const factor = doubles.readSplat(operands.at(2 * index + 1));
  const how = stepAt(index).fold;
  inline.always(put(how, address, value, operands[2 * index], factor));
}

function put(how: i32, address: usize, plain: Doubles, divisor: f64, factor: Doubles): void {
  const value = doubles.mul(divisor === 1 ? plain : doubles.div(plain, doubles.splat(divisor)), factor);
  if (how === SET) doubles.write(address, value);
  else if (how === ADD) doubles.write(address, doubles.add(doubles.read(address), value));
  else if (how === MOST) doubles.write(address, doubles.most(doubles.read(address), value));
  else doubles.write(address, doubles.least(doubles.read(address), value));
}
