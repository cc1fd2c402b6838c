// What a sweep looks for. Every goal wants the pairs whose gap is below a limit, and that limit is the greater of
// a row's part and a column's. So the kernels know only limits, and all of them serve every goal.
import { greater, justAbove, lesser } from "./bits";
import { measure } from "./caller";
import { enlist } from "./cores/shortlist";
import { propose } from "./edges";
import { attachedTo, coreGaps, hasCores, items, limits, positionOf, rivals } from "./layout";
import { boundBetween } from "./tree/bounds";

/** The pairs that surely improve the tree; all that may; and all that may be among an item's nearest. */
const BETTER_TREE = 0;
const EXACT_TREE = 1;
const NEAREST = 2;
/** The same for the rows alone, which keep them in shortlists. */
export const LAST_NEAREST = 3;

let goal = BETTER_TREE;

export function aimAt(next: i32): void {
  goal = next;
}

/** The part of the row in a slot, against the columns from `left` on. */
export function rowLimit(row: i32, left: i32): f64 {
  return goal >= NEAREST ? limits[items[row]] : boundBetween(row, left);
}

export function columnLimit(left: i32, column: i32): f64 {
  if (goal === LAST_NEAREST) return 0;
  return goal === NEAREST ? limits[items[column]] : boundBetween(left, column);
}

/** It is 0 unless the row comes earlier, so that each pair is met once. Shortlists meet it from both ends. */
export function pairLimit(row: i32, column: i32): f64 {
  if (goal < NEAREST) return boundBetween(row, column);
  if (goal === LAST_NEAREST) return row === column ? 0 : limits[items[row]];
  return row < column ? greater(limits[items[row]], limits[items[column]]) : 0;
}

/** No pair of these rows and columns has a greater limit. */
export function widestLimit(top: i32, bottom: i32, left: i32, right: i32): f64 {
  if (goal < NEAREST) return greater(boundBetween(top, right - 1), boundBetween(left, right - 1));
  let widest: f64 = 0;
  for (let row = top; row < bottom; row++) widest = greater(widest, limits[items[row]]);
  for (let column = left; column < right && goal === NEAREST; column++)
    widest = greater(widest, limits[items[column]]);
  return widest;
}

/** Whether the last stage has met an edge of the tree so far, which is among the edges already. */
export function isKnownEdge(earlier: i32, later: i32): bool {
  return goal === EXACT_TREE && attachedTo[positionOf[later]] === earlier;
}

/**
 * Proposes two items whose gap lies between `low` and `high`, if the goal wants them, and says whether it did.
 * With `isOpen` there is no upper bound to speak of, and the lower one decides for every goal.
 */
export function offer(a: i32, b: i32, low: f64, high: f64, limit: f64, isOpen: bool = false): bool {
  if (goal === LAST_NEAREST) {
    if (isOpen) low = high = measure(a, b);
    return enlist(a, b, low, high);
  }
  if (hasCores) {
    const core = greater(coreGaps[a], coreGaps[b]);
    low = greater(low, core);
    high = greater(high, core);
  }
  // An edge at Infinity is still better than none.
  low = lesser(low, f64.MAX_VALUE);
  const isWanted =
    goal === NEAREST
      ? mayBeNear(a, b, low) || mayBeNear(b, a, low)
      : (goal === BETTER_TREE && !isOpen ? high : low) < limit;
  if (isWanted) propose(a, b, low, high);
  return isWanted;
}

/** A pair that at best ties with an item's furthest neighbour so far must have the lesser other end. */
function mayBeNear(item: i32, other: i32, low: f64): bool {
  return low < limits[item] && (justAbove(low) < limits[item] || other < rivals[item]);
}
