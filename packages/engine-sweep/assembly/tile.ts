import { sweepBits } from "./codes/lookup";
import { sweepMismatches } from "./codes/mismatches";
import { walk } from "./codes/walk";
import { handOver } from "./edges";
import { noteUse, SETTLED_STRETCHES } from "./filters";
import { sweepFloor } from "./floors/program";
import { aimAt, widestLimit } from "./goal";
import {
  classEnds,
  dimensions,
  edgeCount,
  hasBitTable,
  isFloor,
  isSettled,
  items,
  linkedFrom,
  mayWalk,
  positions,
  roomForEdges,
  sketchWords,
  tiles,
} from "./layout";
import { PANEL, packPanels } from "./panels";
import { frame, leastGap } from "./points/frame";
import { sweepProducts } from "./points/screen";

const NARROWEST = 48;
/** The rows for which it pays to tabulate the columns. */
const ROWS_PER_TABLE = 64;

/**
 * Proposes the pairs that a goal wants, of a row and a column of a tile whose row comes earlier in the order.
 * Returns whether the edges need thinning.
 */
export function sweepTile(tile: i32, goal: i32): bool {
  const corners = tiles.row(tile, 4);
  const left = corners[2];
  const right = corners[3];
  let isPacked = false;
  aimAt(goal);
  const horizon = horizonOf(left, right);
  // The columns are of one class. The rows may be of several, each in order.
  for (let top = corners[0]; top < corners[1]; top = classEnds[top]) {
    const bottom = endOfEarlier(top, min(classEnds[top], corners[1]), horizon);
    if (bottom === top || !takeInHand(top, bottom, left, right)) continue;
    if (!isPacked) packPanels(left, right);
    isPacked = true;
    const rest = isWorthWalking(top, bottom, left, right) ? walk(top, bottom, left, right) : top;
    if (rest < bottom) sweepEarlier(rest, bottom, left, right);
  }
  handOver();
  return edgeCount[0] > roomForEdges;
}

/** The position from which on no row need meet some columns of one class. */
function horizonOf(left: i32, right: i32): i32 {
  if (!isSettled[items[left]]) return positions[right - 1];
  let horizon = 0;
  for (let column = left; column < right; column++) horizon = max(horizon, linkedFrom[items[column]]);
  if (horizon > 0) noteUse(SETTLED_STRETCHES);
  return horizon;
}

/** Readies rows of one class and columns of one, unless their anchors are too far apart for any pair to be wanted. */
export function takeInHand(top: i32, bottom: i32, left: i32, right: i32): bool {
  if (dimensions === 0 || isFloor) return true;
  const gap = leastGap(top, left);
  if (gap > 0 && gap > widestLimit(top, bottom, left, right)) return false;
  frame(top, bottom, left, right);
  return true;
}

export function sweepPairs(top: i32, bottom: i32, left: i32, right: i32): void {
  if (isFloor) sweepFloor(top, bottom, left, right);
  else if (dimensions > 0) sweepProducts(top, bottom, left, right);
  else if (hasBitTable && bottom - top >= ROWS_PER_TABLE) sweepBits(top, bottom, left, right);
  else sweepMismatches(top, bottom, left, right);
}

/** Under limits of less than a quarter of its bits, a sketch rejects pairs faster. */
function isWorthWalking(top: i32, bottom: i32, left: i32, right: i32): bool {
  const isLarge = bottom - top >= 2 * ROWS_PER_TABLE && right - left > NARROWEST;
  return mayWalk && isLarge && widestLimit(top, bottom, left, right) > 8 * sketchWords;
}

/**
 * A bound splits into a row's part and a column's only at a position between them. For rows that lie among the
 * columns, the columns are therefore halved, until they are so few that a looser bound costs less.
 */
function sweepEarlier(top: i32, bottom: i32, left: i32, right: i32): void {
  const middle = right - left <= NARROWEST ? bottom : endOfEarlier(top, bottom, positions[left]);
  if (top < middle) sweepPairs(top, middle, left, right);
  if (middle === bottom) return;
  const half = left + (((right - left) / 2 + PANEL - 1) & -PANEL);
  sweepEarlier(middle, endOfEarlier(middle, bottom, positions[half - 1]), left, half);
  sweepEarlier(middle, bottom, half, right);
}

/** Where, in a range of slots, the items that come before some position end. */
function endOfEarlier(start: i32, end: i32, position: i32): i32 {
  let low = start;
  for (let high = end; low < high; ) {
    const middle = (low + high) >>> 1;
    if (positions[middle] < position) low = middle + 1;
    else high = middle;
  }
  return low;
}
