import type { Dissimilarity } from "./dissimilarity.js";

/** A dissimilarity with another function for the very same distances, such as one that checks them. Every claim is kept. */
export function withSameDistance(
  dissimilarity: Dissimilarity,
  distance: Dissimilarity["distance"],
): Dissimilarity {
  // A spread alone would miss what a class has on its prototype.
  const { size, geometry, leastOf, recipe, costly } = dissimilarity;
  const restated = costly?.distance === dissimilarity.distance ? { ...costly, distance } : undefined;
  return { ...dissimilarity, size, geometry, leastOf, recipe, distance, costly: restated };
}
