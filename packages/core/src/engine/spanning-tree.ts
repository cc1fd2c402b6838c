import { checkDistance, type DescribeItem, PrimlinkError } from "../errors.js";
import { allocateEdges, type Edges, findStrayEdge } from "../graph/edges.js";
import { checkGeometry } from "../metric/check-geometry.js";
import type { Dissimilarity } from "../metric/dissimilarity.js";
import { gapMeasurer } from "../metric/gaps.js";
import { knowsCores } from "./choose-engine.js";
import type { Cores, Problem, RunContext, SpanningTree } from "./engine.js";
import { findNeighbours } from "./neighbours.js";
import { mutualReachability } from "./reachability.js";
import { type RunOptions, runEngine } from "./run-engine.js";

/** A minimum spanning tree with its heights. Under a ceiling it is a forest. */
export interface MeasuredTree extends Edges {
  /** The name of the engine that found it. */
  readonly engine: string;
  readonly cores?: Float64Array;
}

/** All of `cluster` but the dendrogram: the spanning tree of a problem, from the cheapest engine that will run. */
export async function spanningTree(problem: Problem, options: RunOptions = {}): Promise<MeasuredTree> {
  const { dissimilarity, split, maxHeight, minSamples } = problem;
  const { size } = dissimilarity;
  checkGeometry(dissimilarity);
  return runEngine(problem, options, async (engine, context) => {
    let posed = problem;
    let { checkpoint } = context;
    if (minSamples && !engine.heeds?.includes("minSamples")) {
      const cores = await findCores(problem, minSamples, { ...options, ...context }, context);
      posed = { ...problem, minSamples: undefined, cores };
      checkpoint = (fraction, note) => context.checkpoint(0.5 + fraction / 2, note);
    }
    const { cores: known } = posed;
    if (known && !knowsCores(engine, posed)) {
      posed = { dissimilarity: mutualReachability(dissimilarity, known, context.describe), split, maxHeight };
    }
    const tree = await engine.run(posed, { ...context, checkpoint });
    const cores = known?.heights ?? (minSamples ? tree?.cores : undefined);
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

async function findCores(
  problem: Problem,
  minSamples: number,
  options: RunOptions,
  { checkpoint }: RunContext,
): Promise<Cores> {
  const { items, distances } = await findNeighbours(
    problem,
    { ranks: [minSamples - 1, minSamples - 1] },
    {
      ...options,
      onProgress: ({ fraction, note }) => void checkpoint(fraction / 2, note)?.catch(() => {}),
    },
  );
  const gap = gapMeasurer(problem.dissimilarity.geometry);
  return { heights: distances, gaps: gap && distances.map((_, item) => gap(item, items[item])) };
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
