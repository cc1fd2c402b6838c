import { boundBetween, greater } from "./bounds";
import { handOver } from "./candidates";
import { frame, separationOf } from "./interval";
import {
  anchorOf,
  classEnds,
  dimensions,
  edgeCount,
  items,
  positions,
  radii,
  roomForEdges,
  shrink,
  tiles,
} from "./layout";
import { sweepMismatches } from "./mismatches";
import { PANEL, packPanels } from "./panels";
import { sweepProducts } from "./products";

/**
 * Proposes each pair of a row and a column of a tile whose row comes earlier in the order and that may
 * improve the tree. Unless `isFinal`, only those that surely do. Returns whether the candidates need thinning.
 */
export function sweepTile(tile: i32, isFinal: bool): bool {
  const corners = tiles.row(tile, 4);
  const left = corners[2];
  const right = corners[3];
  let isPacked = false;
  // The columns are of one class. The rows may be of several, each in order.
  for (let top = corners[0]; top < corners[1]; top = classEnds[top]) {
    const bottom = endOfEarlier(top, min(classEnds[top], corners[1]), right - 1);
    if (bottom === top || (dimensions > 0 && areTooFar(top, left, right))) continue;
    if (dimensions > 0) frame(top, bottom, left, right);
    if (!isPacked) packPanels(left, right);
    isPacked = true;
    sweepEarlier(top, bottom, left, right, isFinal);
  }
  handOver();
  return edgeCount[0] > roomForEdges;
}

/**
 * A bound splits into a row's part and a column's only at a position between them. For rows that lie among the
 * columns, the columns are therefore halved, down to a single panel.
 */
function sweepEarlier(top: i32, bottom: i32, left: i32, right: i32, isFinal: bool): void {
  const middle = right - left <= PANEL ? bottom : endOfEarlier(top, bottom, left);
  if (top < middle && dimensions > 0) sweepProducts(top, middle, left, right, isFinal);
  else if (top < middle) sweepMismatches(top, middle, left, right);
  if (middle === bottom) return;
  const half = left + (((right - left) / 2 + PANEL - 1) & -PANEL);
  sweepEarlier(middle, endOfEarlier(middle, bottom, half - 1), left, half, isFinal);
  sweepEarlier(middle, bottom, half, right, isFinal);
}

/** Where, in a range of slots, the items that come before the one in `slot` end. */
function endOfEarlier(start: i32, end: i32, slot: i32): i32 {
  let low = start;
  for (let high = end; low < high; ) {
    const middle = (low + high) >>> 1;
    if (positions[middle] < positions[slot]) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Whether the balls around the rows' and the columns' anchors lie further apart than any bound between them. */
function areTooFar(top: i32, left: i32, right: i32): bool {
  const a = anchorOf[items[top]];
  const b = anchorOf[items[left]];
  if (a === b) return false;
  // The factors far exceed any rounding.
  const gap = 0.999999 * separationOf(a, b) - 1.01 * (radii[a] + radii[b]);
  return gap > shrink * greater(boundBetween(top, right - 1), boundBetween(left, right - 1));
}
