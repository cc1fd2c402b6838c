import {
  type ClusterOptions,
  type CutOptions,
  createCheckpoint,
  type Dendrogram,
  type Items,
  isPrimlinkError,
  type Matrix,
  type MetricLike,
  PrimlinkError,
} from "@primlink/core";
import { bindTogether } from "./bind-together.js";
import { checkHeights } from "./check-heights.js";
import { inherit } from "./inherit.js";
import { kdSearch, repaysKdTree } from "./kd-search.js";
import { nameItems } from "./name-items.js";
import { scan } from "./scan.js";

/** What was clustered, and how to run `assign`. `labels` and `describe` name the new items. */
export interface AssignOptions<Item>
  extends Pick<ClusterOptions, "labels" | "describe" | "signal" | "onProgress"> {
  readonly tree: Dendrogram;
  /** The items that the tree was built from, in the same order. */
  readonly items: Items<Item>;
  /** The metric that the tree was built with. */
  readonly metric: MetricLike<Item>;
}

/** Where new items fall among clustered ones. Each array is indexed by new item. */
export interface Assignment {
  /** The nearest clustered item; of equally near ones, the first in the input. */
  readonly nearest: Int32Array;
  readonly distances: Float64Array;
  /** The nearest item's cluster in a cut, numbered as by `tree.cut`; −1 beyond the cut's height. */
  cut(options: CutOptions): Int32Array;
}

/** Finds each new item's nearest clustered item. The tree and the items are never changed. */
export function assign<Item>(newItems: readonly Item[], options: AssignOptions<Item>): Promise<Assignment>;
/** Finds the nearest clustered item to each row of a matrix. */
export function assign<Row = never>(
  newItems: Matrix,
  options: AssignOptions<Row | Float64Array>,
): Promise<Assignment>;
export async function assign<Item>(newItems: Items<Item>, options: AssignOptions<Item>): Promise<Assignment> {
  if (typeof options?.tree?.cut !== "function") {
    throw new PrimlinkError(
      "BAD_OPTION",
      "assign needs { tree, items, metric }, with the tree from cluster().",
    );
  }
  const { tree } = options;
  try {
    const neighbours = await findNeighbours(newItems, options);
    return { ...neighbours, cut: (cut) => inherit(tree, neighbours, cut) };
  } catch (error) {
    if (!isPrimlinkError(error) || error.items.length === 0) throw error;
    // The metric counted the new items on from the clustered ones; the caller counts them from 0.
    const items = error.items.map((item) => item - tree.size).filter((item) => item >= 0);
    throw new PrimlinkError(error.code, error.message, { items, cause: error });
  }
}

async function findNeighbours<Item>(newItems: Items<Item>, options: AssignOptions<Item>) {
  const { tree, signal, onProgress } = options;
  signal?.throwIfAborted();
  const describe = nameItems(tree, options);
  const { size, geometry, distance } = bindTogether(newItems, options, describe);
  const count = size - tree.size;
  const usesKdTree = geometry?.kind === "points" && repaysKdTree(geometry.dimensions, tree.size, count);
  const engine = usesKdTree ? "kdtree" : "scan";
  const checkpoint = createCheckpoint(engine, signal, onProgress);
  onProgress?.({ fraction: 0, engine });
  await checkHeights(tree, distance, describe, checkpoint);

  const search = usesKdTree ? kdSearch(geometry, distance, tree.size) : undefined;
  const nearest = new Int32Array(count);
  const distances = new Float64Array(count);
  for (let index = 0; index < count; index++) {
    const query = tree.size + index;
    const pause = () => checkpoint(index / count);
    const found = search?.(query) ?? (await scan(query, tree.size, distance, pause));
    nearest[index] = found.item;
    distances[index] = found.distance;
    await pause();
  }
  onProgress?.({ fraction: 1, engine });
  return { nearest, distances };
}
