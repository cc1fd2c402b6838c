import {
  checkDistance,
  type Edges,
  findNeighbours,
  type Plugin,
  type Problem,
  type RunOptions,
  spanningTree,
} from "@primlink/core";
import { type Block, itemsOf, lengthOf, type Shortlists } from "@primlink/threads/blocks";
import { markItem } from "../failure.js";
import type { Page } from "../pages.js";
import type { JobData, StoredResult } from "../protocol.js";
import { bindJob } from "./bind-job.js";

/** A sample has this many of the near pairs that the job found, and as many of any length. */
const SAMPLED = 8;

/** Does a job, for the pairs within its one block or between its two, on the cheapest local engine. */
export async function doJob(
  job: JobData,
  page: Page,
  plugins: readonly Plugin[],
  settings: Pick<RunOptions, "threads" | "onProgress">,
): Promise<StoredResult<Edges | Shortlists[]>> {
  const items = itemsOf(job.blocks);
  const toRun = (item: number) => (item < 0 ? item : items[item]);
  const describe = (item: number) => markItem(toRun(item));
  const problem = bindJob(job, page, plugins, describe);
  const engines = plugins.flatMap((plugin) => plugin.engines ?? []).map((create) => create());
  const options = { ...settings, engines, describe };
  const sample = (near: readonly Pair[]): Edges => {
    const pairs = [...near, ...spreadPairs(problem)];
    const { distance } = problem.dissimilarity;
    return {
      from: Int32Array.from(pairs, ([i]) => toRun(i)),
      to: Int32Array.from(pairs, ([, j]) => toRun(j)),
      heights: Float64Array.from(pairs, ([i, j]) => checkDistance(distance(i, j), i, j, describe)),
    };
  };

  if (job.goal.neighbours) {
    const { split = 0 } = problem;
    const length = Math.min(job.goal.neighbours, lengthOf(job.blocks[0]));
    const lists = await findNeighbours(problem, { ranks: [1, length], from: problem.split }, options);
    const near = spread(items.length - split).map((row): Pair => [split + row, lists.items[row * length]]);
    return {
      jobs: [job.job],
      found: [
        {
          block: job.blocks.at(-1) as Block,
          length,
          items: lists.items.map(toRun),
          distances: lists.distances,
        },
      ],
      sample: sample(near.filter(([, other]) => other >= 0)),
    };
  }
  const { from, to, heights } = await spanningTree(problem, options);
  // An edge at Infinity may only join two pieces, by a pair that is not wanted.
  const near = spread(from.length).filter((e) => heights[e] < Infinity);
  return {
    jobs: [job.job],
    found: { from: from.map(toRun), to: to.map(toRun), heights },
    sample: sample(near.map((e) => [from[e], to[e]])),
  };
}

type Pair = readonly [number, number];

/** Some wanted pairs from all over the job. */
function spreadPairs({ dissimilarity: { size }, split = size >> 1 }: Problem): Pair[] {
  const later = spread(size - split).reverse();
  return spread(split).map((item, index) => [item, split + later[index % later.length]]);
}

/** Some indices below a count, evenly apart. */
function spread(count: number): number[] {
  const length = Math.min(SAMPLED, count);
  return Array.from({ length }, (_, index) => Math.floor((index * count) / length));
}
