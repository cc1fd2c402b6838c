import { type DescribeItem, PrimlinkError, show } from "../errors.js";
import type { Dissimilarity, Recipe } from "./dissimilarity.js";
import { type Items, toArray } from "./items.js";

/** Binds items of some type to a dissimilarity. */
export interface Metric<Item> {
  readonly name: string;
  /** Validates and precomputes, once. It never changes the items. `learnt` is an earlier dissimilarity's. */
  readonly bind: (items: Items<Item>, describe: DescribeItem, learnt?: unknown) => Dissimilarity;
  /** How another thread or machine can make the same metric. */
  readonly recipe?: Recipe;
  /** As its definition says. */
  readonly takes?: "vectors" | "tokens" | "places" | "strings" | "records";
  /** Never set. Without it any function would pass for a metric, since it too has a `name` and a `bind`. */
  readonly call?: never;
}

/** A bare function of two items. */
export interface DistanceFunction<Item> {
  (a: Item, b: Item): number;
  /** Every function has one. Left as it is, it would stop the compiler from inferring a metric's `bind`. */
  readonly bind: object;
}

/** A metric, or a bare function of two items. */
export type MetricLike<Item> = Metric<Item> | DistanceFunction<Item>;

/** A function of two items as a function of their indices. */
export interface BoundFunction<Item> {
  (i: number, j: number): number;
  unbound: { readonly metric: DistanceFunction<Item>; readonly list: readonly Item[] };
}

/** Makes a metric of a bare function. A metric is returned as it is. */
export function toMetric<Item>(metric: MetricLike<Item>): Metric<Item> {
  if (typeof metric !== "function") {
    if (typeof metric?.bind === "function") return metric;
    const message = `The metric must be a Metric, such as euclidean(), or a function of two items, not ${show(metric)}.`;
    throw new PrimlinkError("BAD_OPTION", message);
  }
  if ("definition" in metric) {
    throw new PrimlinkError("BAD_OPTION", "Call the metric to make it: pass euclidean(), not euclidean.");
  }
  return {
    name: "custom",
    bind(items) {
      const list = toArray(items);
      const distance: BoundFunction<Item> = (i, j) => metric(list[i], list[j]);
      distance.unbound = { metric, list };
      return { size: list.length, distance };
    },
  };
}
