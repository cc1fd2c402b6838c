import {
  type Cores,
  checkDistance,
  type Dissimilarity,
  defineEngine,
  type NeighbourQuery,
  type Problem,
  type RunContext,
  widestGap,
} from "@primlink/core";
import { withTeam } from "@primlink/threads";
import { codeRows } from "./codes/codes.js";
import { estimateSeconds, shouldGoByRows } from "./cost.js";
import { findOriginals } from "./duplicates.js";
import { floorRows, secondsForUnpruned } from "./floors/floors.js";
import type { Task } from "./format.js";
import { program, relaxed } from "./kernels.generated.js";
import { layOut, type SweepTeam } from "./layout.js";
import { answer } from "./neighbours.js";
import { pointRows } from "./points/points.js";
import type { Rows } from "./rows.js";
import { Run } from "./run.js";
import { span } from "./span.js";
import type { Subject } from "./subject.js";

/** The engine for many dimensions: a SIMD sweep over all pairs of points, codes, bits or sets, or under a floor. */
export const sweep = defineEngine({
  name: "sweep",
  description: "A SIMD sweep over all pairs, for many dimensions and for codes and sets",
  create: () => ({
    heeds: ["minSamples", "cores"],
    cost(problem) {
      const rows = rowsOf(problem.dissimilarity);
      if (!rows || (problem.cores && !gapsOf(problem.cores, problem.dissimilarity))) return undefined;
      return estimateSeconds(toSpan(problem), rows) + secondsForUnpruned(problem);
    },
    run: (problem, context) =>
      withSubject(problem, toSpan(problem), context, (run, subject) => span(run, subject, problem.cores)),
    neighbours({ dissimilarity }, query, context) {
      const { size } = dissimilarity;
      const { from, ranks } = query;
      if (from === 0 || from === size)
        return new Int32Array((size - from) * (ranks[1] - ranks[0] + 1)).fill(-1);
      return withSubject({ dissimilarity }, toSearch(size, query), context, (run, subject) =>
        answer(run, subject, query),
      );
    },
  }),
});

function rowsOf(dissimilarity: Dissimilarity): Rows | undefined {
  const { geometry } = dissimilarity;
  if (geometry?.kind === "points") return pointRows(geometry, dissimilarity.size);
  if (geometry?.kind === "floor") return floorRows(geometry, dissimilarity);
  const isCodes = geometry?.kind === "codes" || geometry?.kind === "bits" || geometry?.kind === "sets";
  return isCodes ? codeRows(geometry) : undefined;
}

/** Under a floor, gaps are heights. */
function gapsOf(cores: Cores, { geometry }: Dissimilarity): Float64Array | undefined {
  return geometry?.kind === "floor" ? cores.heights : cores.gaps;
}

function toSpan({ dissimilarity, split, maxHeight, minSamples = 1, cores }: Problem): Task {
  const { size, geometry } = dissimilarity;
  const widest = geometry?.kind === "floor" ? (maxHeight ?? Infinity) : widestGap(geometry, maxHeight);
  return {
    size,
    // The cores need every pair.
    split: minSamples > 1 || !split ? size : split,
    ceiling: widest + Math.max(widest * Number.EPSILON, Number.MIN_VALUE),
    hasCores: Number(minSamples > 1 || cores !== undefined),
    ranks: minSamples - 1,
    firstQuery: 0,
    goesByRows: Number(shouldGoByRows(size, minSamples - 1, rowsOf(dissimilarity) as Rows)),
  };
}

function toSearch(size: number, { ranks: [, last], from }: NeighbourQuery): Task {
  const ranks = Math.min(last, size);
  return {
    size,
    split: from ?? size,
    ceiling: Infinity,
    hasCores: 0,
    ranks,
    firstQuery: from ?? 0,
    goesByRows: 0,
  };
}

/** Sets up a team, stores the items, and lends both to `work`. */
async function withSubject<Result>(
  { dissimilarity, cores }: Problem,
  task: Task,
  context: RunContext,
  work: (run: Run, subject: Subject) => Promise<Result>,
): Promise<Result> {
  const unstored = rowsOf(dissimilarity) as Rows;
  const format = await unstored.findFormat(() => context.checkpoint(0));
  const seconds = estimateSeconds(task, unstored);
  const needsRelaxed = format.dimensions > 0 && format.sketchWords > 0;
  const distance = (a: number, b: number) =>
    checkDistance(dissimilarity.distance(a, b), a, b, context.describe);
  const assignment = {
    program: needsRelaxed ? { ...program, shared: relaxed } : program,
    layOut: (threads: number) => layOut(task, format, threads),
    seconds,
    // Adding 0 turns −0 into 0, since the kernels compare gaps by their bits.
    calls: { measure: (a: number, b: number) => distance(a, b) + 0 },
  };
  return withTeam(assignment, context, async (team: SweepTeam) => {
    const run = new Run(team, context);
    const { coreGaps } = run.arrays;
    if (cores) coreGaps.set(gapsOf(cores, dissimilarity) as Float64Array);
    const rows = await unstored.store(run);
    const distinct = await findOriginals(
      run,
      (a, b) => coreGaps[a] === coreGaps[b] && rows.areIdentical(a, b),
    );
    return work(run, { rows, distinct, distance });
  });
}
