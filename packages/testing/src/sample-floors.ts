import { type Floor, type FloorGeometry, floorAt, type Matrix } from "@primlink/core";

const norm = (first: number, count: number, p: number): Floor => ({ op: "norm", first, count, p });

/** A floor for each kind of sample, by the number of axes. Between them they use every operation. */
const FLOORS = {
  manhattan: (axes: number): Floor => norm(0, axes, 1),
  exactFloor: (axes: number): Floor => ({
    op: "sum",
    of: [
      { op: "divide", divisor: 3, of: norm(0, axes - 1, 2) },
      {
        op: "max",
        of: [
          { op: "scale", factor: 0.7, of: norm(0, axes, Infinity) },
          { op: "differs", axis: axes - 1 },
        ],
      },
      { op: "min", of: [norm(0, 1, 1), { op: "differs", axis: 0 }] },
    ],
  }),
  floor: (axes: number): Floor => ({
    op: "sum",
    of: [
      { op: "rising", apply: (gap) => gap * gap, of: norm(0, axes - 1, 2) },
      norm(axes >> 1, (axes + 1) >> 1, 3),
    ],
  }),
};

export type FloorKind = keyof typeof FLOORS;

/** In a composed floor this value is missing, so that a seventh of a lattice is. */
const MISSING = 3;

/** A geometry over the rows of a matrix, and its floor for two of them. */
export function sampleFloor(
  kind: FloorKind,
  { data, columns }: Matrix,
): { geometry: FloorGeometry; floorOf: (i: number, j: number) => number } {
  const floor = FLOORS[kind](columns);
  const points = Float64Array.from(data, (value) =>
    kind !== "manhattan" && value === MISSING ? NaN : value,
  );
  const gaps = new Float64Array(columns);
  return {
    geometry: {
      kind: "floor",
      dimensions: columns,
      writePoint: (item, target, offset) =>
        target.set(points.subarray(item * columns, (item + 1) * columns), offset),
      floor,
      isExact: kind !== "floor",
    },
    floorOf(i, j) {
      for (let c = 0; c < columns; c++) gaps[c] = points[i * columns + c] - points[j * columns + c];
      return floorAt(floor, gaps);
    },
  };
}
