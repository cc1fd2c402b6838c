import { checkDistance, type DescribeItem, PrimlinkError } from "../errors.js";
import { allocateEdges, type Edges, findStrayEdge } from "../graph/edges.js";
import type { Dissimilarity } from "../metric/dissimilarity.js";
import type { Progress } from "./checkpoint.js";
import type { Problem, RunContext, SpanningTree } from "./engine.js";
import { findNeighbours } from "./neighbours.js";
import { lacksCores, mutualReachability, pose } from "./reachability.js";
import { type RunOptions, runEngine } from "./run-engine.js";

/** A minimum spanning tree with its heights. Under a ceiling it is a forest. */
export interface MeasuredTree extends Edges {
  /** The name of the engine that found it. */
  readonly engine: string;
  readonly cores?: Float64Array;
}

/** The second step of `cluster`: the spanning tree of a problem, from the cheapest engine that will run. */
export async function spanningTree(problem: Problem, options: RunOptions = {}): Promise<MeasuredTree> {
  const { dissimilarity, maxHeight, minSamples } = problem;
  const { size } = dissimilarity;
  return runEngine(problem, options, async (engine, context) => {
    const found = lacksCores(engine, problem)
      ? await findCores(problem, { ...options, ...context }, context)
      : undefined;
    const checkpoint: RunContext["checkpoint"] = found
      ? (fraction, note) => context.checkpoint(0.5 + fraction / 2, note)
      : context.checkpoint;
    const tree = await engine.run(pose(engine, problem, found, context.describe), {
      ...context,
      checkpoint,
    });
    const cores = found ?? (minSamples ? tree?.cores : problem.cores?.heights);
    const count = tree?.from?.length;
    const isWhole = count === size - 1 || (count < size && maxHeight !== undefined);
    const isEven = tree?.to?.length === count && (tree?.heights ?? tree?.from)?.length === count;
    if (!isWhole || !isEven || findStrayEdge(size, tree) >= 0 || (minSamples && cores?.length !== size)) {
      throw badEngine(engine.name, size);
    }
    const reach = mutualReachability(dissimilarity, cores && { heights: cores }, context.describe);
    return { ...measure(tree, reach, maxHeight ?? Infinity, context.describe), engine: engine.name, cores };
  });
}

/** The error for an engine whose edges are no spanning tree. */
export function badEngine(name: string, size: number): PrimlinkError {
  const message = `The ${name} engine did not return ${size - 1} edges that span the ${size} items.`;
  return new PrimlinkError("BAD_ENGINE", message);
}

/** Finding the cores is the first half of the run's progress. */
async function findCores(
  problem: Problem,
  options: RunOptions,
  { checkpoint }: RunContext,
): Promise<Float64Array> {
  const rank = (problem.minSamples as number) - 1;
  // A cancelled run also throws in the search itself.
  const onProgress = ({ fraction, note }: Progress) => checkpoint(fraction / 2, note)?.catch(() => {});
  return (await findNeighbours(problem, { ranks: [rank, rank] }, { ...options, onProgress })).distances;
}

/** The edges up to a ceiling, with checked heights. */
function measure(
  { from, to, heights }: SpanningTree,
  { distance }: Dissimilarity,
  ceiling: number,
  describe: DescribeItem,
): Edges {
  const kept = allocateEdges(from.length);
  let count = 0;
  for (let e = 0; e < from.length; e++) {
    const height = checkDistance(heights ? heights[e] : distance(from[e], to[e]), from[e], to[e], describe);
    if (height > ceiling) continue;
    kept.from[count] = from[e];
    kept.to[count] = to[e];
    kept.heights[count++] = height;
  }
  return {
    from: kept.from.subarray(0, count),
    to: kept.to.subarray(0, count),
    heights: kept.heights.subarray(0, count),
  };
}
