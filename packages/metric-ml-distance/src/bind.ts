import {
  type DescribeItem,
  type Dissimilarity,
  type Items,
  type PointsGeometry,
  PrimlinkError,
  toMatrix,
  type Vector,
} from "@primlink/core";
import { CONVERSIONS, SYMMETRIZATIONS } from "./conversions.js";
import type { MlOptions } from "./define.js";
import { admit } from "./domains.js";
import type { Entry } from "./entry.js";
import { mend } from "./mend.js";

/** How far below 0 rounding alone can carry a converted similarity. */
const ROUNDING = 1e-12;

export function bindEntry(
  name: string,
  entry: Entry,
  { symmetrize, convert, normalize, p = 2 }: MlOptions,
  items: Items<Vector>,
  describe: DescribeItem,
): Dissimilarity {
  const rows = admit(toMatrix(items, describe), { name, domain: entry.domain, normalize }, describe);
  const measure = mend(entry, rows);
  // Within its domain no distance is negative, so whatever falls below 0 is rounding.
  const directed = (i: number, j: number) => Math.max(measure(rows[i], rows[j], p), 0);
  const size = rows.length;

  if (symmetrize) {
    const combine = SYMMETRIZATIONS[symmetrize];
    return { size, distance: (i, j) => combine(directed(i, j), directed(j, i)) };
  }
  if (convert) {
    const toDistance = CONVERSIONS[convert];
    const distance = (i: number, j: number) => {
      const similarity = measure(rows[i], rows[j], p);
      const converted = toDistance(similarity);
      if (converted >= 0) return converted;
      if (similarity > 0 && converted > -ROUNDING) return 0;
      const pair = [Math.min(i, j), Math.max(i, j)];
      const message = `${name} gives ${similarity} for ${pair.map(describe).join(" and ")}, and its ${convert} is ${converted}, which is no distance. Choose another conversion, or rescale the rows.`;
      throw new PrimlinkError("BAD_DISTANCE", message, { items: pair });
    };
    return { size, distance };
  }
  return { size, distance: directed, geometry: entry.coordinate && toPoints(rows, entry.coordinate) };
}

function toPoints(rows: readonly Float64Array[], coordinate: (value: number) => number): PointsGeometry {
  const dimensions = rows[0]?.length ?? 0;
  return {
    kind: "points",
    dimensions,
    writePoint(item, target, offset) {
      for (let c = 0; c < dimensions; c++) target[offset + c] = coordinate(rows[item][c]);
    },
  };
}
