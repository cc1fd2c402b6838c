import { join } from "node:path";
import type { Suite } from "../bench.js";
import { dimensions, megabytes, TIMING, timing } from "../format.js";
import { trial } from "../trial.js";
import { RECORDS } from "../workloads.js";
import { commandLine } from "./files.js";

const OUTBREAKS = "max(haversine(lat, lon) / 30, days(onset) / 14, 1000 * category(kind))";

const CASES = {
  outbreaks: [OUTBREAKS, "--height", "1"],
  "outbreaks-whole": [OUTBREAKS, "--k", "12"],
  sum: ["haversine(lat, lon) / 10 + days(onset) / 7 + category(kind)", "--k", "10"],
  gower: ["gower", "--k", "12"],
};

/** Composed metrics as a user of the command line meets them. */
export const expressions: Suite = {
  name: "expressions",
  description:
    "The command line from a CSV of places, dates and kinds to its clusters. A cut by height sets a ceiling, and one by k needs the whole tree.",
  cases: Object.keys(CASES),
  headings: ["Workload", "Shape", "--metric", "Cut", ...TIMING, "Peak memory"],
  async *rows(bench) {
    const wanted = Object.entries(CASES).filter(([name]) => bench.wants(name));
    if (wanted.length === 0) return;
    const file = await bench.generate(RECORDS);
    const path = join(bench.folder, "records.csv");
    await bench.prepare(trial("write-file", { file, path, format: "records" }));
    for (const [name, [metric, ...cut]] of wanted) {
      const [standing] = await bench.race(name, {
        primlink: commandLine(bench, [path, "--metric", metric, ...cut]),
      });
      const flags = [metric, cut.join(" ")].map((text) => `\`${text}\``);
      yield [name, dimensions(file), ...flags, ...timing(standing), megabytes(standing.peakBytes)];
    }
  },
};
