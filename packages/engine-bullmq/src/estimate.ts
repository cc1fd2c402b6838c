import { type Problem, prim } from "@primlink/core";

/** About how many times faster than Prim the engines are that use a geometry. */
const GAIN_FROM_GEOMETRY = 20;
/** Up to this many dimensions a k-d tree needs about so long for each item, however many there are. */
const FEW_DIMENSIONS = 8;
const SECONDS_PER_POINT = 1e-5;
/** A distance that takes longer than this holds a costly part, which no engine's estimate allows for. */
const COSTLY_SECONDS = 2e-6;
const MILLISECONDS_TO_TIME = 30;

/**
 * About how long one thread would need for a problem. Where only the metric's own cost can tell, some pairs are
 * timed. The engines for those break ties as Prim does whatever the blocks, so the clock cannot change the tree.
 */
export function estimateSeconds(problem: Problem): number {
  const { dissimilarity, split } = problem;
  const { size, geometry, leastOf } = dissimilarity;
  const pairs = split === undefined ? (size * (size - 1)) / 2 : split * (size - split);
  if (pairs === 0) return 0;
  if (!geometry && !leastOf) return pairs * timePair(problem);
  const hasFewDimensions = geometry && "dimensions" in geometry && geometry.dimensions <= FEW_DIMENSIONS;
  const swept = (prim.cost({ dissimilarity, split }) as number) / GAIN_FROM_GEOMETRY;
  const modelled = Math.min(swept, hasFewDimensions ? size * SECONDS_PER_POINT : Infinity);
  const isOpaque = !geometry || (geometry.kind === "floor" && !geometry.isExact);
  const seconds = isOpaque ? timePair(problem) : 0;
  return seconds > COSTLY_SECONDS ? (pairs * seconds) / GAIN_FROM_GEOMETRY : modelled;
}

/** Times ever larger batches of wanted pairs, and believes the last: the first run before the metric is compiled. */
function timePair({ dissimilarity: { size, distance }, split = size >> 1 }: Problem): number {
  for (let count = 2, seed = 1; ; count *= 2) {
    const began = performance.now();
    for (let pair = 0; pair < count; pair++) {
      // As in a job, one item meets a run of others.
      if (pair % 256 === 0 || count < 256) seed = (seed * 48_271) % (2 ** 31 - 1);
      try {
        distance(seed % split, split + ((seed + pair) % (size - split)));
      } catch {
        // The worker that meets this pair reports it, with its rows.
      }
    }
    const elapsed = performance.now() - began;
    if (elapsed > MILLISECONDS_TO_TIME) return elapsed / 1000 / count;
  }
}
