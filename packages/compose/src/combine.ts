import { checkDistance, type Metric, type MetricLike, toMetric } from "@primlink/core";
import { badArgument, checkWeights } from "./arguments.js";
import { scale } from "./transform.js";

/** The items that every one of some metrics takes. Inferring from a parameter turns their union into an intersection. */
type CommonItem<Part> = (Part extends MetricLike<infer Item> ? (item: Item) => void : never) extends (
  item: infer Common,
) => void
  ? Common
  : never;

type Term<Item> = readonly [weight: number, metric: MetricLike<Item>];

/** The sum of some metrics, each times its weight: `weightedSum([[2, a], [0.5, b]])`. A weight of 0 leaves one out. */
export function weightedSum<Item>(terms: readonly Term<NoInfer<Item>>[]): Metric<Item>;
/** The weighted sum of metrics on different fields. It takes the records that have them all. */
export function weightedSum<const Terms extends readonly Term<never>[]>(
  terms: Terms,
): Metric<CommonItem<Terms[number][1]>>;
export function weightedSum(terms: readonly Term<never>[]): Metric<never> {
  if (!Array.isArray(terms) || !terms.every(Array.isArray)) {
    throw badArgument("weightedSum takes a list of [weight, metric] pairs.");
  }
  checkWeights(
    "weightedSum",
    terms.map(([weight]) => weight),
  );
  const parts = terms.filter(([weight]) => weight > 0).map(([weight, metric]) => scale(weight, metric));
  return combine("sum", (a, b) => a + b, parts);
}

/** The greatest of some metrics: items are near only if they are near in all of them. */
export function maximum<Item>(...metrics: MetricLike<NoInfer<Item>>[]): Metric<Item>;
/** The greatest of metrics on different fields. It takes the records that have them all. */
export function maximum<Parts extends MetricLike<never>[]>(
  ...metrics: Parts
): Metric<CommonItem<Parts[number]>>;
export function maximum(...metrics: MetricLike<never>[]): Metric<never> {
  return combine("maximum", Math.max, metrics);
}

/** The least of some metrics: items are near if they are near in any of them. */
export function minimum<Item>(...metrics: MetricLike<NoInfer<Item>>[]): Metric<Item>;
/** The least of metrics on different fields. It takes the records that have them all. */
export function minimum<Parts extends MetricLike<never>[]>(
  ...metrics: Parts
): Metric<CommonItem<Parts[number]>>;
export function minimum(...metrics: MetricLike<never>[]): Metric<never> {
  return combine("minimum", Math.min, metrics);
}

/** No part's geometry ranks the pairs as the whole does, so there is none unless there is only one part. */
function combine<Item>(
  operation: string,
  fold: (a: number, b: number) => number,
  metrics: readonly MetricLike<Item>[],
): Metric<Item> {
  if (metrics.length === 0) throw badArgument(`${operation} needs at least one metric.`);
  const parts = metrics.map((metric) => toMetric(metric));
  if (parts.length === 1) return parts[0];
  return {
    name: `${operation}(${parts.map(({ name }) => name).join(", ")})`,
    bind(items, describe) {
      const bound = parts.map((part) => part.bind(items, describe));
      const [first, ...others] = bound.map(({ distance }) => distance);
      return {
        size: bound[0].size,
        // Each part is checked, since another could hide that it is negative.
        distance(i, j) {
          let result = checkDistance(first(i, j), i, j, describe);
          for (const other of others) result = fold(result, checkDistance(other(i, j), i, j, describe));
          return result;
        },
      };
    },
  };
}
