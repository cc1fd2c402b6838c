import { readFileSync } from "node:fs";
import { bindItems, type Problem, spanningTree } from "@primlink/core";
import { fsum, median } from "d3-array";
import * as library from "primlink";
import { loadPlugins } from "primlink/plugins";
import type { DataFile } from "../data/file.js";
import type { Findings, Time } from "../findings.js";
import { METRICS, TEXT_METRICS } from "../metrics.js";

/** A table or lines of text, with a metric for them. */
export type Input =
  | { readonly file: DataFile; readonly metric: keyof typeof METRICS }
  | { readonly lines: string; readonly metric: keyof typeof TEXT_METRICS };

/** What else is asked of an engine. */
export interface Variant {
  readonly minSamples?: number;
  readonly maxHeight?: number;
  /** As in growing, only the pairs between this share of the items and the rest are wanted. */
  readonly newShare?: number;
}

/** Binds some items and spans them, and then asks every bundled engine what it would have cost. */
export async function run(job: Input & Variant & { threads: number; engine?: string }, time: Time): Findings {
  const { minSamples, maxHeight, newShare, threads, engine } = job;
  const [items, metric] =
    "file" in job
      ? await METRICS[job.metric](library, job.file, "arrays")
      : [readFileSync(job.lines, "utf8").trimEnd().split("\n"), TEXT_METRICS[job.metric](library)];
  const engines = (await loadPlugins([])).flatMap(({ engines = [] }) => engines.map((create) => create()));
  let problem!: Problem;
  const tree = await time(() => {
    problem = bindItems(items as never[], { metric, minSamples, maxHeight }).problem;
    if (newShare) problem = { ...problem, split: Math.floor((1 - newShare) * problem.dissimilarity.size) };
    return spanningTree(problem, { engines, engine, threads });
  });
  const heights = tree.heights.filter(Number.isFinite);
  return {
    engine: tree.engine,
    // Across a split, an engine may take other pairs too.
    sums: newShare ? {} : { heights: fsum(heights) },
    medianHeight: median(heights),
    estimates: Object.fromEntries(engines.map(({ name, cost }) => [name, cost(problem)])),
  };
}
