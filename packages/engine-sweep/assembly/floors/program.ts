// Runs a floor as a small program on a stack, each entry of which holds a value for every pair of a strip of rows
// and the columns in hand. Every step rounds down, so the result never passes the floor. A pair that it leaves below
// its limit is proposed with no upper bound, and the caller measures it.
import { floats, words } from "@primlink/threads/assembly/lanes";
import { Span } from "@primlink/threads/assembly/span";
import { greater } from "../bits";
import { columnLimit, offer, pairLimit, rowLimit } from "../goal";
import {
  barrierCount,
  barrierHeights,
  barrierWords,
  columnAllowances,
  columnLimits,
  floorUnit,
  instructionCount,
  instructions,
  items,
  operands,
  rowWords,
  stack,
  tables,
  tileColumns,
} from "../layout";
import { PANEL, panelAt, rowIn, STRIP, weaveStrip } from "../panels";
import { DIFFERS, evaluateLeaf } from "./leaves";

/** The instructions that are not leaves. */
const RISING = 5;
const ADD = 6;
const GREATER = 7;

export function sweepFloor(top: i32, bottom: i32, left: i32, right: i32): void {
  const width = (right - left + PANEL - 1) & -PANEL;
  for (let index = 0; index < width; index++) {
    columnLimits[index] = columnLimit(left, min(left + index, right - 1));
    columnAllowances[index] = inUnits(columnLimits[index]);
  }
  for (let first = top; first < bottom; first += STRIP) {
    weaveStrip(first, bottom, 0, rowWords);
    run(panelAt(left), width);
    for (let row = first; row < min(first + STRIP, bottom); row++)
      screen(row, stack.from((row - first) * PANEL), left, right);
  }
}

/** A limit in the units of the result, rounded up. */
function inUnits(limit: f64): f32 {
  return limit === 0 ? 0 : f32((limit / floorUnit) * (1 + 1.0 / 1048576) + 1e-30);
}

function run(panels: Span<i32>, width: i32): void {
  for (let at = 0, depth = 0; at < instructionCount; at++) {
    const instruction = instructions.row(at, 4);
    if (instruction[0] <= DIFFERS) evaluateLeaf(instruction, panels, width, entry(depth++));
    else if (instruction[0] === RISING) lookUp(instruction, entry(depth - 1), STRIP * width);
    else combine(instruction[0], operands.row(at, 2), --depth, STRIP * width);
  }
}

function entry(depth: i32): Span<f32> {
  return stack.row(depth, STRIP * tileColumns);
}

/** A rising function is a table, indexed by the leading bits of a value. */
function lookUp(instruction: Span<i32>, values: Span<f32>, count: i32): void {
  const table = tables.from(instruction[1]);
  const last = instruction[2] - 1;
  const lowest = instruction[3];
  const bits = changetype<Span<i32>>(values);
  for (let at = 0; at < count; at++) values[at] = table[max(0, min((bits[at] >> 13) - lowest, last))];
}

/** Joins the entry at some depth to the one below it. The factors bring both to one unit. */
function combine(kind: i32, factors: Span<f64>, depth: i32, count: i32): void {
  const below = entry(depth - 1);
  const above = entry(depth);
  const belowFactor = floats.splat(f32(factors[0]));
  const aboveFactor = floats.splat(f32(factors[1]));
  for (let at = 0; at < count; at += words.LANES) {
    const a = floats.mul(floats.read(below.at(at)), belowFactor);
    const b = floats.mul(floats.read(above.at(at)), aboveFactor);
    floats.write(
      below.at(at),
      kind === ADD ? floats.add(a, b) : kind === GREATER ? floats.most(a, b) : floats.least(a, b),
    );
  }
}

function screen(row: i32, values: Span<f32>, left: i32, right: i32): void {
  const LANES = words.LANES;
  const ownLimit = rowLimit(row, left);
  const allowance = floats.splat(inUnits(ownLimit));
  for (let index = 0; index < right - left; index += PANEL) {
    const own = values.from(STRIP * index);
    const first = floats.most(allowance, floats.read(columnAllowances.at(index)));
    const second = floats.most(allowance, floats.read(columnAllowances.at(index + LANES)));
    let lanes =
      floats.below(floats.read(own.at(0)), first) |
      (floats.below(floats.read(own.at(LANES)), second) << LANES);
    for (; lanes !== 0; lanes &= lanes - 1) {
      const column = left + index + ctz(lanes);
      if (column >= right || isBarred(row, column, greater(ownLimit, columnLimits[column - left]))) continue;
      const limit = pairLimit(row, column);
      if (limit > 0) offer(items[row], items[column], 0, Infinity, limit, true);
    }
  }
}

/**
 * Whether a pair differs on an axis that alone lifts the floor to a limit. Under a maximum all such pairs may tie
 * with their limit, and a test with a margin could reject none of them.
 */
function isBarred(row: i32, column: i32, limit: f64): bool {
  for (let at = 0; at < barrierCount && barrierHeights[at] >= limit; at++) {
    const word = barrierWords[at];
    if (abs(reinterpret<f32>(rowIn(row)[word]) - reinterpret<f32>(rowIn(column)[word])) > 0) return true;
  }
  return false;
}
