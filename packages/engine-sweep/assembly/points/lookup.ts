// A filter for points in a middling number of dimensions. A pair is longer than its limit β once its sum (see
// squares.ts) passes (β + δa + δb)² / 2^shift, with δ as in grid.ts. The few that it leaves are multiplied one by one.
import { noteUse, POINT_TABLES } from "../filters";
import { columnLimit, pairLimit, rowLimit, widestLimit } from "../goal";
import {
  columnCells,
  columnSums,
  dimensions,
  errors,
  items,
  openRows,
  openSums,
  roundedLengths,
  rowCells,
  rowSums,
  rowWords,
  shrink,
  steps,
} from "../layout";
import { dotWith } from "./frame";
import { snapToGrid, spreadOf } from "./grid";
import { judge } from "./interval";
import { integersOf } from "./quantise";
import { addUp, RUN, SHEET, tabulate } from "./squares";

/** The grid reaches about this many standard deviations from the anchor. */
const REACH: f64 = 2.3;
/** A pair that is left in doubt costs as much as this many do in the kernel. */
const DOUBT_COST = 64;
const MOST_PATIENCE = 15;

let cellsPerUnit: f64 = 1;
let shift = 1;
/** δa + δb. */
let blur: f64 = 0;
/** How many tiles go straight to the kernel after one has left too much in doubt, and how many of those are to come. */
let patience = 0;
let wait = 0;

/** Sweeps the columns of a tile with one anchor while that pays, and returns the first that it has left. */
export function sweepByTables(top: i32, bottom: i32, left: i32, right: i32): i32 {
  if (wait-- > 0) return left;
  wait = 0;
  const widest = widestLimit(top, bottom, left, right);
  if (widest === Infinity) return left;
  chooseScale(spreadOf(top, bottom), shrink * widest);
  blur =
    snapToGrid(top, bottom, cellsPerUnit, RUN, rowCells) +
    snapToGrid(left, right, cellsPerUnit, 1, columnCells);
  if (enoughFor(widest) > 255) return left;
  for (let row = top; row < bottom; row++) rowSums[row - top] = u8(enoughFor(rowLimit(row, left)));

  for (let first = left; first < right; first += SHEET) {
    let most = 0;
    for (let lane = 0; lane < SHEET; lane++) {
      columnSums[lane] = u8(enoughFor(columnLimit(left, min(first + lane, right - 1))));
      most = max(most, columnSums[lane]);
    }
    tabulate(columnCells.row(first - left, 2 * rowWords), min(right - first, SHEET), shift);
    const open = addUp(bottom - top, most);
    if (countDoubtful(open) * DOUBT_COST > (bottom - top) * SHEET) {
      wait = patience = min(2 * patience + 1, MOST_PATIENCE);
      return first;
    }
    judgeOpen(top, open, first, right);
    noteUse(POINT_TABLES);
  }
  patience = 0;
  return right;
}

/** Sets a grid of about the right reach, on which a limit and the likely blur just fill a byte. Any scale is correct. */
function chooseScale(spread: f64, limit: f64): void {
  const finest = 128 / (REACH * spread);
  const likelyBlur = 2.2 * sqrt(f64(dimensions));
  const cells = min(finest * limit + likelyBlur, 1024);
  shift = 31 - clz(i32((cells * cells) / 254) | 2);
  cellsPerUnit = min((sqrt(f64(254 << shift)) - likelyBlur) / limit, finest);
}

/** The sum that puts a pair beyond a limit. */
function enoughFor(limit: f64): i32 {
  const u = shrink * limit * cellsPerUnit + blur;
  const sum = (u * u) / f64(1 << shift) + 1.001;
  return sum < 256 ? i32(sum) : 256;
}

function countDoubtful(open: i32): i32 {
  let count = 0;
  for (let at = 0; at < open; at++) count += i32(popcnt(findDoubtful(at)));
  return count;
}

function judgeOpen(top: i32, open: i32, first: i32, right: i32): void {
  for (let at = 0; at < open; at++) {
    for (let lanes = findDoubtful(at); lanes !== 0; lanes &= lanes - 1) {
      const column = first + i32(ctz(lanes));
      if (column < right) lookAgain(top + openRows[at], column);
    }
  }
}

/** A bit for each column whose sum with an open row is not enough. */
function findDoubtful(at: i32): u64 {
  const forRow = v128.load8_splat(rowSums.at(openRows[at]));
  let doubtful: u64 = 0;
  for (let lane = 0; lane < SHEET; lane += 16) {
    const enough = i8x16.max_u(forRow, v128.load(columnSums.at(lane)));
    doubtful |= u64(i8x16.bitmask(i8x16.lt_u(v128.load(openSums.at(at * SHEET + lane)), enough))) << lane;
  }
  return doubtful;
}

/** Most pairs in doubt are settled by the first bound of interval.ts, which needs no root. */
function lookAgain(row: i32, column: i32): void {
  const a = items[row];
  const b = items[column];
  const x = dotWith(a, integersOf(b));
  const lengthA = cellsPerUnit * roundedLengths[a];
  const lengthB = cellsPerUnit * roundedLengths[b];
  const twiceDot = 2 * (cellsPerUnit * steps[a]) * (cellsPerUnit * steps[b]) * f64(x);
  // The factor and the constant far exceed any rounding or underflow.
  const enough = cellsPerUnit * (shrink * pairLimit(row, column) + errors[a] + errors[b]) + 0.001;
  if (!(0.999999 * (lengthA * lengthA + lengthB * lengthB) - twiceDot > enough * enough))
    judge(row, column, x);
}
