import { checkDistance, type DescribeItem, describeRow } from "../errors.js";
import type { Dissimilarity } from "../metric/dissimilarity.js";
import type { Cores, Engine, Problem } from "./engine.js";

/** max(core(a), core(b), d(a, b)), on which single linkage is HDBSCAN*'s hierarchy. With no cores it is d. */
export function mutualReachability(
  dissimilarity: Dissimilarity,
  cores: Cores | undefined,
  describe: DescribeItem,
): Dissimilarity {
  if (!cores) return dissimilarity;
  const { size, distance } = dissimilarity;
  const { heights } = cores;
  return {
    size,
    distance: (i, j) => Math.max(heights[i], heights[j], checkDistance(distance(i, j), i, j, describe)),
  };
}

/** Whether an engine needs the cores of a problem to be found for it. */
export function lacksCores({ heeds }: Engine, { minSamples }: Problem): boolean {
  return minSamples !== undefined && !heeds?.includes("minSamples");
}

/** A problem in the terms that an engine heeds. Cores that it lacks are all 0 until found, which does for its cost. */
export function pose(
  engine: Engine,
  problem: Problem,
  found?: Float64Array,
  describe = describeRow,
): Problem {
  const { dissimilarity, split, maxHeight } = problem;
  const posed = lacksCores(engine, problem)
    ? { ...problem, minSamples: undefined, cores: { heights: found ?? new Float64Array(dissimilarity.size) } }
    : problem;
  if (!posed.cores || engine.heeds?.includes("cores")) return posed;
  return { dissimilarity: mutualReachability(dissimilarity, posed.cores, describe), split, maxHeight };
}
