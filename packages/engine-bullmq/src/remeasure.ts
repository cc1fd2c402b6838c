import { checkDistance, type Edges, PrimlinkError, type RunContext } from "@primlink/core";
import type { Run } from "./run.js";

/** Room for rounding, as when a metric is given its two items the other way round. */
const TOLERANCE = 1e-10;

/**
 * Measures a worker's edges again, and returns them with the heights found here. A worker binds the metric
 * to two blocks only, and with its own copy of the code; if either changes a distance, the tree would be wrong.
 */
export async function remeasure(
  { from, to, heights: reported }: Edges,
  { dissimilarity: { distance }, metric }: Pick<Run, "dissimilarity" | "metric">,
  { describe, checkpoint }: Pick<RunContext, "describe" | "checkpoint">,
  cores?: Float64Array,
): Promise<Edges> {
  const heights = new Float64Array(from.length);
  for (let e = 0; e < from.length; e++) {
    heights[e] = checkDistance(distance(from[e], to[e]), from[e], to[e], describe);
    if (cores) heights[e] = Math.max(heights[e], cores[from[e]], cores[to[e]]);
    if (!isClose(heights[e], reported[e])) {
      const items = [Math.min(from[e], to[e]), Math.max(from[e], to[e])];
      const message = `The ${metric.name} distance between ${describe(items[0])} and ${describe(items[1])} is ${heights[e]} here but ${reported[e]} on a worker. A distance must depend on its two items alone, and every worker needs the same version of the metric.`;
      throw new PrimlinkError("INCONSISTENT_METRIC", message, { items });
    }
    const pause = checkpoint(0);
    if (pause) await pause;
  }
  return { from, to, heights };
}

/** Whether two measurements agree up to rounding. */
export function isClose(a: number, b: number): boolean {
  return Math.min(a, b) >= (1 - TOLERANCE) * Math.max(a, b);
}
