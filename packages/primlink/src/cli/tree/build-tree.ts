import { type ClusterOptions, cluster, type Dendrogram, type Metric } from "@primlink/core";
import type { Dataset } from "@primlink/read";
import type { ClusteringFlags } from "../arguments/flags.js";
import { findItem } from "../input/find-item.js";
import type { Input } from "../input/open-input.js";
import { watch } from "../terminal/watch.js";
import type { ChosenEngines } from "./choose-engines.js";

/** Makes the tree of a dataset, afresh or from an earlier one. */
export type Builder = (
  dataset: Dataset,
  options: ClusterOptions & { readonly metric?: Metric<unknown> },
) => Promise<Dendrogram>;

const afresh: Builder = ({ dissimilarity, items }, options) =>
  cluster(dissimilarity ?? (items as never), options);

/** The tree of an input, and how long it took to build unless it was saved. */
export async function buildTree(
  input: Input,
  { engines, parts }: ChosenEngines,
  { engine, threads, start: first, minSamples, maxHeight, quiet }: ClusteringFlags,
  build = afresh,
): Promise<{ readonly tree: Dendrogram; readonly seconds?: number }> {
  if (input.kind === "tree") return { tree: input.tree };
  const { dataset } = input;
  const { labels, describe } = dataset;
  const chosen = input.kind === "items" ? input : undefined;
  const start = first === undefined ? 0 : findItem(first, dataset);
  const options = { labels, describe, threads, start, engine, engines, minSamples, maxHeight };
  const began = performance.now();
  const tree = await watch({ verb: "Clustering", quiet, metrics: chosen?.parts, engines: parts }, (watched) =>
    build(dataset, { ...options, metric: chosen?.metric, ...watched }),
  );
  return { tree, seconds: (performance.now() - began) / 1000 };
}
