import type { Bench, Suite } from "../bench.js";
import { figure, TIMING, timing } from "../format.js";
import { trial } from "../trial.js";
import type { CostlyJob } from "../trials/costly.js";
import { type Match, withTargets } from "./targets.js";
import { writeTexts } from "./text-targets.js";

interface CallTarget extends Pick<CostlyJob, "workload" | "rows" | "maxHeight"> {
  /** The most calls, as a percentage of the pairs or for each item, and the most batches. */
  readonly percent?: number;
  readonly perItem?: number;
  readonly batches?: number;
}

const CALL_TARGETS: Record<string, CallTarget> = {
  series: { workload: "series", rows: 4000, percent: 4 },
  "series-1": { workload: "series", rows: 4000, maxHeight: 1, percent: 1.5 },
  amplicons: { workload: "amplicons", rows: 4000, percent: 10 },
  "amplicons-3": { workload: "amplicons", rows: 4000, maxHeight: 3, percent: 2.5 },
  places: { workload: "places", rows: 5000, perItem: 4, batches: 100 },
};

async function prepare(bench: Bench, { workload, rows, maxHeight }: CallTarget): Promise<CostlyJob> {
  const { seed, scale, threads } = bench.settings;
  const name = workload === "amplicons" ? "amplicons.txt" : "series.csv";
  const input =
    workload === "places" ? { rows: Math.ceil(scale * rows) } : await writeTexts(bench, { name, rows });
  return { ...input, workload, maxHeight, seed, threads };
}

/** How few pairs a costly metric measures. */
export const calls: Suite = {
  name: "calls",
  description:
    "The pairs that a costly metric measures: time warping with Keogh's bound, edit distance with only the triangle inequality, and an asynchronous road that is 1 to 1.3 times the straight line. A number in a name is a ceiling.",
  cases: Object.keys(CALL_TARGETS),
  headings: [
    "Workload",
    "Items",
    "Calls",
    "Of the pairs",
    "Per item",
    "Batches",
    ...TIMING,
    "At most",
    "Met",
  ],
  async *rows(bench) {
    for (const [name, target] of Object.entries(CALL_TARGETS)) {
      if (!bench.wants(name)) continue;
      const job = await prepare(bench, target);
      const [standing] = await bench.race(name, { primlink: trial("costly", job) });
      const { calls = NaN, batches = NaN } = standing.findings;
      const found = {
        percent: (200 * calls) / (job.rows * (job.rows - 1)),
        perItem: calls / job.rows,
        batches,
      };
      const isMet = (["percent", "perItem", "batches"] as const).every(
        (key) => found[key] <= (target[key] ?? Infinity),
      );
      yield [
        ...[
          name,
          figure(job.rows),
          calls.toLocaleString("en"),
          figure(found.percent, "%"),
          figure(found.perItem),
        ],
        ...[figure(batches || undefined), ...timing(standing)],
        target.percent ? `${target.percent}%` : `${target.perItem} per item; ${target.batches} batches`,
        isMet ? "yes" : "no",
      ];
    }
  },
};

function beside(
  target: CallTarget,
  against: string,
  changes: Partial<CostlyJob>,
): (bench: Bench) => Promise<Match> {
  return async (bench) => {
    const job = await prepare(bench, target);
    const other = trial("costly", { ...job, ...changes });
    return {
      shape: { rows: job.rows, columns: 128 },
      job: trial("costly", job),
      against,
      other,
      isSameJob: true,
    };
  };
}

/** What the search by bounds costs. */
export const costly = withTargets(
  "costly",
  "Time warping on all threads beside one; and a slow metric with a bound that prunes nothing, beside the same with none.",
  {
    "series-threads": [{ time: 1 / 1.6 }, beside(CALL_TARGETS.series, "one thread", { threads: 1 })],
    "useless-bound": [
      { time: 1.1 },
      beside({ workload: "useless bound", rows: 1500 }, "parallel", { workload: "no bound" }),
    ],
  },
);
