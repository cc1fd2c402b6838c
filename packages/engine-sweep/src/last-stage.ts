// The last stage, which sees every pair and leaves the minimum spanning forest.
import { blocksWithin, blocksWithinCells, blocksWithSecondGroup } from "./blocks.js";
import type { Banding } from "./codes/bands.js";
import { keepBetter, keepContenders, keepForest, orderForest, restart, tabulateBounds } from "./forest.js";
import type { Run } from "./run.js";
import { isLastStageParted, sweepGroups } from "./stages.js";
import { type Subject, withHeights } from "./subject.js";
import { type Block, countPairs, EXACT_TREE, sweepBlocks } from "./tiles.js";

/** The pairs of one in this many items come first. Their tree lowers the limits for the rest, and none is seen twice. */
const PARTS = 5;
const END = 0.99;

/** Takes the tree so far to the minimum spanning forest. The pairs across cells may have been swept already. */
export async function finish(run: Run, subject: Subject, seed: number, isAcrossDone: boolean): Promise<void> {
  if (subject.banding) return finishByBands(run, subject, subject.banding);
  let pairs = countPairs(run.constants, subject.distinct);
  // Trusted ties are dropped by limits that a thinning could change, and when those come depends on the threads.
  if (isLastStageParted(run) && !run.arrays.trustsTies[0]) {
    const share = 1 - (1 - 1 / PARTS) ** 2;
    run.kernels.dealPart(PARTS, seed);
    const end = run.progress + share * (END - run.progress);
    await sweepExactly(run, subject, blocksWithSecondGroup(run), share * pairs, end);
    if (!subject.rows.tighten) await orderForest(run, run.arrays.edgeCount[0]);
    run.kernels.dealPart(PARTS, seed);
    pairs *= 1 - share;
  } else run.kernels.deal(1, seed);
  const blocks = isAcrossDone ? blocksWithinCells(run) : blocksWithin(run, 1);
  if (await sweepExactly(run, subject, blocks, pairs, END)) await settle(run, subject);
}

/** Keeps every edge of some blocks that may be in the minimum forest. Says whether some are in doubt. */
async function sweepExactly(
  run: Run,
  subject: Subject,
  blocks: Iterable<Block>,
  pairs: number,
  end: number,
): Promise<boolean> {
  const sweep = (thin: () => Promise<void>) =>
    sweepBlocks(run, { goal: EXACT_TREE, blocks, pairs, end, thin });
  if (!subject.rows.tighten) {
    await sweep(() => keepBetter(run, subject));
    await keepBetter(run, subject);
    return false;
  }
  const { maxima, edgeCount } = run.arrays;
  const { size, roomForEdges } = run.constants;
  const heights = maxima.slice(0, size);
  await sweep(async () => {
    await keepContenders(run);
    if (edgeCount[0] > roomForEdges / 2) await settle(run, subject);
    // The sweep has more tiles to go, and they need the bounds that it began with.
    maxima.set(heights);
    await tabulateBounds(run);
  });
  return keepContenders(run);
}

/** Measures the contenders that have a rival, and keeps their minimum forest. */
async function settle(run: Run, subject: Subject): Promise<void> {
  await subject.rows.tighten?.(run.kernels.putSureEdgesFirst());
  if (await keepContenders(run)) await withHeights(run, subject, () => keepForest(run));
}

/** Any one band finds most of the edges, and so lowers the limits for the rest. */
async function finishByBands(run: Run, subject: Subject, { shares, incomplete }: Banding): Promise<void> {
  const thin = () => keepBetter(run, subject);
  const progressPerShare =
    (END - run.progress) / shares.reduce((sum, share) => sum + share, incomplete + 1e-9);
  for (const [band, share] of shares.entries()) {
    const found = await sweepGroups(run, subject, 1, band, run.progress + share * progressPerShare, thin);
    if (found > subject.distinct / 16) await restart(run);
  }
  if (incomplete === 0) return thin();
  run.kernels.dealByBand(shares.length, 1, 0);
  const pairs = incomplete * countPairs(run.constants, subject.distinct);
  await sweepExactly(run, subject, blocksWithSecondGroup(run), pairs, END);
}
