import { join } from "node:path";
import type { Bench } from "../bench.js";
import { trial } from "../trial.js";
import { WORKLOADS, type Workload } from "../workloads.js";
import { commandLine } from "./files.js";
import { type Match, type TargetCase, withTargets } from "./targets.js";

const { plane, space5, mid16, embeddings } = WORKLOADS;

/** What shared neighbours add to the search for as many. */
export const sharedNeighbours = withTargets(
  "shared-neighbours",
  "The command line with --cut hdbscan --min-size 15 and --shared-neighbours 30, beside the same with --min-samples 30.",
  Object.fromEntries(
    Object.entries({ plane, space5, mid16, embeddings }).map(([name, workload]): [string, TargetCase] => [
      name,
      [{ time: 1.5, spare: 1 }, (bench) => prepare(bench, workload)],
    ]),
  ),
);

async function prepare(bench: Bench, workload: Workload): Promise<Match> {
  const file = await bench.generate(workload);
  const path = join(bench.folder, "input.npy");
  await bench.prepare(trial("write-file", { file, path, format: "npy" }));
  const run = (flag: string) =>
    commandLine(bench, [
      path,
      "--metric",
      workload.metric,
      "--cut",
      "hdbscan",
      "--min-size",
      "15",
      flag,
      "30",
    ]);
  const [job, other] = [run("--shared-neighbours"), run("--min-samples")];
  return { shape: file, job, against: "--min-samples", other, isSameJob: false };
}
