import {
  defineEngine,
  type Geometry,
  type NeighbourQuery,
  type Problem,
  prim,
  type RunContext,
  type SpanningTree,
} from "@primlink/core";
import { ForestFold, joinPieces, NeighbourFold, needsOrder, Plan } from "@primlink/threads/blocks";
import { canRemake } from "@primlink/threads/remake";
import { shareJobs } from "./share-jobs.js";
import { chooseBlockSize } from "./work.js";

/** Shares Prim's algorithm among threads, for a metric whose parts name their `module`. The tree is the very same. */
export const parallel = defineEngine({
  name: "parallel",
  description: "Measures every pair on all cores, for a metric that comes from a module",
  create: () => ({ cost, run, neighbours, heeds: ["cores"] }),
});

const SECONDS_TO_START = 0.02;

function cost(problem: Problem): number | undefined {
  const { geometry } = problem.dissimilarity;
  if (geometry?.kind === "graph" || !canRemake(problem)) return undefined;
  // It does the work of prim. The discount puts it ahead of prim, and leaves it behind a better algorithm.
  return 0.9 * (prim.cost(problem) as number) + (isCheap(geometry) ? SECONDS_TO_START : 0);
}

/** Whether a pair is known to cost little. Otherwise even a few items may keep every core busy. */
function isCheap(geometry: Geometry | undefined): boolean {
  return geometry?.kind === "floor" ? geometry.isExact === true : geometry !== undefined;
}

async function run(problem: Problem, context: RunContext): Promise<SpanningTree> {
  const { dissimilarity, split, cores } = problem;
  const { size } = dissimilarity;
  const fold = new ForestFold(new Plan({ size, blockSize: chooseBlockSize(size), split }));
  await shareJobs(problem, { cores: cores?.heights }, fold, context);
  return joinPieces(size, fold.fold().found, context);
}

async function neighbours(problem: Problem, query: NeighbourQuery, context: RunContext): Promise<Int32Array> {
  const { size } = problem.dissimilarity;
  const isOrdered = needsOrder(size, query);
  const plan = new Plan({ size, blockSize: chooseBlockSize(size), split: query.from, isOrdered });
  const fold = new NeighbourFold(plan, query.ranks);
  await shareJobs(problem, { length: query.ranks[1] }, fold, context);
  return fold.finish();
}
