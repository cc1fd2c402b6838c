import type { Suite } from "../bench.js";
import { sizeOf } from "../data/file.js";
import { dimensions, figure, megabytes, TIMING, timing } from "../format.js";
import { WORKLOADS } from "../workloads.js";

const CASES = ["plane", "embeddings"] as const;

/** How time and memory grow. */
export const growth: Suite = {
  name: "growth",
  description: "Two workloads at ten times their rows. Quadratic growth would be 100×.",
  cases: CASES,
  headings: ["Workload", "Shape", ...TIMING, "Growth", "Peak memory", "Peak ÷ input"],
  async *rows(bench) {
    for (const name of CASES.filter((name) => bench.wants(name))) {
      const workload = WORKLOADS[name];
      let before = Number.NaN;
      for (const factor of [1, 10]) {
        const file = await bench.generate({ ...workload, rows: factor * workload.rows });
        const [standing] = await bench.race(name, {
          [dimensions(file)]: bench.primlink({ file, metric: workload.metric }),
        });
        const { seconds, peakBytes } = standing;
        const memory = [megabytes(peakBytes), figure(peakBytes / sizeOf(file), "×")];
        yield [name, dimensions(file), ...timing(standing), figure(seconds / before, "×"), ...memory];
        before = seconds;
      }
    }
  },
};
