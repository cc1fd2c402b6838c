import { type Binding, bindItems, findNeighbours, type Metric, type RunOptions } from "@primlink/core";
import type { Catalog } from "../plugins/catalog.js";
import { badRequest } from "../remarks.js";

/** The metric that suits sets, named as a reader names the one that suits a file. */
const OF_SETS = "jaccard";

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
  catalog: Catalog,
): Promise<Binding> {
  const { describe } = binding;
  const { items, distances } = await findNeighbours(
    problem,
    { ranks: [1, count - 1] },
    { ...options, describe },
  );
  const [members, ones] = [
    new Int32Array(problem.dissimilarity.size * count),
    new Float32Array(count).fill(1),
  ];
  const sets = Array.from({ length: problem.dissimilarity.size }, (_, item) => {
    let length = 0;
    members[item * count + length++] = item;
    // What lies at Infinity is no neighbour.
    for (let slot = item * (count - 1); length < count && distances[slot] < Infinity; slot++)
      members[item * count + length++] = items[slot];
    return {
      indices: members.subarray(item * count, item * count + length).sort(),
      values: ones.subarray(0, length),
    };
  });
  const jaccard = (await catalog.named("metrics", OF_SETS)).create() as Metric<unknown>;
  const name = `${count} shared neighbours${problem.source ? ` by ${problem.source.metric.name}` : ""}`;
  const { minSamples, maxHeight } = problem;
  return {
    ...binding,
    problem: bindItems(sets, { metric: { ...jaccard, name }, describe, minSamples, maxHeight }).problem,
  };
}
