import type { Shape } from "./shape.js";

/** One merge: the two clusters, the lesser first, then the height and the size of the result. */
export type LinkageRow = [first: number, second: number, height: number, size: number];

/** SciPy's linkage matrix. Items are clusters 0 to n − 1, and row r makes cluster n + r. */
export function toLinkage({ size, order, heights, splits, mergeOrder }: Shape): LinkageRow[] {
  const { lefts, rights, starts, ends } = splits;
  const clusterOf = new Int32Array(size);
  return Array.from(mergeOrder, (split, row) => {
    const left = lefts[split] ? clusterOf[lefts[split]] : order[split - 1];
    const right = rights[split] ? clusterOf[rights[split]] : order[split];
    clusterOf[split] = size + row;
    return [Math.min(left, right), Math.max(left, right), heights[split], ends[split] - starts[split]];
  });
}
