import { join } from "node:path";
import type { Suite } from "../bench.js";
import { sizeOf } from "../data/file.js";
import { dimensions, figure, megabytes, TIMING, timing } from "../format.js";
import { trial } from "../trial.js";

const CASES = { wide: { rows: 400_000, columns: 64 }, narrow: { rows: 2_000_000, columns: 4 } };

/** How fast a large file is read, and in how much memory. */
export const csv: Suite = {
  name: "csv",
  description: "Reading a labelled table of numbers from a file that was just written.",
  cases: Object.keys(CASES),
  headings: ["Table", "Shape", "File", ...TIMING, "Speed", "Its numbers", "Peak memory"],
  async *rows(bench) {
    for (const [name, shape] of Object.entries(CASES)) {
      if (!bench.wants(name)) continue;
      const file = await bench.generate({ kind: "gaussian", ...shape });
      const path = join(bench.folder, "table.csv");
      const written = await bench.prepare(trial("write-file", { file, path, format: "csv" }));
      const [standing] = await bench.race(name, { read: trial("read-table", { path }) });
      bench.compare(name, [{ name: "the writer", runs: [written] }, standing]);
      const { bytes = Number.NaN } = standing.findings;
      const speed = figure(bytes / 1e6 / standing.seconds, " MB/s");
      const memory = [sizeOf(file), standing.peakBytes].map(megabytes);
      yield [name, dimensions(file), megabytes(bytes), ...timing(standing), speed, ...memory];
    }
  },
};
