import { type ClusterOptions, type Dendrogram, isMatrix } from "@primlink/core";
import { countOf } from "@primlink/views";
import type { Projection } from "@primlink/views/layouts";
import { plotPlaces, unfold } from "@primlink/views/layouts";
import { cluster, fromJson } from "primlink";
import { scaleClassically } from "../projection/classical-scaling.js";
import { columnOf, plotColumns } from "../projection/columns.js";
import type { Activity, Job, Outcome } from "./job.js";
import { type Prepared, prepare } from "./prepare.js";

/** Reads a file, clusters it and lays it out in the plane. */
export async function analyse(job: Job, onActivity: (activity: Activity) => void): Promise<Outcome> {
  onActivity({ text: `Reading ${job.file.name}` });
  const prepared = await prepare(job);
  if ("text" in prepared) {
    const tree = fromJson(prepared.text);
    return { tree, projections: [unfold(tree)], account: undefined, warnings: [], seconds: undefined };
  }

  const { dataset, source, dissimilarity } = prepared;
  const { labels, describe, account, warnings } = dataset;
  const text = `Clustering ${countOf(dataset.size, "item")}`;
  const options: ClusterOptions = {
    labels,
    describe,
    onProgress: ({ fraction }) => onActivity({ text, fraction }),
  };
  const began = performance.now();
  const tree = await (source
    ? cluster(source.items as never[], { ...options, metric: source.metric })
    : cluster(dissimilarity, options));
  const seconds = (performance.now() - began) / 1000;

  onActivity({ text: "Laying out the items" });
  return { tree, projections: project(prepared, tree), account, warnings, seconds };
}

/** The ways to show some items, the most telling first. */
function project({ dataset, source, dissimilarity }: Prepared, tree: Dendrogram): Projection[] {
  const { geometry } = dissimilarity;
  const matrix = source && isMatrix(source.items) ? source.items : undefined;
  const areCodes = geometry?.kind === "codes" || geometry?.kind === "bits";
  if (matrix && tree.metric === "haversine") return [plotPlaces(columnOf(matrix, 0), columnOf(matrix, 1))];
  if (matrix && matrix.columns <= 2 && !areCodes) return [plotColumns(matrix, dataset.account.used)];
  const scaled = scaleClassically(dissimilarity, tree.order);
  if (!scaled) return [unfold(tree)];
  // Typing data is read as a spanning tree: scaling would press each lineage into a dot.
  return dataset.kind === "profiles" || dataset.kind === "fasta"
    ? [unfold(tree), scaled]
    : [scaled, unfold(tree)];
}
