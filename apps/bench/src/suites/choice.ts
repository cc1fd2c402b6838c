import { min, sort } from "d3-array";
import type { Bench, Suite } from "../bench.js";
import type { DataFile } from "../data/file.js";
import { dimensions, duration, figure } from "../format.js";
import type { Standing } from "../standing.js";

const ENGINES = ["prim", "kdtree", "sweep"];
const KINDS = ["gaussian", "flat"] as const;

/** Whether `cluster` picks the fastest engine. */
export const choice: Suite = {
  name: "choice",
  description:
    "The automatic choice beside each engine, which is cut off once it has lost. Flat data has three intrinsic dimensions. A series ends where no engine finishes.",
  cases: KINDS,
  headings: ["Data", "Shape", "Chosen", ...ENGINES, "Chosen ÷ best"],
  async *rows(bench) {
    for (const kind of KINDS.filter((name) => bench.wants(name))) {
      const widths = sort(bench.settings.columns).filter((columns) => kind !== "flat" || columns > 3);
      for (const rows of bench.settings.rows) {
        for (const columns of widths) {
          const file = await bench.generate({ kind, rows, columns });
          const { chosen, standings } = await raceEngines(bench, `${kind} ${dimensions(file)}`, file);
          const best = min(standings, ({ seconds }) => seconds);
          const ratio = figure(chosen.seconds / (best ?? Number.NaN), "×");
          yield [
            kind,
            dimensions(file),
            chosen.findings.engine ?? duration(chosen),
            ...standings.map(duration),
            ratio,
          ];
          if (best === undefined) break;
        }
      }
    }
  },
};

async function raceEngines(bench: Bench, title: string, file: DataFile) {
  const { patience } = bench.settings;
  const run = async (engine: string | undefined, limit: number) => {
    const command = bench.primlink({ file, metric: "euclidean", engine });
    return (await bench.race(title, { [engine ?? "automatic"]: command }, limit))[0];
  };
  const chosen = await run(undefined, patience);
  const standings: Standing[] = [];
  for (const engine of ENGINES) {
    // The margin keeps one slow run from stopping an engine whose median would have won.
    standings.push(
      engine === chosen.findings.engine ? chosen : await run(engine, 1.2 * chosen.seconds || patience),
    );
  }
  bench.compare(title, [chosen, ...standings]);
  return { chosen, standings };
}
