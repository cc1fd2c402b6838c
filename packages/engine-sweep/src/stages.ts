// The tree is found in stages. Each deals the items into random groups, larger every time, and sweeps the pairs
// within each group for those that beat the tree so far. A tree from a share p of the pairs is beaten by about
// n/p of them (Karger, Klein and Tarjan, 1995), so no stage finds more than a few candidates per item. The last
// stage has one group, and so sees every pair. Only it has to be exact.
import { blocksWithin } from "./blocks.js";
import { keepBetter, orderForest, restart } from "./forest.js";
import { clamp } from "./layout.js";
import type { Run } from "./run.js";
import type { Subject } from "./subject.js";
import { BETTER_TREE, type Block, countPairs, EXACT_TREE, sweepBlocks } from "./tiles.js";

/** How many times the pairs of one stage the next one looks at. */
const GROWTH = 5;
const LAST_GROWTH = 16;
/** The items in a group of the first stages. */
const FIRST_GROUP = 8;
/** A stage is skipped if the one after it would still find no more candidates per item than this. */
const FEW_CANDIDATES = 8;
const FEWEST_PARTED = 256;
const NEAR_SLOTS = 128;
/** Each round of sharpening reaches clusters nested one level deeper. */
const MOST_SHARPENINGS = 4;

/** Improves the forest of the edges in hand by all the stages but the last. Returns how many stages that took. */
export async function roughOut(
  run: Run,
  subject: Subject,
  end: number,
  sharpen?: () => Promise<boolean>,
): Promise<number> {
  const { size, split, ceiling, ranks } = run.constants;
  const { distinct } = subject;
  // Below a ceiling, or with one side small, a stage may find so little that later ones are not needed.
  const maySkip = ceiling < Infinity || split < size;
  // The tree may be rougher where the nearest neighbours, or a first part of the last stage, will soon improve it.
  const lastGrowth = LAST_GROWTH * (isLastStageParted(run) ? 2.5 : clamp(ranks / 2, 1, 4));
  const plan = planStages(
    split < size ? Math.min(distinct / FIRST_GROUP, split, size - split) : distinct / FIRST_GROUP,
    lastGrowth,
  );
  let seed = 0;
  let sharpenings = 0;
  await restart(run);
  do {
    let fewestGroups = Infinity;
    for (const [stage, groups] of plan.entries()) {
      if (maySkip && (plan[stage + 1] ?? 1) >= fewestGroups) continue;
      const after = Math.min(run.progress + (end * lastGrowth) / (2 * groups), end);
      const found = await sweepGroups(run, subject, groups, seed++, after, () => keepBetter(run, subject));
      await keepBetter(run, subject);
      await orderForest(run, run.arrays.edgeCount[0]);
      // Each pair is in one group by a chance of 1 in `groups`. To find none is unlikely where 3 are expected.
      fewestGroups = (groups * (found + 3)) / (FEW_CANDIDATES * distinct);
    }
  } while (sharpenings++ < MOST_SHARPENINGS && (await sharpen?.()));
  return seed;
}

/**
 * Random groups seldom bring the members of a small cell together, so the order has them scattered, and at the
 * heights between cells. A sweep of the slots that are near each other gathers them.
 */
export async function linkCells(run: Run, subject: Subject): Promise<void> {
  const thin = () => keepBetter(run, subject);
  const { classEnds } = run.arrays;
  function* blocks(): Generator<Block> {
    for (let end = 0, start = 0; start < subject.distinct; start = end) {
      end = classEnds[start];
      // The last slots are the worst linked, so blocks are counted from there.
      for (let last = end; last > start; last -= NEAR_SLOTS) {
        const first = Math.max(last - NEAR_SLOTS, start);
        yield [first, last, first, last];
      }
    }
  }
  run.kernels.deal(1, 0);
  await sweepBlocks(run, { goal: BETTER_TREE, blocks: blocks(), pairs: 1, end: run.progress, thin });
  await restart(run);
}

/** Whether the last stage has two parts. It pays where limits matter, and the order may change between the parts. */
export function isLastStageParted({ constants: { size, split, ceiling, ranks } }: Run): boolean {
  return size >= FEWEST_PARTED && split === size && ceiling === Infinity && ranks === 0;
}

/** Returns how many candidates it found, or Infinity if they did not fit. With bands, the seed also picks one. */
export async function sweepGroups(
  run: Run,
  { distinct, banding }: Subject,
  groups: number,
  seed: number,
  end: number,
  thin: () => Promise<void>,
): Promise<number> {
  const { size, bands } = run.constants;
  let before = run.arrays.edgeCount[0];
  if (banding) run.kernels.dealByBand(seed % bands, groups, seed);
  else run.kernels.deal(groups, seed);
  await sweepBlocks(run, {
    goal: groups === 1 ? EXACT_TREE : BETTER_TREE,
    blocks: blocksWithin(run, banding ? size : groups),
    pairs: (countPairs(run.constants, distinct) * (banding?.shares[seed % bands] ?? 1)) / groups,
    end,
    thin() {
      before = -Infinity;
      return thin();
    },
  });
  return run.arrays.edgeCount[0] - before;
}

/** The number of groups in each stage but the last. Two stages of the smallest groups link nearly all the items. */
function planStages(most: number, last: number): number[] {
  if (most < LAST_GROWTH) return [];
  if (most < last) return planStages(most, LAST_GROWTH);
  const steps = Math.max(1, Math.ceil(Math.log(most / last) / Math.log(GROWTH)));
  const later = Array.from({ length: steps }, (_, step) => most * (last / most) ** ((step + 1) / steps));
  return [most, most, ...later].map(Math.round);
}
