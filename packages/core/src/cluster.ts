import { type Dendrogram, RangeDendrogram } from "./dendrogram/dendrogram.js";
import type { Problem } from "./engine/engine.js";
import type { RunOptions } from "./engine/run-engine.js";
import { badEngine, spanningTree } from "./engine/spanning-tree.js";
import { checkHeight, checkInteger, checkNames, type DescribeItem, PrimlinkError, show } from "./errors.js";
import { heapPrim } from "./graph/heap-prim.js";
import type { Dissimilarity } from "./metric/dissimilarity.js";
import { countItems, type Items, type Matrix } from "./metric/items.js";
import { type MetricLike, toMetric } from "./metric/metric.js";
import { portableRecipe } from "./metric/recipe.js";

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

/** Builds the exact single-linkage dendrogram of some items under a metric. The items are never changed. */
export function cluster<Item>(
  items: readonly Item[],
  options: ClusterOptions & { readonly metric: MetricLike<Item> },
): Promise<Dendrogram>;
/** Builds the exact single-linkage dendrogram of the rows of a matrix. */
export function cluster(
  items: Matrix,
  options: ClusterOptions & { readonly metric: MetricLike<Float64Array> },
): Promise<Dendrogram>;
/** Builds the exact single-linkage dendrogram of a dissimilarity. */
export function cluster(dissimilarity: Dissimilarity, options?: ClusterOptions): Promise<Dendrogram>;
export async function cluster<Item>(
  input: Items<Item> | Dissimilarity,
  options: ClusterOptions & { readonly metric?: MetricLike<Item> } = {},
): Promise<Dendrogram> {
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

  const problem: Problem = isDissimilarity(input)
    ? { dissimilarity: input }
    : bind(input, options.metric, describe);
  // An item is its own nearest, so with a `minSamples` of 1 every core is 0 and nothing changes.
  const wanted = { ...problem, maxHeight, minSamples: minSamples === 1 ? undefined : minSamples };
  const { engine, cores, ...edges } = await spanningTree(wanted, { ...options, describe });
  const primOrder = heapPrim(size, edges, start);
  if (primOrder.pieces + edges.from.length !== size) throw badEngine(engine, size);
  options.onProgress?.({ fraction: 1, engine });
  const metric = problem.source?.metric;
  const recipe = problem.dissimilarity.recipe ?? metric?.recipe;
  return new RangeDendrogram({
    ...primOrder,
    labels,
    metric: metric?.name,
    recipe: recipe && portableRecipe(recipe),
    engine,
    minSamples,
    cores:
      minSamples === 1 ? new Float64Array(size) : cores?.map((core) => (core > ceiling ? Infinity : core)),
    maxHeight,
  });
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
