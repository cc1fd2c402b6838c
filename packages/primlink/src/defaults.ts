import { type ClusterOptions, type Matrix, type MetricLike, PrimlinkError } from "@primlink/core";
import { euclidean } from "@primlink/metric-euclidean";
import type { Dataset, SavedTree } from "@primlink/read";
import { prepareWorker } from "@primlink/threads";
import { withBundled } from "./bundled/engines.js";
import { notingOneThread } from "./one-thread.js";

/** What `read` resolves with. */
export type ReadFile = Dataset | SavedTree;

const MANY_VALUES = 2 ** 20;

type Options = ClusterOptions & { readonly metric?: MetricLike<never> };

/**
 * The arguments for core, with the bundle's defaults: its engines, and Euclidean distance. A file that was read
 * brings its own labels and places, and the metric that suits it.
 */
export async function withDefaults<Given extends Options>(
  input: unknown,
  options: Given,
): Promise<[never[], Given & { metric: MetricLike<never> }]> {
  const running = {
    engines: withBundled(options.engines),
    onProgress: notingOneThread(options.metric, options),
  };
  // A worker takes about as long to start as a large matrix does to be checked.
  if (((input as Matrix | undefined)?.data?.length ?? 0) >= MANY_VALUES) prepareWorker(options.threads);
  if (!isReadFile(input))
    return [input as never[], { ...options, ...running, metric: options.metric ?? euclidean() }];
  if (input.kind === "tree") {
    throw new PrimlinkError("BAD_ITEMS", "The file is a tree that was saved. Load its text with fromJson.");
  }
  const { dissimilarity, labels, describe } = input;
  const { items, metric } = dissimilarity
    ? { items: dissimilarity, metric: euclidean() }
    : await (await import("./suit-dataset.js")).suitDataset(input, options.metric);
  return [items as never[], { labels, describe, ...options, ...running, metric }];
}

export function isReadFile(input: unknown): input is ReadFile {
  return (
    typeof input === "object" &&
    input !== null &&
    ("account" in input || (input as SavedTree).kind === "tree")
  );
}
