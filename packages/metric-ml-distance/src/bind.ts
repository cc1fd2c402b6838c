import {
  type DescribeItem,
  type Dissimilarity,
  type Items,
  PrimlinkError,
  toMatrix,
  type Vector,
} from "@primlink/core";
import { CONVERSIONS, SYMMETRIZATIONS } from "./conversions.js";
import { admit } from "./domains.js";
import type { Entry } from "./entry.js";
import { geometryOf } from "./geometries.js";
import { mend } from "./mend.js";
import type { MlOptions } from "./options.js";
import { bindSets } from "./sets.js";

/** How far below 0 rounding alone can carry a converted similarity. */
const ROUNDING = 1e-12;

export function bindEntry(
  name: string,
  entry: Entry,
  { symmetrize, convert, normalize, p = 2 }: MlOptions,
  items: Items<Vector>,
  describe: DescribeItem,
): Dissimilarity {
  const matrix = toMatrix(items, describe);
  const sets = entry.onSets && !normalize && bindSets(matrix, entry.onSets);
  if (sets) return sets;
  const rows = admit(matrix, { name, domain: entry.domain, normalize }, describe);
  const measure = mend(entry, rows, p);
  // Within its domain no distance is negative, so whatever falls below 0 is rounding.
  const directed = (i: number, j: number) => Math.max(measure(i, j), 0);
  const size = rows.length;

  if (symmetrize) {
    const combine = SYMMETRIZATIONS[symmetrize];
    return { size, distance: (i, j) => combine(directed(i, j), directed(j, i)) };
  }
  if (convert) {
    const toDistance = CONVERSIONS[convert];
    const distance = (i: number, j: number) => {
      const similarity = measure(i, j);
      const converted = toDistance(similarity);
      if (converted >= 0) return converted;
      if (similarity > 0 && converted > -ROUNDING) return 0;
      const pair = [Math.min(i, j), Math.max(i, j)];
      const message = `${name} gives ${similarity} for ${pair.map(describe).join(" and ")}, and its ${convert} is ${converted}, which is no distance. Choose another conversion, or rescale the rows.`;
      throw new PrimlinkError("BAD_DISTANCE", message, { items: pair });
    };
    return { size, distance };
  }
  return { size, distance: directed, geometry: geometryOf(entry, rows, p) };
}
