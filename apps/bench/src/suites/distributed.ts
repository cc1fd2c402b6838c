import { median } from "d3-array";
import type { Suite } from "../bench.js";
import { onFleet } from "../fleet.js";
import { dimensions, duration, figure, megabytes } from "../format.js";
import { WORKLOADS } from "../workloads.js";

const CASES = {
  dense: { ...WORKLOADS.dense128, rows: 100_000 },
  streets: { kind: "gaussian", rows: 30_000, columns: 24, metric: "manhattan" },
  words: { kind: "words", rows: 3000, columns: 30, metric: "edit distance" },
} as const;

/** What it costs to go through Redis. */
export const distributed: Suite = {
  name: "distributed",
  description:
    "A local run on --threads, beside as many single-thread workers with a Redis on loopback, on the same cores.",
  cases: Object.keys(CASES),
  headings: ["Workload", "Shape", "Local", "Workers", "Ratio", "Jobs", "Median job", "Sent per job"],
  async *rows(bench) {
    for (const [name, workload] of Object.entries(CASES)) {
      if (!bench.wants(name)) continue;
      const job = { file: await bench.generate(workload), metric: workload.metric };
      const { result, jobSeconds, bytes } = await onFleet(bench.settings.threads, (url) =>
        bench.race(name, {
          local: bench.primlink(job),
          workers: bench.primlink({ ...job, bullmq: { url } }),
        }),
      );
      const [local, workers] = result;
      yield [
        name,
        dimensions(job.file),
        duration(local),
        duration(workers),
        figure(workers.seconds / local.seconds, "×"),
        figure(jobSeconds.length / workers.runs.length),
        figure(median(jobSeconds), " s"),
        megabytes(bytes / jobSeconds.length),
      ];
    }
  },
};
