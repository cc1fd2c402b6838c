import type { Suite } from "../bench.js";
import { dimensions, figure, megabytes, TIMING, timing } from "../format.js";
import { WORKLOADS } from "../workloads.js";

const { mid16, dense128, embeddings, profiles, bits } = WORKLOADS;
const words = { kind: "words", rows: 1000, columns: 40, metric: "edit distance" } as const;
const large = { ...dense128, rows: 50_000 };
const CASES = { mid16, dense128, embeddings, profiles, bits, large, words };

/** What more threads gain. */
export const threads: Suite = {
  name: "threads",
  description: "One thread beside several. The words are measured by the example plugin's edit distance.",
  cases: Object.keys(CASES),
  headings: ["Workload", "Shape", "Engine", "Threads", ...TIMING, "Speed-up", "Peak memory"],
  async *rows(bench) {
    const counts = [...new Set([1, bench.settings.threads])];
    for (const [name, workload] of Object.entries(CASES)) {
      if (!bench.wants(name)) continue;
      const file = await bench.generate(workload);
      const job = { file, metric: workload.metric, engine: workload === words ? "parallel" : "sweep" };
      const commands = counts.map((count) => [
        `threads ${count}`,
        bench.primlink({ ...job, threads: count }),
      ]);
      const standings = await bench.race(name, Object.fromEntries(commands));
      for (const [index, standing] of standings.entries()) {
        const speedUp = figure(standings[0].seconds / standing.seconds, "×");
        yield [
          name,
          dimensions(file),
          job.engine,
          `${counts[index]}`,
          ...timing(standing),
          speedUp,
          megabytes(standing.peakBytes),
        ];
      }
    }
  },
};
