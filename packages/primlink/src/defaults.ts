import {
  type ClusterOptions,
  type Matrix,
  type MetricLike,
  PrimlinkError,
  type Recipe,
} from "@primlink/core";
import { cosine } from "@primlink/metric-cosine";
import { euclidean } from "@primlink/metric-euclidean";
import { hamming } from "@primlink/metric-hamming";
import { haversine } from "@primlink/metric-haversine";
import type { Dataset, SavedTree } from "@primlink/read";
import { prepareWorker } from "@primlink/threads";
import { withBundled } from "./engines.js";

/** What `read` resolves with. */
export type ReadFile = Dataset | SavedTree;

const MANY_VALUES = 2 ** 20;

type Options = ClusterOptions & { readonly metric?: MetricLike<never> };

/**
 * The arguments for core, with the bundle's defaults: its engines, and Euclidean distance. A file that was read
 * brings its own labels and places, and the metric that suits it.
 */
export function withDefaults<Given extends Options>(
  input: unknown,
  options: Given,
): [never[], Given & { metric: MetricLike<never> }] {
  const engines = withBundled(options.engines);
  // A worker takes about as long to start as a large matrix does to be checked.
  if (((input as Matrix | undefined)?.data?.length ?? 0) >= MANY_VALUES) prepareWorker(options.threads);
  if (!isReadFile(input))
    return [input as never[], { ...options, engines, metric: options.metric ?? euclidean() }];
  if (input.kind === "tree") {
    throw new PrimlinkError("BAD_ITEMS", "The file is a tree that was saved. Load its text with fromJson.");
  }
  const { items, dissimilarity, labels, describe } = input;
  const metric = dissimilarity ? euclidean() : metricFor(input.metric, options.metric);
  return [(dissimilarity ?? items) as never[], { labels, describe, ...options, engines, metric }];
}

export function isReadFile(input: unknown): input is ReadFile {
  return (
    typeof input === "object" &&
    input !== null &&
    ("account" in input || (input as SavedTree).kind === "tree")
  );
}

/** The suited metric's options say how the items were coded, so they also hold when the caller asks for that metric. */
function metricFor(suited: Recipe | undefined, asked: MetricLike<never> | undefined): MetricLike<never> {
  const usual = [euclidean, cosine, hamming, haversine].find(
    ({ definition }) => definition.name === suited?.name,
  );
  const recipe = typeof asked === "object" ? asked.recipe : undefined;
  const isUsual =
    usual && recipe?.name === usual.definition.name && recipe.module === usual.definition.module;
  if (usual && (!asked || isUsual)) return usual({ ...recipe?.options, ...suited?.options } as never);
  if (asked) return asked;
  throw new PrimlinkError("BAD_OPTION", "No metric is the usual one for these items. Pass one as metric.");
}
