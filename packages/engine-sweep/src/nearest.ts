// Nearest neighbours are found in rounds. In each, an item meets as many new items as it has met so far, so about
// half of its nearest are replaced. Every pair is met once.
import { shuffleOriginals } from "./duplicates.js";
import type { Run } from "./run.js";
import { type Subject, withHeights } from "./subject.js";
import { type Block, countPairs, NEAREST, sweepBlocks } from "./tiles.js";

const EDGES_PER_JOB = 2 ** 17;

/** Leaves, for each query that is an original, its edges to the nearest other originals in `nearEdges`, in order. */
export async function findNearest(run: Run, subject: Subject, end: number): Promise<void> {
  const { kernels, arrays, constants } = run;
  const { edgeCount } = arrays;
  const { size, firstQuery, ceiling, roomForEdges, threads } = constants;
  const { resolve, tighten } = subject.rows;
  let entered = 0;

  const enterNewEdges = async () => {
    await resolve?.();
    for (; entered < edgeCount[0]; entered = Math.min(entered + EDGES_PER_JOB, edgeCount[0]))
      await run.share("enterEdges", threads, [entered, Math.min(entered + EDGES_PER_JOB, edgeCount[0])]);
  };
  const enterAllEdges = () => {
    arrays.nearEdges.fill(-1);
    arrays.nearKeys.fill(Infinity);
    arrays.limits.fill(ceiling, firstQuery);
    arrays.rivals.fill(size);
    entered = 0;
    return enterNewEdges();
  };
  /** Leaves in the heaps exactly the nearest of the edges, and then takes a step while ties are still broken so. */
  const settle = async (step: () => Promise<void> | void) => {
    const choose = () => enterAllEdges().then(step);
    if (!tighten) return choose();
    await tighten(0);
    await enterAllEdges();
    kernels.keepWithinLimits();
    await withHeights(run, subject, choose);
  };
  const thin = async () => {
    await enterNewEdges();
    kernels.keepWithinLimits();
    if (3 * edgeCount[0] > 2 * roomForEdges) await settle(kernels.keepNearest);
    await enterAllEdges();
  };

  edgeCount[0] = 0;
  await enterAllEdges();
  dealAtRandom(run);
  const start = run.progress;
  const allPairs = countPairs(constants, subject.distinct);
  for (const { blocks, share } of planRounds(run, subject.distinct)) {
    const after = start + (end - start) * share;
    const pairs = (allPairs * (after - run.progress)) / (end - start);
    await sweepBlocks(run, { goal: NEAREST, blocks, pairs, end: after, thin });
    await enterNewEdges();
  }
  kernels.keepWithinLimits();
  await settle(() => run.each(size - firstQuery, 256, (query) => kernels.sortNearest(firstQuery + query)));
}

/** Within its side and cell, each original gets a random slot, and comes before those in later slots. */
export function dealAtRandom(run: Run): void {
  const { order, originals, positions } = run.arrays;
  const shuffled = shuffleOriginals(run);
  order.set(shuffled);
  order.set(
    originals.map((_, item) => item).filter((item) => originals[item] !== item),
    shuffled.length,
  );
  run.kernels.deal(1, 0);
  for (let slot = 0; slot < shuffled.length; slot++) positions[slot] = slot;
}

/** The blocks of each round, and the share of all pairs that has been met after it. */
function* planRounds(run: Run, distinct: number): Generator<{ blocks: Iterable<Block>; share: number }> {
  const { ranks, firstQuery } = run.constants;
  const candidates = firstQuery > 0 ? run.arrays.sideStarts[1] : distinct;
  for (let met = 0, width = 8 * Math.ceil(ranks / 4); met < candidates; met = width, width *= 2) {
    const blocks: Iterable<Block> =
      firstQuery > 0
        ? [[met, Math.min(width, candidates), candidates, distinct]]
        : blocksOfWidth(distinct, width, met);
    yield { blocks, share: Math.min(width / candidates, 1) };
  }
}

/** The pairs within each range of `width` slots; once its halves have met, only those between them. */
function* blocksOfWidth(count: number, width: number, half: number): Generator<Block> {
  for (let start = 0; start + half < count; start += width) {
    const end = Math.min(start + width, count);
    yield [start, half > 0 ? start + half : end, start + half, end];
  }
}
