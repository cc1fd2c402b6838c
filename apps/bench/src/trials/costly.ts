import { readFileSync } from "node:fs";
import { bindItems, type Costly, spanningTree } from "@primlink/core";
import { fsum } from "d3-array";
import { byBounds, costly, levenshtein, type Metric, parallel } from "primlink";
import { timeWarping } from "primlink-plugin-time-warping";
import { crossGap } from "../cross-gap.js";
import { createDraw } from "../data/draw.js";
import type { Findings, Time } from "../findings.js";

/** What to span under a costly metric. Places are drawn here, and the rest is read from a file of text. */
export interface CostlyJob {
  readonly workload: keyof typeof WORKLOADS;
  readonly path?: string;
  readonly rows: number;
  readonly seed: number;
  readonly threads: number;
  readonly maxHeight?: number;
}

type Setting = [items: readonly unknown[], metric: Metric<never>];

const readLines = ({ path }: CostlyJob) =>
  readFileSync(path as string, "utf8")
    .trimEnd()
    .split("\n");
const readSeries = (job: CostlyJob) =>
  readLines(job).map((line) => Float64Array.from(line.split(","), Number));
let batches = 0;

const WORKLOADS = {
  series: (job): Setting => [readSeries(job), timeWarping()],
  /** The banded distance of `levenshtein`, with none of its bounds. */
  amplicons(job): Setting {
    const texts = readLines(job);
    const [{ measure }] = (levenshtein().bind(texts, String).costly as Costly).parts;
    return [[...texts.keys()], costly({ distance: measure, triangle: true })];
  },
  /** A road is 1 to 1.3 times the straight line. */
  places({ rows, seed }): Setting {
    const { uniform } = createDraw(seed);
    const places = Array.from({ length: rows }, () => ({ x: uniform(), y: uniform(), twist: uniform() }));
    type Place = (typeof places)[number];
    const line = (a: Place, b: Place) => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
    const distances = async (pairs: [Place, Place][]) => {
      batches++;
      return pairs.map(([a, b]) => line(a, b) * (1 + 0.3 * ((a.twist + b.twist) % 1)));
    };
    return [places, costly({ distances, atLeast: line })];
  },
  "useless bound": (job): Setting => [readSeries(job), crossGap({ bounded: true })],
  "no bound": (job): Setting => [readSeries(job), crossGap()],
} satisfies Record<string, (job: CostlyJob) => Setting>;

/** Spans a workload, and counts the calls on all threads. */
export async function run(job: CostlyJob, time: Time): Findings {
  const [items, metric] = WORKLOADS[job.workload](job);
  const { problem } = bindItems(items as never[], { metric, maxHeight: job.maxHeight });
  const options = { engines: [byBounds(), parallel()], threads: job.threads };
  const { engine, heights } = await time(() => spanningTree(problem, options));
  return {
    engine,
    sums: { heights: fsum(heights) },
    calls: problem.dissimilarity.costly?.parts[0].countCalls(),
    batches,
  };
}
