import {
  type Dissimilarity,
  type Items,
  importRecipe,
  isMatrix,
  type Matrix,
  modulesOf,
  type Problem,
  type Recipe,
} from "@primlink/core";
import { isMainScript } from "./host.js";
import { isPlainData } from "./plain-data.js";

/** All that a worker needs to bind a metric again. */
export interface Parcel {
  readonly recipe: Recipe;
  /** All the items, not only a job's, since a metric's `bind` may look at them as a whole. */
  readonly items: Items<unknown>;
  readonly learnt: unknown;
  /** How much of the items is in shared memory. */
  readonly bytes: number;
  /** Some distances that the worker's copy of the metric must reproduce before it is trusted. */
  readonly probes: readonly { readonly i: number; readonly j: number; readonly distance: number }[];
}

/** Packs a problem's metric and items, with some pairs as probes, or throws the reason why no worker could unpack them. */
export function packMetric(
  { dissimilarity, source }: Problem,
  pairs: readonly (readonly [number, number])[],
): Parcel {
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
  const probes = pairs.map(([i, j]) => ({ i, j, distance: dissimilarity.distance(i, j) }));
  const bytes = isMatrix(items) ? items.data.byteLength : 0;
  return { recipe, items: shared, learnt: dissimilarity.learnt, bytes, probes };
}

/** On a worker: the dissimilarity of a parcel, or an error if it is not the calling thread's. */
export async function unpackMetric({ recipe, items, learnt, probes }: Parcel): Promise<Dissimilarity> {
  const metric = await importRecipe(recipe);
  const dissimilarity = metric.bind(items as Items<never>, String, learnt);
  if (probes.every(({ i, j, distance }) => Object.is(dissimilarity.distance(i, j), distance)))
    return dissimilarity;
  throw new Error(
    `the ${metric.name} metric gives other distances when made again from its module and options`,
  );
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
