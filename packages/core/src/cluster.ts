import { createCheckpoint, type Progress } from "./checkpoint.js";
import { chooseEngine } from "./choose-engine.js";
import type {
  DescribeItem,
  Dissimilarity,
  Edges,
  Engine,
  MetricLike,
  Problem,
  SpanningTree,
} from "./contracts.js";
import { type Dendrogram, RangeDendrogram } from "./dendrogram.js";
import { findStrayEdge } from "./edges.js";
import { checkInteger, checkNames, PrimlinkError, show } from "./errors.js";
import { heapPrim } from "./heap-prim.js";
import { countItems, type Items, type Matrix } from "./items.js";
import { checkDistance, toMetric } from "./metric.js";

/** How to run `cluster`, apart from the metric. */
export interface ClusterOptions {
  /** A label per item, for exports and error messages. */
  readonly labels?: readonly string[];
  /** Engines to choose from besides Prim's. The cheapest that can take the problem runs. */
  readonly engines?: readonly Engine[];
  /** The engine to use, or the name of one of `engines`. */
  readonly engine?: Engine | string;
  /** The most threads to use, the calling one included. One per core by default. */
  readonly threads?: number;
  /** The item at which Prim's order starts; 0 by default. */
  readonly start?: number;
  /** Cancels the run, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** Names an item in error messages. By default: its index from 0, and its label. */
  readonly describe?: DescribeItem;
}

const OPTION_NAMES = "metric labels engines engine threads start signal onProgress describe".split(" ");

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
  const { threads, start = 0, signal, onProgress } = options;
  signal?.throwIfAborted();
  const size = isDissimilarity(input) ? input.size : countItems(input);
  if (size === 0) throw new PrimlinkError("NO_ITEMS", "There are no items to cluster.");
  checkInteger("BAD_ITEMS", "The number of items", size, 1, 2 ** 30);
  checkInteger("BAD_OPTION", "start", start, 0, size - 1);
  if (threads !== undefined) checkInteger("BAD_OPTION", "threads", threads, 1);
  const labels = copyLabels(options.labels, size);
  const describe = options.describe ?? ((item) => `row ${item}${labels ? ` (${show(labels[item])})` : ""}`);

  const problem = isDissimilarity(input) ? { dissimilarity: input } : bind(input, options.metric, describe);
  const engine = chooseEngine(problem, options.engines ?? [], options.engine);
  onProgress?.({ fraction: 0, engine: engine.name });
  signal?.throwIfAborted();
  const checkpoint = createCheckpoint(engine.name, signal, onProgress);
  const tree = await engine.run(problem, { threads, signal, describe, checkpoint });
  signal?.throwIfAborted();

  const edges = isTreeSized(tree, size) ? measure(tree, problem.dissimilarity, describe) : undefined;
  const primOrder = edges && heapPrim(size, edges, start);
  if (primOrder?.pieces !== 1) {
    const message = `The ${engine.name} engine did not return ${size - 1} edges that span the ${size} items.`;
    throw new PrimlinkError("BAD_ENGINE", message);
  }
  onProgress?.({ fraction: 1, engine: engine.name });
  return new RangeDendrogram({
    ...primOrder,
    labels,
    metric: problem.source?.metric.name,
    engine: engine.name,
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

function isTreeSized(tree: SpanningTree | undefined, size: number): boolean {
  if (tree?.from?.length !== size - 1 || tree.to?.length !== size - 1) return false;
  return (tree.heights ?? tree.from).length === size - 1 && findStrayEdge(size, tree) < 0;
}

function measure(
  { from, to, heights }: SpanningTree,
  { distance }: Dissimilarity,
  describe: DescribeItem,
): Edges {
  const measured = new Float64Array(from.length);
  for (let e = 0; e < from.length; e++) {
    measured[e] = checkDistance(heights ? heights[e] : distance(from[e], to[e]), from[e], to[e], describe);
  }
  return { from, to, heights: measured };
}
