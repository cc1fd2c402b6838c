import { bindSetTable } from "@primlink/compact-rows";
import {
  type Binding,
  bindItems,
  checkDistance,
  type DescribeItem,
  type Dissimilarity,
  type Items,
  type Matrix,
  type RunOptions,
  rankNeighbours,
} from "@primlink/core";
import { badRequest } from "../remarks.js";

export const WHY_AFRESH = "with shared neighbours, every item shifts the neighbours of others";

export function checkNeighbours(count: number, size: number): void {
  if (Number.isInteger(count) && count >= 2 && count <= size) return;
  throw badRequest(`\`sharedNeighbours\` must be a whole number from 2 to the ${size} items, not ${count}.`);
}

/**
 * Replaces each item by the set of its `count` nearest items, itself included (after Jarvis and Patrick, 1973).
 * Two items are then as far apart as the share of their neighbours that they do not have in common.
 */
export async function shareNeighbours(
  { problem, ...binding }: Binding,
  count: number,
  options: RunOptions,
): Promise<Binding> {
  const { describe } = binding;
  const { dissimilarity, source, minSamples, maxHeight } = problem;
  const neighbours = await rankNeighbours(problem, { ranks: [1, count] }, { ...options, describe });
  const metric = {
    name: `${count} shared neighbours${source ? ` by ${source.metric.name}` : ""}`,
    bind: (sets: Items<Float64Array>) => bindSetTable(sets as Matrix<Int32Array>, dissimilarity.size),
  };
  const sets = toSets(neighbours, count, dissimilarity, describe);
  return { ...binding, problem: bindItems(sets, { metric, describe, minSamples, maxHeight }).problem };
}

/** Makes a set of each row of neighbours, where it lies. The item itself takes the place of the last. */
function toSets(
  data: Int32Array,
  count: number,
  { size, distance }: Dissimilarity,
  describe: DescribeItem,
): Matrix<Int32Array> {
  for (let item = 0; item < size; item++) {
    const last = (item + 1) * count - 1;
    data[last] = item;
    // What lies at Infinity is no neighbour.
    for (let at = last - 1; at >= item * count; at--) {
      const other = data[at];
      if (other >= 0 && checkDistance(distance(item, other), item, other, describe) < Infinity) break;
      data[at] = -1;
    }
  }
  return { data, rows: size, columns: count };
}
