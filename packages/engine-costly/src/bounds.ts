import {
  type Costly,
  type CostlyPart,
  type Dissimilarity,
  type FloorGeometry,
  floorAt,
} from "@primlink/core";
import type { Board, PivotTable } from "./board.js";

/** A number that a pair's distance is not below. It may stop looking for a greater one once it has `enough`. */
export type Bound = (i: number, j: number, enough: number) => number;

/**
 * A bound and a distance each round their own sum. Over a thousand terms in single precision they part by about
 * √1000 × 2⁻²⁴ of their size, and in double precision by far less.
 */
export const ROUNDING = 2e-6;

/** Whole numbers are not rounded. Left as they are, they spare the many pairs that tie with the tree. */
export function shave(bound: number): number {
  return Number.isInteger(bound) ? bound : bound * (1 - ROUNDING);
}

/** The bound of a whole dissimilarity, and those of its costly parts. */
export function boundsOf(
  { size, costly, geometry }: Dissimilarity,
  board: Board,
): { whole: Bound; parts: Bound[] } {
  const claim = costly as Costly;
  const parts = claim.parts.map((part, index) => boundOfPart(part, board.tables[index], board));
  const whole = claim.formula ? boundOfFormula(claim.formula, parts) : parts[0];
  return { whole: geometry?.kind === "floor" ? withFloor(whole, geometry, size) : whole, parts };
}

function boundOfPart({ atLeast }: CostlyPart, table: PivotTable | undefined, board: Board): Bound {
  const byPivots = table && boundByPivots(table, board);
  if (!atLeast) return byPivots ?? (() => 0);
  return (i, j, enough) => {
    const least = byPivots ? byPivots(i, j, enough) : 0;
    return least >= enough ? least : Math.max(least, shave(atLeast(i, j)));
  };
}

/** By the triangle inequality, d(i, j) ≥ |d(i, p) − d(j, p)| for every pivot p. */
function boundByPivots({ distances, slack }: PivotTable, { size, pivots }: Board): Bound {
  return (i, j, enough) => {
    const margin = slack[i] + slack[j];
    let widest = 0;
    for (let pivot = 0, row = 0; pivots[pivot] >= 0; pivot++, row += size) {
      const gap = Math.abs(distances[row + i] - distances[row + j]) - margin;
      if (gap >= enough) return gap;
      if (gap > widest) widest = gap;
    }
    return widest;
  };
}

/** The cheap terms come first, and then each costly part's bound in turn. */
function boundOfFormula({ valueAt }: NonNullable<Costly["formula"]>, parts: readonly Bound[]): Bound {
  const values = new Float64Array(parts.length);
  return (i, j, enough) => {
    for (let part = 0; part < parts.length; part++) values[part] = 0;
    let least = valueAt(i, j, values, 0);
    for (let part = 0; part < parts.length && least < enough; part++) {
      values[part] = parts[part](i, j, Infinity);
      if (values[part] > 0) least = valueAt(i, j, values, 0);
    }
    return least;
  };
}

/** A floor is interpreted, and so comes last. */
function withFloor(bound: Bound, { dimensions, writePoint, floor }: FloorGeometry, size: number): Bound {
  const points = new Float64Array(size * dimensions);
  for (let item = 0; item < size; item++) writePoint(item, points, item * dimensions);
  const gaps = new Float64Array(dimensions);
  return (i, j, enough) => {
    const least = bound(i, j, enough);
    if (least >= enough) return least;
    for (let axis = 0; axis < dimensions; axis++)
      gaps[axis] = points[i * dimensions + axis] - points[j * dimensions + axis];
    return Math.max(least, shave(floorAt(floor, gaps)));
  };
}
