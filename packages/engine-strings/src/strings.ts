import {
  defineEngine,
  type Edges,
  type NeighbourQuery,
  PrimlinkError,
  type Problem,
  type RunContext,
  type SpanningTree,
} from "@primlink/core";
import { joinPieces } from "@primlink/threads/blocks";
import { spanCandidates } from "./candidates.js";
import { choosePlan, type Plan } from "./cost.js";
import { findNearest, readNeighbours } from "./nearest.js";
import { type Run, withRun } from "./run.js";
import { span } from "./span.js";
import { type StringsGeometry, toGaps } from "./subject.js";

/** The engine for edit distance and Jaro-Winkler, and under a ceiling for sums and maxima that hold one of them. */
export const strings = defineEngine({
  name: "strings",
  description: "An index of pieces and SIMD bit vectors, for levenshtein and jaroWinkler",
  create: () => ({
    heeds: ["minSamples", "cores"],
    cost: (problem) => choosePlan(problem)?.cost,
    run,
    neighbours,
  }),
});

async function run(problem: Problem, context: RunContext): Promise<SpanningTree> {
  const { dissimilarity, minSamples = 0, maxHeight } = problem;
  const { size } = dissimilarity;
  const { geometry, isExact, widest, seconds } = choosePlan(problem) as Plan;
  // The cores need every pair.
  const split = minSamples ? size : (problem.split ?? size);
  const setting = { geometry, seconds, split, ranks: minSamples };
  // Copies may differ in other parts, so those on two sides of a split must both be searched for.
  if (!isExact)
    return withRun({ ...setting, border: split }, context, (run) => spanCandidates(run, problem, widest));

  const given = problem.cores && toGaps(problem.cores.heights, geometry.heightAt as (gap: number) => number);
  const { forest, cores } = await withRun({ ...setting, cores: given }, context, async (run) => {
    const found = minSamples ? await findCores(run, problem, widest) : undefined;
    const gaps = found?.gaps ?? given ?? new Float64Array(size);
    return { forest: await span(run, gaps, widest, [found ? 0.5 : 0, 1]), cores: found?.heights };
  });
  const measured = inHeights(forest, problem, geometry, cores ?? problem.cores?.heights);
  const isWhole = maxHeight !== undefined || forest.from.length === size - 1;
  return { ...(isWhole ? measured : await joinPieces(size, measured, context)), cores };
}

async function findCores(run: Run, { dissimilarity: { distance } }: Problem, widest: number) {
  const { geometry, constants, kernels } = run;
  const rows = await findNearest(run, 0, widest, [0, 0.5]);
  const gaps = Float64Array.from(rows, (row) => kernels.lastHeight(row));
  if (distance === geometry.gapOf) return { gaps, heights: gaps };
  const others = readNeighbours(run, rows, 0, [constants.ranks - 1, constants.ranks - 1]);
  const heights = gaps.map((gap, item) =>
    others[item] < 0 ? Infinity : confirm(distance(item, others[item]), gap, geometry),
  );
  return { gaps, heights };
}

function inHeights(
  forest: Edges,
  { dissimilarity: { distance } }: Problem,
  geometry: StringsGeometry,
  cores: Float64Array | undefined,
): Edges {
  if (distance === geometry.gapOf) return forest;
  const { from, to } = forest;
  const heights = forest.heights.map((gap, e) => {
    const height = Math.max(distance(from[e], to[e]), cores?.[from[e]] ?? 0, cores?.[to[e]] ?? 0);
    // A given core may be a height that no gap has.
    return height === cores?.[from[e]] || height === cores?.[to[e]] ? height : confirm(height, gap, geometry);
  });
  return { from, to, heights };
}

/** A metric may borrow these strings and add to a few distances. If it adds to none of the tree's, the tree is right. */
function confirm(height: number, gap: number, { heightAt }: StringsGeometry): number {
  if (!heightAt || !(height > heightAt(gap) * (1 + 1e-9))) return height;
  const message = "Some of the metric's distances are not those of its strings. Test it with metricSuite.";
  throw new PrimlinkError("CANNOT_RUN", message);
}

async function neighbours(
  problem: Problem,
  { ranks, from }: NeighbourQuery,
  context: RunContext,
): Promise<Int32Array> {
  const { dissimilarity } = problem;
  const { size, distance } = dissimilarity;
  const { geometry, seconds } = choosePlan({ dissimilarity, split: from }) as Plan;
  if (from === size) return new Int32Array(0);
  const setting = { geometry, seconds, split: from ?? size, ranks: Math.min(ranks[1] + 1, size) };
  return withRun(setting, context, async (run) => {
    const rows = await findNearest(run, from ?? 0, Infinity, [0, 1]);
    const found = readNeighbours(run, rows, from ?? 0, ranks);
    for (let slot = 0; distance !== geometry.gapOf && slot < found.length; slot++) {
      const [item, other] = [(from ?? 0) + Math.floor(slot / (ranks[1] - ranks[0] + 1)), found[slot]];
      if (other >= 0) confirm(distance(item, other), geometry.gapOf(item, other), geometry);
    }
    return found;
  });
}
