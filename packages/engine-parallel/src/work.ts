import { checkDistance, type Dissimilarity, type Edges, prim, type RunContext } from "@primlink/core";
import {
  type Block,
  itemsOf,
  lengthOf,
  type Plan,
  type Shortlists,
  scanBlocks,
} from "@primlink/threads/blocks";

/** What each job is to find, as plain data: a forest, with these cores if any, or lists of neighbours this long. */
export type Goal = { readonly cores: Float64Array | undefined } | { readonly length: number };

/**
 * Blocks of 6√n items, but a dozen blocks at least, give enough jobs that threads end together, and few enough
 * that their results are cheap to fold.
 */
export function chooseBlockSize(size: number): number {
  return Math.ceil(Math.min(6 * Math.sqrt(size), size / 12));
}

/** Does one job, on whichever thread. */
export function doJob(
  dissimilarity: Dissimilarity,
  plan: Plan,
  job: number,
  goal: Goal,
  context: RunContext,
): Promise<Edges | Shortlists[]> {
  const blocks = plan.blocksOf(job);
  return "length" in goal
    ? scanBlocks(dissimilarity, blocks, { length: goal.length, isMutual: !plan.isByRows }, context)
    : spanBlocks(dissimilarity, blocks, goal.cores, context);
}

/** The minimum spanning tree of a job's pairs. The items keep their order, so ties fall as they do in prim. */
async function spanBlocks(
  { distance }: Dissimilarity,
  blocks: readonly Block[],
  cores: Float64Array | undefined,
  context: RunContext,
): Promise<Edges> {
  const items = itemsOf(blocks);
  const between = (a: number, b: number) => {
    const value = distance(items[a], items[b]);
    // Checked here, where the items have the numbers that an error must give.
    return typeof value === "number" && value >= 0
      ? value
      : checkDistance(value, items[a], items[b], context.describe);
  };
  const problem = {
    dissimilarity: { size: items.length, distance: between },
    split: blocks.length > 1 ? lengthOf(blocks[0]) : undefined,
    cores: cores && { heights: Float64Array.from(items, (item) => cores[item]) },
  };
  const { from, to, heights } = await prim.run(problem, context);
  return {
    from: from.map((at) => items[at]),
    to: to.map((at) => items[at]),
    heights: heights as Float64Array,
  };
}
