import { fileURLToPath } from "node:url";
import { fsum } from "d3-array";
import { type ClusterOptions, cluster, cosine, type Dendrogram, euclidean, hamming } from "primlink";
import { type DataFile, load, loadRows } from "../data/file.js";
import { loadAs, manhattan, type RowForm } from "../manhattan.js";
import type { Findings, Time } from "../trial.js";

const BUILT_IN = { euclidean, cosine, hamming, "hamming with missing": () => hamming({ missing: [0] }) };
const EXAMPLE_PLUGIN = fileURLToPath(
  new URL("../../../../examples/primlink-plugin-edit-distance", import.meta.url),
);

/** What to cluster, and how. */
export interface ClusterJob {
  readonly file: DataFile;
  readonly metric: keyof typeof BUILT_IN | "manhattan" | "edit distance";
  /** For the Manhattan callback. */
  readonly form?: RowForm;
  readonly threads: number;
  readonly engine?: string;
}

/** Clusters with primlink, from an array in memory to the finished dendrogram. */
export async function run(job: ClusterJob, time: Time): Findings {
  const start = await prepare(job);
  const { tree } = await time(async () => {
    const tree = await start({ threads: job.threads, engine: job.engine });
    // The nodes are worked out when they are first asked for, and that is part of the job.
    return { tree, root: tree.root };
  });
  return { engine: tree.engine, sums: { heights: fsum(tree.heights), nearest: sumNearest(tree) } };
}

async function prepare({
  file,
  metric,
  form = "arrays",
}: ClusterJob): Promise<(options: ClusterOptions) => Promise<Dendrogram>> {
  if (metric === "manhattan") {
    const rows = loadAs(file, form);
    return (options) => cluster(rows, { ...options, metric: manhattan });
  }
  if (metric === "edit distance") {
    const { loadPlugins } = await import("primlink/plugins");
    const editDistance = (await loadPlugins([EXAMPLE_PLUGIN])).at(-1)?.metrics?.[0];
    if (!editDistance) throw new Error("The example plugin has no metric.");
    const words = loadRows(file).map((codes) => String.fromCharCode(...codes));
    return (options) => cluster(words as never[], { ...options, metric: editDistance() });
  }
  const matrix = load(file);
  return (options) => cluster(matrix, { ...options, metric: BUILT_IN[metric]() });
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
