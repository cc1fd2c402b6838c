import { type Items, isMatrix, type Matrix, type Problem, type Recipe } from "@primlink/core";
import { isPlainData } from "./plain-data.js";
import type { Queue } from "./queue.js";

/** All that a worker is told. */
export interface Brief {
  readonly recipe: Required<Recipe>;
  /** All the items, not only a job's, since a metric's `bind` may look at them as a whole. */
  readonly items: Items<unknown>;
  readonly split: number | undefined;
  readonly queue: Queue;
  /** Some distances that the worker's copy of the metric must reproduce before it is trusted. */
  readonly probes: readonly { readonly i: number; readonly j: number; readonly distance: number }[];
}

const PROBES = 4;

/** Writes the brief, or throws the reason why no worker could follow it. */
export function writeBrief({ dissimilarity, source, split }: Problem, queue: Queue): Brief {
  const { metric, items } = source as NonNullable<Problem["source"]>;
  const recipe = metric.recipe as Required<Recipe>;
  if (isMainScript(recipe.module)) {
    throw new Error(
      "importing the metric's module would run the main script again, so give the metric a file of its own",
    );
  }
  const shared = isMatrix(items) ? share(items) : items;
  if (!isPlainData([shared, recipe.options])) {
    throw new Error("the items hold functions or class instances, which cannot be copied to another thread");
  }
  const probes = Array.from({ length: PROBES }, (_, probe) => {
    const i = Math.floor((probe * (dissimilarity.size - 1)) / PROBES);
    return { i, j: i + 1, distance: dissimilarity.distance(i, i + 1) };
  });
  return { recipe, items: shared, split, queue, probes };
}

function isMainScript(module: string): boolean {
  const { resolve } = process.getBuiltinModule("node:module").createRequire(import.meta.url);
  try {
    return process.getBuiltinModule("node:url").pathToFileURL(resolve(process.argv[1])).href === module;
  } catch {
    return false; // There is no script, as under `node --eval`.
  }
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
