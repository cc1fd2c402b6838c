import type { Suite } from "../bench.js";
import { sizeOf } from "../data/file.js";
import { dimensions, figure, megabytes, TIMING, timing } from "../format.js";
import { WORKLOADS, type Workload } from "../workloads.js";

const { plane, embeddings, profiles } = WORKLOADS;

const CASES: Record<string, Workload & { readonly maxHeight?: number }> = {
  plane,
  embeddings,
  "embeddings-ceiling": { ...embeddings, rows: 100_000, maxHeight: 0.05 },
  "profiles-ceiling": { ...profiles, rows: 25_000, maxHeight: 15 },
};

/** How time and memory grow. */
export const growth: Suite = {
  name: "growth",
  description:
    "Workloads at ten times their rows. Quadratic growth would be 100×. The ceiling is 0.05 for embeddings, and 15 for profiles.",
  cases: Object.keys(CASES),
  headings: ["Workload", "Shape", ...TIMING, "Growth", "Peak memory", "Peak ÷ input"],
  async *rows(bench) {
    for (const [name, workload] of Object.entries(CASES)) {
      if (!bench.wants(name)) continue;
      let before = Number.NaN;
      for (const factor of [1, 10]) {
        const file = await bench.generate({ ...workload, rows: factor * workload.rows });
        const [standing] = await bench.race(name, {
          [dimensions(file)]: bench.primlink({ ...workload, file }),
        });
        const { seconds, peakBytes } = standing;
        const memory = [megabytes(peakBytes), figure(peakBytes / sizeOf(file), "×")];
        yield [name, dimensions(file), ...timing(standing), figure(seconds / before, "×"), ...memory];
        before = seconds;
      }
    }
  },
};
