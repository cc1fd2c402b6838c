import { type Cores, checkDistance, gapMeasurer, type RunContext, type SpanningTree } from "@primlink/core";
import { ForestFold, joinPieces, NeighbourFold, Plan } from "@primlink/threads/blocks";
import { chooseBlockSize } from "./block-size.js";
import { estimateSeconds } from "./estimate.js";
import { remeasure } from "./remeasure.js";
import type { Run } from "./run.js";
import { type Session, type Settings, withSession } from "./session.js";
import { Stage } from "./stage.js";

/** Finding the cores takes each pair from both its ends, and spanning takes it once. */
const SHARE_OF_CORES = 2 / 3;

/** Has the workers span a run. Every height is then measured again here. */
export function coordinate(run: Run, settings: Settings, context: RunContext): Promise<SpanningTree> {
  const { dissimilarity, split, maxHeight, minSamples } = run;
  const { size } = dissimilarity;
  return withSession(run, settings, context, async (session) => {
    const { memo, survey } = session;
    const choose = () => chooseBlockSize(run, estimateSeconds(run), survey);
    const blockSize = settings.blockSize ?? (await memo.recall("blockSize", choose));
    const begun = minSamples ? SHARE_OF_CORES : 0;
    const cores = minSamples
      ? await findCores(run, minSamples - 1, blockSize, session, during(context, 0, begun))
      : run.cores;
    const fold = new ForestFold(new Plan({ size, blockSize, split }));
    await session.complete(new Stage(run, survey, { maxHeight }, fold, cores), during(context, begun, 1));
    const forest = await remeasure(fold.fold().found, run, context, cores?.heights);
    return { ...(await joinPieces(size, forest, context)), cores: cores?.heights };
  });
}

/** The workers find the item that gives each its core, and the distance to that is measured here. */
async function findCores(
  run: Run,
  rank: number,
  blockSize: number,
  { memo, survey, complete }: Session,
  context: RunContext,
): Promise<Cores> {
  const { size, distance, geometry } = run.dissimilarity;
  const neighbours = await memo.recall("neighbours", async () => {
    // In this order a block's lists are finished before the next one's begin, whatever their length.
    const fold = new NeighbourFold(new Plan({ size, blockSize, isOrdered: true }), [rank, rank]);
    await complete(new Stage(run, survey, { neighbours: rank }, fold), context);
    return fold.finish();
  });
  const gapOf = gapMeasurer(geometry);
  const heights = new Float64Array(size).fill(Infinity);
  const gaps = gapOf && heights.slice();
  for (const [item, other] of neighbours.entries()) {
    if (other < 0) continue;
    heights[item] = checkDistance(distance(item, other), item, other, context.describe);
    if (gaps) gaps[item] = gapOf(item, other);
    const pause = context.checkpoint(1);
    if (pause) await pause;
  }
  return { heights, gaps };
}

/** The context for a part of the run, which lies between two shares of its progress. */
function during(context: RunContext, before: number, after: number): RunContext {
  return {
    ...context,
    checkpoint: (share, note) => context.checkpoint(before + (after - before) * share, note),
  };
}
