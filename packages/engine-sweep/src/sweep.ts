import { type Dissimilarity, defineEngine, type Problem } from "@primlink/core";
import { hasWebAssembly, withTeam } from "@primlink/threads";
import { codeRows } from "./codes.js";
import { program } from "./kernels.generated.js";
import { layOut, type SweepTeam } from "./layout.js";
import { pointRows } from "./points.js";
import type { Rows } from "./rows.js";
import { span } from "./span.js";

/** The engine for points in many dimensions, for codes and for bits: a SIMD sweep over all pairs. */
export const sweep = defineEngine({
  name: "sweep",
  description: "A SIMD sweep over all pairs, for points in many dimensions and for codes",
  create: () => ({
    cost(problem) {
      const rows = hasWebAssembly() ? rowsOf(problem.dissimilarity) : undefined;
      return rows && estimateSeconds(problem, rows);
    },
    run(problem, context) {
      const rows = rowsOf(problem.dissimilarity) as Rows;
      const { size } = problem.dissimilarity;
      const assignment = {
        program,
        layOut: (threads: number) => layOut(size, problem.split ?? size, rows.format, threads),
        seconds: estimateSeconds(problem, rows),
      };
      return withTeam(assignment, context, async (team: SweepTeam) =>
        span(team, await rows.store(team, context.describe), context),
      );
    },
  }),
});

function rowsOf({ geometry }: Dissimilarity): Rows | undefined {
  if (geometry?.kind === "points") return pointRows(geometry);
  return geometry?.kind === "codes" || geometry?.kind === "bits" ? codeRows(geometry) : undefined;
}

function estimateSeconds(
  { dissimilarity: { size }, split }: Problem,
  { format, secondsPerPair }: Rows,
): number {
  const pairs = split === undefined ? size ** 2 / 2 : split * (size - split);
  return 0.02 + size * (7e-6 + format.stagedWords * 10e-9) + pairs * secondsPerPair;
}
