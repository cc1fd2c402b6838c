import type { CodesGeometry, Dissimilarity, Floor, FloorGeometry } from "@primlink/core";
import type { Column } from "./gower-columns.js";

/** The weighted mean of the differences in the columns that both items have. */
export function meanDifference(columns: readonly Column[], weights: readonly number[]): Dissimilarity {
  const width = columns.length;
  const size = columns[0].values.length;
  const ranges = columns.map(({ range }) => range);
  // Row after row, since an engine reads pairs from all over.
  const rows = new Float64Array(size * width);
  for (const [c, { values }] of columns.entries()) {
    for (let row = 0; row < size; row++) rows[row * width + c] = values[row];
  }
  const distance = (i: number, j: number) => {
    let difference = 0;
    let compared = 0;
    for (let c = 0; c < width; c++) {
      const gap = Math.abs(rows[i * width + c] - rows[j * width + c]);
      if (Number.isNaN(gap)) continue;
      difference += weights[c] * Math.min(gap / ranges[c], 1);
      compared += weights[c];
    }
    return compared > 0 ? difference / compared : Infinity;
  };
  const isWhole = !rows.some(Number.isNaN);
  const isCount = columns.every(({ span }, c) => span === undefined && weights[c] === weights[0]);
  const geometry = isWhole && isCount ? toCodes(rows, width) : toFloor(rows, columns, weights, isWhole);
  return { size, distance, geometry };
}

/** Equally weighted categories count mismatches, unless a missing value changes the divisor. */
function toCodes(rows: Float64Array, columns: number): CodesGeometry {
  const codes = { data: new Uint32Array(rows), rows: rows.length / columns, columns };
  return { kind: "codes", codes, zeroIsMissing: false, heightAt: (count) => count / columns };
}

/** A missing value takes nothing from the sum and can only lessen its divisor, so the sum over all weights is a floor. */
function toFloor(
  rows: Float64Array,
  columns: readonly Column[],
  weights: readonly number[],
  isExact: boolean,
): FloorGeometry {
  const dimensions = columns.length;
  const terms = columns
    .map(differenceOf)
    .map((of, c): Floor => (weights[c] === 1 ? of : { op: "scale", factor: weights[c], of }));
  return {
    kind: "floor",
    dimensions,
    writePoint(item, target, offset) {
      for (let c = 0; c < dimensions; c++) target[offset + c] = rows[item * dimensions + c];
    },
    floor: {
      op: "divide",
      divisor: weights.reduce((sum, weight) => sum + weight),
      of: { op: "sum", of: terms },
    },
    isExact,
  };
}

function differenceOf({ range, span }: Column, axis: number): Floor {
  const differs: Floor = { op: "differs", axis };
  if (span === undefined) return differs;
  const share: Floor = { op: "divide", divisor: range, of: { op: "norm", first: axis, count: 1, p: 1 } };
  return span > range ? { op: "min", of: [share, differs] } : share;
}
