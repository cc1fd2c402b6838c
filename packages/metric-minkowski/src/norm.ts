import type { FloorGeometry, Matrix } from "@primlink/core";

/** Says that a distance is the p-norm of the gaps between rows, and so its own floor. */
export function normGeometry({ data, columns }: Matrix, p: number): FloorGeometry {
  return {
    kind: "floor",
    dimensions: columns,
    writePoint(item, target, offset) {
      for (let c = 0, first = item * columns; c < columns; c++) target[offset + c] = data[first + c];
    },
    floor: { op: "norm", first: 0, count: columns, p },
    isExact: true,
  };
}
