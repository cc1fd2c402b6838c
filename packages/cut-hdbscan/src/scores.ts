import type { Hierarchy } from "./condense.js";

/** min(λ, λmax) / λmax, for the heights whose inverses they are. It has no 0 / 0 or ∞ / ∞. */
export function shareOfDensity(exit: number, lowest: number): number {
  return exit <= lowest ? 1 : lowest / exit;
}

/** GLOSH: how far an item's density falls short of the greatest in the branch that it left, or below that. */
export function scoreOutliers({ parents, deaths, branches, exits }: Hierarchy): Float64Array {
  const lowest = deaths.slice();
  for (let branch = 0; branch < parents.length - 1; branch++) {
    lowest[parents[branch]] = Math.min(lowest[parents[branch]], lowest[branch]);
  }
  const scores = new Float64Array(exits.length);
  for (let item = 0; item < exits.length; item++) {
    scores[item] = 1 - shareOfDensity(exits[item], lowest[branches[item]]);
  }
  return scores;
}
