import { defineEngine, type RunContext, type RunOptions, rankNeighbours, spanningTree } from "@primlink/core";
import { WeakFloor } from "./allowance.js";
import { boruvka } from "./boruvka.js";
import { estimateSeconds } from "./cost.js";
import { searchNeighbours } from "./neighbours.js";

/** The engine for points and floors in few dimensions: Borůvka's algorithm on a k-d tree, in about n log n time. */
export const kdtree = defineEngine({
  name: "kdtree",
  description: "Borůvka's algorithm on a k-d tree, for points and composed metrics in few dimensions",
  create: () => ({
    heeds: ["minSamples", "cores"],
    cost: estimateSeconds,
    run: (problem, context) =>
      boruvka(problem, context).catch(async (error) => spanningTree(problem, await handOver(error, context))),
    neighbours: (problem, query, context) =>
      searchNeighbours(problem, query, context).catch(async (error) =>
        rankNeighbours(problem, query, await handOver(error, context)),
      ),
  }),
});

/** After a weak floor, the options that give the work to the other engines. To decline would fail a caller who named this one. */
async function handOver(
  error: unknown,
  { checkpoint, engines, ...options }: RunContext,
): Promise<RunOptions> {
  if (!(error instanceof WeakFloor)) throw error;
  await checkpoint(0, "The metric's floor rules out too few pairs here, so every pair is measured.");
  return {
    ...options,
    engines: engines?.filter(({ name }) => name !== "kdtree"),
    // A cancelled run rejects by itself, so the checkpoint need not.
    onProgress: ({ fraction, note }) => void checkpoint(fraction, note)?.catch(() => {}),
  };
}
