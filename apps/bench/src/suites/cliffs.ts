import type { Suite } from "../bench.js";
import type { Kind } from "../data/kinds.js";
import { dimensions, figure, megabytes, TIMING, timing } from "../format.js";
import type { ClusterJob } from "../trials/cluster.js";

const POINTS: Kind[] = ["outliers", "islands", "lattice", "duplicates", "one-hot", "sorted", "scales"];

const SHAPES: { rows: number; columns: number; kinds: Kind[] }[] = [
  { rows: 300_000, columns: 3, kinds: POINTS },
  { rows: 20_000, columns: 128, kinds: POINTS },
  // With as many columns as rows, no two one-hot rows are duplicates and every distance is the same.
  { rows: 2000, columns: 2000, kinds: ["one-hot"] },
  { rows: 1000, columns: 1000, kinds: ["near-ties"] },
  { rows: 5000, columns: 3000, kinds: ["profiles", "missing"] },
];

const METRICS: Partial<Record<Kind, ClusterJob["metric"]>> = {
  profiles: "hamming",
  missing: "hamming with missing",
};

/** A run this many times slower than Gaussian data has shown its cliff. */
const CUT_OFF = 20;

/** Whether any kind of data is much slower than the usual. */
export const cliffs: Suite = {
  name: "cliffs",
  description: "Awkward data beside Gaussian data of the same shape.",
  cases: [...new Set(SHAPES.flatMap(({ kinds }) => kinds))],
  headings: ["Shape", "Data", "Engine", ...TIMING, "Time ÷ Gaussian", "Peak memory"],
  async *rows(bench) {
    for (const { kinds, ...shape } of SHAPES) {
      const wanted = kinds.filter((kind) => bench.wants(kind));
      if (wanted.length === 0) continue;
      let usual = Number.NaN;
      for (const kind of ["gaussian" as const, ...wanted]) {
        const file = await bench.generate({ kind, ...shape });
        const command = bench.primlink({ file, metric: METRICS[kind] ?? "euclidean" });
        const [standing] = await bench.race(
          dimensions(file),
          { [kind]: command },
          CUT_OFF * usual || Infinity,
        );
        if (kind === "gaussian") usual = standing.seconds;
        const ratio = figure(standing.seconds / usual, "×");
        yield [
          dimensions(file),
          kind,
          standing.findings.engine ?? "",
          ...timing(standing),
          ratio,
          megabytes(standing.peakBytes),
        ];
      }
    }
  },
};
