import type { DescribeItem, DistanceFunction, Metric, MetricLike } from "./contracts.js";
import { PrimlinkError, show } from "./errors.js";
import { toArray } from "./items.js";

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

/** Returns a distance between items i and j if it is a number from 0 to Infinity, and otherwise throws. */
export function checkDistance(distance: unknown, i: number, j: number, describe: DescribeItem): number {
  if (typeof distance === "number" && distance >= 0) return distance + 0; // −0 becomes 0
  const items = [Math.min(i, j), Math.max(i, j)];
  const message = `The distance between ${describe(items[0])} and ${describe(items[1])} is ${show(distance)}. A metric must return a number from 0 to Infinity.`;
  throw new PrimlinkError("BAD_DISTANCE", message, { items });
}
