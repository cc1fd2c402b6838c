import { PrimlinkError } from "@primlink/core";
import type { Column } from "./column.js";

/** The columns from coarsest to finest, as the levels of an address. Throws if they do not nest. */
export function nest(columns: readonly Column[]): Column[] {
  const levels = columns
    .map((column) => ({ ...column, count: column.clusters.reduce((most, next) => Math.max(most, next)) }))
    .sort((a, b) => a.count - b.count);
  for (let level = 1; level < levels.length; level++) checkWithin(levels[level], levels[level - 1]);
  return levels;
}

function checkWithin(fine: Column, coarse: Column): void {
  const parents = new Int32Array(fine.clusters.length + 1);
  for (let item = 0; item < fine.clusters.length; item++) {
    const cluster = fine.clusters[item];
    if (cluster < 0) continue;
    parents[cluster] ||= coarse.clusters[item];
    if (parents[cluster] === coarse.clusters[item]) continue;
    const message = `An address needs cuts that nest, but cluster ${cluster} of ${fine.header} is split in ${coarse.header}. Vary only the height, only k or only the minimum size.`;
    throw new PrimlinkError("BAD_CUT", message, { items: [item] });
  }
}
