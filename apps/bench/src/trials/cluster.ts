import { fsum } from "d3-array";
import type { Dendrogram } from "primlink";
import { importLibrary } from "../checkout.js";
import type { DataFile } from "../data/file.js";
import type { Findings, Time } from "../findings.js";
import type { RowForm } from "../manhattan.js";
import { METRICS } from "../metrics.js";

/** What to cluster, and how. */
export interface ClusterJob {
  readonly file: DataFile;
  readonly metric: keyof typeof METRICS;
  /** For the Manhattan callback. */
  readonly form?: RowForm;
  readonly threads: number;
  readonly engine?: string;
  /** The options of the distributed engine, which then runs. */
  readonly bullmq?: { readonly url: string; readonly blockSize?: number };
  readonly minSamples?: number;
  /** With this, the job is the whole of HDBSCAN*. */
  readonly minSize?: number;
  /** Only the heights up to it are summed. */
  readonly maxHeight?: number;
  /** The checkout of the last release, to run in place of this one. */
  readonly release?: string;
}

/** Clusters with primlink, from items in memory to the finished dendrogram. */
export async function run(job: ClusterJob, time: Time): Findings {
  const { file, form = "arrays", threads, minSamples, minSize, maxHeight, release } = job;
  const library = await importLibrary(release);
  const [given, metric] = await METRICS[job.metric](library, file, form);
  const engine = job.bullmq ? (await import("@primlink/engine-bullmq")).bullmq(job.bullmq) : job.engine;
  const items = given as never[];
  const options = { metric, threads, engine, minSamples, maxHeight };
  const { tree } = await time(async () => {
    if (minSize) return library.hdbscan(items, { ...options, minSize });
    const tree = await library.cluster(items, options);
    // The nodes are worked out when they are first asked for, and that is part of the job.
    return { tree, root: tree.root };
  });
  const heights = fsum(tree.heights, (height) => (height <= (maxHeight ?? Number.MAX_VALUE) ? height : 0));
  return { engine: tree.engine, sums: maxHeight ? { heights } : { heights, nearest: sumNearest(tree) } };
}

/** An item's shortest edge leads to its nearest neighbour, so a k-d tree can check this sum where no peer could cluster. */
function sumNearest({ size, order, heights, attachedTo }: Dendrogram): number {
  const nearest = new Float64Array(size).fill(Infinity);
  for (let position = 1; position < size; position++) {
    for (const item of [order[position], attachedTo[position]]) {
      nearest[item] = Math.min(nearest[item], heights[position]);
    }
  }
  return fsum(nearest);
}
