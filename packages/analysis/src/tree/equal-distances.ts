import type { Dendrogram, Dissimilarity, Remark } from "@primlink/core";
import { warning } from "../remarks.js";
import { rounded } from "../text.js";

/** Among so many items spread over the input, every pair is measured. */
const MOST_SAMPLED = 12;

/** A metric that cannot tell the items apart, such as one that compares whole ids, gives a tree that means nothing. */
export async function warnOfEqualDistances(
  tree: Dendrogram,
  { distance, costly }: Dissimilarity,
  signal?: AbortSignal,
): Promise<Remark[]> {
  const { size, heights, maxHeight = Infinity } = tree;
  // Points on a grid also merge at one height, so the heights only raise the suspicion.
  if (size < 3 || heights.some((height, position) => position > 0 && height !== heights[1])) return [];
  const count = Math.min(size, MOST_SAMPLED);
  // Above a ceiling the tree says nothing of the pairs outside the sample.
  if (heights[1] > maxHeight && count < size) return [];
  const items = Array.from({ length: count }, (_, index) => Math.floor((index * size) / count));
  await costly?.prepare(
    items.flatMap((item) => items.map(() => item)),
    items.flatMap(() => items),
    { signal },
  );
  const first = distance(items[0], items[1]);
  const areEqual = items.every((a, index) => items.slice(index + 1).every((b) => distance(a, b) === first));
  if (!areEqual || (first !== heights[1] && heights[1] <= maxHeight)) return [];
  const which =
    count < size ? "All the merges, and every distance in a sample of the pairs, are" : "All distances are";
  const text = `${which} ${rounded(first)}, so the tree tells nothing. Check that \`metric\` suits these items, and which columns it was given.`;
  return [warning("EQUAL_DISTANCES", text)];
}
