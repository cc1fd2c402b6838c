import {
  type CutOptions,
  createCheckpoint,
  type Items,
  isPrimlinkError,
  type Matrix,
  PrimlinkError,
  type Progress,
} from "@primlink/core";
import { bindTogether } from "./bind-together.js";
import { checkHeights } from "./check-heights.js";
import { inherit, type Placement } from "./inherit.js";
import { link } from "./link.js";
import { nameItems } from "./name-items.js";
import type { AssignOptions } from "./options.js";

/** Where new items fall among clustered ones. Each array is indexed by new item. */
export interface Assignment {
  /** The nearest clustered item; of equally near ones, the first in the input. */
  readonly nearest: Int32Array;
  readonly distances: Float64Array;
  /** The cluster that each joins in a cut, numbered as by `tree.cut`; −1 for none. */
  cut(options: CutOptions): Int32Array;
  /** The same, with the clusters' names and the cut's own columns, such as a probability. */
  partition(options: CutOptions): Placement;
}

/** Finds each new item's nearest clustered item. The tree and the items are never changed. */
export function assign<Item>(newItems: readonly Item[], options: AssignOptions<Item>): Promise<Assignment>;
/** Finds the nearest clustered item to each row of a matrix. */
export function assign<Row = never>(
  newItems: Matrix,
  options: AssignOptions<Row | Float64Array>,
): Promise<Assignment>;
// The compiler explains a wrong call by the last signature alone, so this one says both of the above again.
export function assign<Input extends Items<unknown>>(
  newItems: Input,
  options: AssignOptions<Input extends readonly (infer Item)[] ? Item : Float64Array>,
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
    const { closest, links } = await search(newItems, options);
    const partition = (cut: CutOptions) => inherit(tree, links, cut);
    return {
      nearest: closest.items,
      distances: closest.distances,
      cut: (cut) => partition(cut).clusters,
      partition,
    };
  } catch (error) {
    if (!isPrimlinkError(error) || error.items.length === 0) throw error;
    // The metric counted the new items on from the clustered ones; the caller counts them from 0.
    const items = error.items.map((item) => item - tree.size).filter((item) => item >= 0);
    throw new PrimlinkError(error.code, error.message, { items, cause: error });
  }
}

async function search<Item>(newItems: Items<Item>, options: AssignOptions<Item>) {
  const { tree, engines, engine, threads, signal } = options;
  signal?.throwIfAborted();
  const describe = nameItems(tree, options);
  const problem = bindTogether(newItems, options, describe);
  // Core's own engine finds neighbours by a scan, with nothing of Prim's in it.
  let last: Progress = { fraction: 0, engine: "scan" };
  const onProgress = (progress: Progress) => {
    last = progress.engine === "prim" ? { ...progress, engine: "scan" } : progress;
    options.onProgress?.(last);
  };
  const checkpoint = createCheckpoint(last.engine, signal, undefined);
  await checkHeights(tree, problem.dissimilarity, { describe, signal, checkpoint });
  const found = await link(
    tree,
    problem,
    { engines, engine, threads, signal, onProgress, describe },
    checkpoint,
  );
  onProgress({ fraction: 1, engine: last.engine });
  return found;
}
