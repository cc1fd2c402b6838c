import type { Problem } from "./engine/engine.js";
import type { RunOptions } from "./engine/run-engine.js";
import { checkHeight, checkInteger, checkNames, type DescribeItem, PrimlinkError, show } from "./errors.js";
import type { Dissimilarity } from "./metric/dissimilarity.js";
import { countItems, type Items } from "./metric/items.js";
import { type MetricLike, toMetric } from "./metric/metric.js";

/** How to run `cluster`, apart from the metric. */
export interface ClusterOptions extends RunOptions {
  /** A label per item, for exports and error messages. */
  readonly labels?: readonly string[];
  /** The item at which Prim's order starts; 0 by default. */
  readonly start?: number;
  /**
   * Cluster on the mutual reachability, as HDBSCAN* does: no pair is nearer than either's core, the distance
   * to its `minSamples`-th nearest item. An item counts itself.
   */
  readonly minSamples?: number;
  /** A ceiling: every edge above it is at Infinity, which can be far faster to find. */
  readonly maxHeight?: number;
}

const OPTION_NAMES =
  "metric labels engines engine threads start signal onProgress describe minSamples maxHeight".split(" ");

/** Items that are bound to a metric: the problem to span, and what its tree is to be told. */
export interface Binding extends Pick<ClusterOptions, "labels" | "minSamples"> {
  readonly problem: Problem;
  readonly describe: DescribeItem;
  readonly start: number;
}

/** The first step of `cluster`: checks the options, and binds the items to the metric. */
export function bindItems<Item>(
  input: Items<Item> | Dissimilarity,
  options: ClusterOptions & { readonly metric?: MetricLike<Item> } = {},
): Binding {
  checkNames("BAD_OPTION", "cluster", options, OPTION_NAMES);
  const { threads, start = 0, signal, minSamples, maxHeight: ceiling = Infinity } = options;
  signal?.throwIfAborted();
  const size = isDissimilarity(input) ? input.size : countItems(input);
  if (size === 0) throw new PrimlinkError("NO_ITEMS", "There are no items to cluster.");
  checkInteger("BAD_ITEMS", "The number of items", size, 1, 2 ** 30);
  checkInteger("BAD_OPTION", "start", start, 0, size - 1);
  if (threads !== undefined) checkInteger("BAD_OPTION", "threads", threads, 1);
  if (minSamples !== undefined) checkInteger("BAD_OPTION", "minSamples", minSamples, 1, size);
  checkHeight("BAD_OPTION", "maxHeight", ceiling);
  const maxHeight = ceiling < Infinity ? ceiling : undefined;
  const labels = copyLabels(options.labels, size);
  const describe = options.describe ?? ((item) => `row ${item}${labels ? ` (${show(labels[item])})` : ""}`);

  const bound: Problem = isDissimilarity(input)
    ? { dissimilarity: input }
    : bind(input, options.metric, describe);
  // An item is its own nearest, so with a `minSamples` of 1 every core is 0 and nothing changes.
  const problem = { ...bound, maxHeight, minSamples: minSamples === 1 ? undefined : minSamples };
  return { problem, describe, labels, start, minSamples };
}

function isDissimilarity(input: Items<unknown> | Dissimilarity): input is Dissimilarity {
  return typeof (input as Dissimilarity | undefined)?.distance === "function";
}

function copyLabels(labels: readonly string[] | undefined, size: number): string[] | undefined {
  if (labels === undefined) return undefined;
  if (labels?.length === size) return Array.from(labels, String);
  throw new PrimlinkError("BAD_OPTION", `There are ${size} items but ${labels?.length ?? "no"} labels.`);
}

function bind<Item>(
  items: Items<Item>,
  given: MetricLike<Item> | undefined,
  describe: DescribeItem,
): Problem {
  const metric = toMetric(given as MetricLike<Item>);
  const dissimilarity = metric.bind(items, describe);
  if (!isDissimilarity(dissimilarity) || dissimilarity.size !== countItems(items)) {
    const message = `The ${metric.name} metric must bind the items to { size: ${countItems(items)}, distance }.`;
    throw new PrimlinkError("BAD_OPTION", message);
  }
  return { dissimilarity, source: { metric, items } };
}
