import type { Dendrogram } from "@primlink/core";
import { chooseLevels } from "./choose.js";
import { type Scores, scoreLevels, type Truth } from "./scores.js";
import { tally } from "./tally.js";

/** What a cut at the height of some merges gives. It has scores where there are known groups. */
export interface Level extends Partial<Scores> {
  readonly height: number;
  /** A height of few digits that gives the same clusters. */
  readonly rounded: number;
  readonly clusters: number;
  /** How many items are alone. */
  readonly singles: number;
  /** The size of the largest cluster. */
  readonly largest: number;
  /** Two items that join at this height. */
  readonly pair: readonly [number, number];
}

/** Every finite height at which something merges, rising; of over 500, the most telling 500, with the best. */
export function listLevels(tree: Dendrogram, truth?: Truth): Level[] {
  const { counts, best, describe } = survey(tree, truth);
  return chooseLevels(counts, best).map(describe);
}

/** The lowest height with the greatest F1. There is none if no height joins two items of one known group. */
export function bestLevel(tree: Dendrogram, truth: Truth): (Level & Scores) | undefined {
  const { best, describe } = survey(tree, truth);
  return best === undefined ? undefined : (describe(best) as Level & Scores);
}

function survey(tree: Dendrogram, truth: Truth | undefined) {
  const counts = tally(tree);
  const { heights, merges, joined, largest, splits } = counts;
  const scoresAt = truth && scoreLevels(tree.order, counts, truth);
  let best: number | undefined;
  for (let level = 0, greatest = 0; scoresAt && level < heights.length; level++) {
    const { f1 } = scoresAt(level);
    if (f1 > greatest) [best, greatest] = [level, f1];
  }
  const describe = (level: number): Level => ({
    height: heights[level],
    rounded: roundUp(heights[level], heights[level + 1] ?? Infinity, tree.maxHeight),
    clusters: tree.size - merges[level],
    singles: tree.size - joined[level],
    largest: largest[level],
    pair: [tree.attachedTo[splits[level]], tree.order[splits[level]]],
    ...scoresAt?.(level),
  });
  return { counts, best, describe };
}

/** The nearest number of three digits, or of as many as it takes, from a height up to the next. */
function roundUp(height: number, next: number, ceiling = Infinity): number {
  for (let digits = 3; digits < 17; digits++) {
    const [mantissa, exponent] = height.toExponential(digits - 1).split("e");
    const [units, scale] = [Number(mantissa.replace(".", "")), Number(exponent) - digits + 1];
    const rounded = [units, units + 1]
      .map((near) => Number(`${near}e${scale}`))
      .find((near) => near >= height);
    if (rounded !== undefined && rounded < next && rounded <= ceiling) return rounded;
  }
  return height;
}
