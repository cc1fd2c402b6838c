import type { RunContext, SpanningTree } from "@primlink/core";
import { collapseCopies } from "./duplicates.js";
import type { SweepTeam } from "./layout.js";
import type { StoredRows } from "./rows.js";
import { cutTiles } from "./tiles.js";

/** How many times the pairs of one stage the next one looks at. */
const GROWTH = 5;
const LAST_GROWTH = 16;
/** Each round of sharpening reaches clusters nested one level deeper. */
const MOST_SHARPENINGS = 4;

/**
 * Finds the tree in stages. Each deals the items into random groups, larger every time, and sweeps the pairs
 * within each group for those that beat the tree so far. A tree from a share p of the pairs is beaten by about
 * n/p of them (Karger, Klein and Tarjan, 1995), so no stage finds more than a few candidates per item. The
 * last stage has one group, and so sees every pair. Only it has to be exact.
 */
export async function span(team: SweepTeam, rows: StoredRows, context: RunContext): Promise<SpanningTree> {
  const { kernels, arrays, constants } = team;
  const distinct = collapseCopies(team, rows.areIdentical);
  const sides = Math.min(constants.split, constants.size - constants.split) / constants.size;
  const allPairs = distinct ** 2 * (sides > 0 ? sides * (1 - sides) : 1 / 2);
  let progress = 0;
  let seed = 0;

  /** Keeps only the minimum forest, taking each edge at its upper bound. */
  const thin = () => kernels.keepForest(kernels.chooseForest());

  /** Measures every edge that might be in the minimum forest, and keeps that forest. */
  const thinExactly = async () => {
    if (!rows.measure) return thin();
    const { from, to, lows, highs, edgeCount, maxima } = arrays;
    const heights = maxima.slice(0, constants.size);
    kernels.orderForest(kernels.chooseForest());
    kernels.keepContenders();
    for (let e = 0; e < edgeCount[0]; e++) {
      if (lows[e] < highs[e]) lows[e] = highs[e] = rows.measure(from[e], to[e]);
      if (e % 256 === 0) await context.checkpoint(progress);
    }
    thin();
    // The stage may have more tiles to go, and they need the bounds that it began with.
    maxima.set(heights);
    kernels.tabulateBounds();
  };

  const sweepGroups = async (groups: number) => {
    const isFinal = groups === 1;
    const onPause = isFinal ? thinExactly : thin;
    const end = isFinal ? 0.99 : progress + 1 / (2 * groups);
    const perPair = ((end - progress) * groups) / allPairs;
    kernels.deal(groups, seed++);
    for (const { count, pairs } of cutTiles(team, groups)) {
      const after = Math.min(progress + pairs * perPair, end);
      await team.share("sweepTile", count, { args: [Number(isFinal)], progress: [progress, after], onPause });
      progress = after;
    }
    await onPause();
  };

  thin();
  kernels.orderForest(arrays.edgeCount[0]);
  let sharpenings = 0;
  do {
    for (const groups of planStages(distinct)) {
      await sweepGroups(groups);
      kernels.orderForest(arrays.edgeCount[0]);
    }
  } while (sharpenings++ < MOST_SHARPENINGS && (await rows.sharpen?.(progress)));
  await sweepGroups(1);
  return { from: arrays.from.slice(0, constants.size - 1), to: arrays.to.slice(0, constants.size - 1) };
}

/** The number of groups in each stage but the last. Two stages of groups of three link nearly all the items. */
function planStages(items: number): number[] {
  const most = items / 3;
  if (most < LAST_GROWTH) return [];
  const steps = Math.max(1, Math.ceil(Math.log(most / LAST_GROWTH) / Math.log(GROWTH)));
  const later = Array.from(
    { length: steps },
    (_, step) => most * (LAST_GROWTH / most) ** ((step + 1) / steps),
  );
  return [most, most, ...later].map(Math.round);
}
