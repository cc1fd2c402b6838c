import { type Items, isMatrix, type Matrix, modulesOf, type Problem, type Recipe } from "@primlink/core";
import type { Shape } from "@primlink/threads/blocks";
import { isMainScript } from "./host.js";
import { isPlainData } from "./plain-data.js";
import type { Queue } from "./queue.js";
import type { Goal } from "./work.js";

/** All that a worker is told. */
export interface Brief {
  readonly recipe: Recipe;
  /** All the items, not only a job's, since a metric's `bind` may look at them as a whole. */
  readonly items: Items<unknown>;
  readonly learnt: unknown;
  /** How much of them is in shared memory. */
  readonly bytes: number;
  readonly shape: Shape;
  readonly goal: Goal;
  readonly queue: Queue;
  /** Some distances that the worker's copy of the metric must reproduce before it is trusted. */
  readonly probes: readonly { readonly i: number; readonly j: number; readonly distance: number }[];
}

/** What a worker posts for each job that it claimed, with nothing found if the metric failed; and at last null. */
export type Outcome = { readonly job: number; readonly found?: unknown } | null;

const PROBES = 4;

/** Writes the brief, or throws the reason why no worker could follow it. */
export function writeBrief(
  { dissimilarity, source }: Problem,
  shape: Shape,
  goal: Goal,
  queue: Queue,
): Brief {
  const { metric, items } = source as NonNullable<Problem["source"]>;
  const recipe = metric.recipe as Recipe;
  if (modulesOf(recipe)?.some(isMainScript)) {
    throw new Error(
      "importing the metric's module would run the main script again, so give the metric a file of its own",
    );
  }
  const shared = isMatrix(items) ? share(items) : items;
  if (!isPlainData([shared, recipe])) {
    throw new Error("the items hold functions or class instances, which cannot be copied to another thread");
  }
  // The probes are pairs that are wanted anyway.
  const { size, split = size >> 1 } = shape;
  const probes = Array.from({ length: PROBES }, (_, probe) => {
    const i = Math.floor((probe * split) / PROBES);
    const j = split + Math.floor((probe * (size - split)) / PROBES);
    return { i, j, distance: dissimilarity.distance(i, j) };
  });
  const bytes = isMatrix(items) ? items.data.byteLength : 0;
  return { recipe, items: shared, learnt: dissimilarity.learnt, bytes, shape, goal, queue, probes };
}

/** One copy in shared memory serves all the workers. */
function share({ data, rows, columns }: Matrix): Matrix {
  const Same = globalThis[data[Symbol.toStringTag]] as unknown as new (
    buffer: SharedArrayBuffer,
  ) => Matrix["data"];
  const shared = new Same(new SharedArrayBuffer(data.byteLength));
  shared.set(data);
  return { data: shared, rows, columns };
}
