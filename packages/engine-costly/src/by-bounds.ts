import {
  defineEngine,
  type NeighbourQuery,
  type Problem,
  prim,
  type RunContext,
  type SpanningTree,
} from "@primlink/core";
import { countPairs, createBoard } from "./board.js";
import { Forest } from "./goals/forest.js";
import { Nearest } from "./goals/nearest.js";
import { search } from "./search.js";

/** The engine for `costly` metrics. It checks a cheap bound on every pair, and measures those that the bound leaves open. */
export const byBounds = defineEngine({
  name: "by-bounds",
  description: "For a costly metric: measures only the pairs that its bounds leave open",
  create: () => ({ heeds: ["minSamples", "cores", "known"], cost, run, neighbours }),
});

const SECONDS_PER_BOUND = 2e-8;
const SECONDS_PER_ITEM = 2e-5;
/** However few the items, this beats measuring every pair, as `parallel` does for 0.9 of Prim's cost. */
const SHARE_OF_PRIM = 0.89;

/** The calls are not counted, as they are in no engine's cost. */
function cost(problem: Problem): number | undefined {
  const {
    dissimilarity: { size, distance, costly },
    split,
  } = problem;
  if (costly?.distance !== distance) return undefined;
  // No other engine can wait.
  if (costly.parts.some((part) => part.request)) return 0;
  const pairs = countPairs(split ?? 0, size - (split ?? 0), split === undefined);
  return Math.min(
    pairs * SECONDS_PER_BOUND + size * SECONDS_PER_ITEM,
    SHARE_OF_PRIM * (prim.cost(problem) as number),
  );
}

async function run(problem: Problem, context: RunContext): Promise<SpanningTree> {
  const { dissimilarity, maxHeight, minSamples, cores } = problem;
  // Cores come of all the pairs, and the known forest was spanned without any.
  const split = minSamples ? undefined : problem.split;
  const known = minSamples || cores || split !== undefined ? undefined : problem.known;
  const isOld = known?.isAmong ?? before(split, dissimilarity.size);
  const board = createBoard(problem, {
    isOld,
    pairsNew: split === undefined,
    maxHeight,
    cores: cores?.heights,
  });
  const forest = new Forest(board, minSamples, known?.edges, context);
  await search(problem, board, forest, context);
  return forest.finish();
}

async function neighbours(
  problem: Problem,
  { ranks, from }: NeighbourQuery,
  context: RunContext,
): Promise<Int32Array> {
  const board = createBoard(problem, {
    isOld: before(from, problem.dissimilarity.size),
    pairsNew: from === undefined,
  });
  const nearest = new Nearest(board, ranks[1], from ?? 0);
  await search(problem, board, nearest, context);
  return nearest.list(ranks[0]);
}

function before(split: number | undefined, size: number): Uint8Array {
  return new Uint8Array(size).fill(1, 0, split ?? 0);
}
