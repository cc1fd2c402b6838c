import { type Dissimilarity, type LowerBound, type Metric, type MetricLike, toMetric } from "@primlink/core";
import { badArgument, checkWeights } from "./arguments.js";
import { composite } from "./composite.js";
import { withFoldedCosts } from "./costs.js";
import { joinFloors } from "./floors.js";
import { type Fold, fold } from "./fold.js";
import { bindPart } from "./part.js";
import { scale } from "./scale.js";

/** The items that every one of some metrics takes. Inferring from a parameter turns their union into an intersection.
 * That would let a misspelt optional field pass, so where the caller's `Item` is known each part is also held against it. */
type CommonItem<Part> = (Part extends MetricLike<infer Item> ? (item: Item) => void : never) extends (
  item: infer Common,
) => void
  ? Common
  : never;

type Term<Item> = readonly [weight: number, metric: MetricLike<Item>];

/** The sum of some metrics, each times its weight: `weightedSum([[2, a], [0.5, b]])`. A weight of 0 leaves one out. */
export function weightedSum<Item>(terms: readonly Term<NoInfer<Item>>[]): Metric<Item>;
/** The weighted sum of metrics on different fields. It takes the records that have them all. */
export function weightedSum<const Terms extends readonly Term<never>[], Item = never>(
  terms: Terms & readonly Term<NoInfer<Item>>[],
): Metric<CommonItem<Terms[number][1]> | Item>;
export function weightedSum(terms: readonly Term<never>[]): Metric<never> {
  if (!Array.isArray(terms) || !terms.every(Array.isArray)) {
    throw badArgument("weightedSum takes a list of [weight, metric] pairs.");
  }
  checkWeights(
    "weightedSum",
    terms.map(([weight]) => weight),
  );
  const parts = terms.filter(([weight]) => weight > 0).map(([weight, metric]) => scale(weight, metric));
  return combine("sum", parts);
}

/** The greatest of some metrics: items are near only if they are near in all of them. */
export function maximum<Item>(...metrics: MetricLike<NoInfer<Item>>[]): Metric<Item>;
/** The greatest of metrics on different fields. It takes the records that have them all. */
export function maximum<Parts extends MetricLike<never>[], Item = never>(
  ...metrics: Parts & MetricLike<NoInfer<Item>>[]
): Metric<CommonItem<Parts[number]> | Item>;
export function maximum(...metrics: MetricLike<never>[]): Metric<never> {
  return combine("maximum", metrics);
}

/** The least of some metrics: items are near if they are near in any of them. */
export function minimum<Item>(...metrics: MetricLike<NoInfer<Item>>[]): Metric<Item>;
/** The least of metrics on different fields. It takes the records that have them all. */
export function minimum<Parts extends MetricLike<never>[], Item = never>(
  ...metrics: Parts & MetricLike<NoInfer<Item>>[]
): Metric<CommonItem<Parts[number]> | Item>;
export function minimum(...metrics: MetricLike<never>[]): Metric<never> {
  return combine("minimum", metrics);
}

const OPERATIONS = { sum: "sum", maximum: "max", minimum: "min" } as const;

/** A sum or a maximum has a floor. A minimum needs none: its tree lies within the trees of its parts. */
export function combine<Item>(
  operation: keyof typeof OPERATIONS,
  metrics: readonly MetricLike<Item>[],
): Metric<Item> {
  if (metrics.length === 0) throw badArgument(`${operation} needs at least one metric.`);
  const parts = metrics.map((metric) => toMetric(metric));
  if (parts.length === 1) return parts[0];
  const op = OPERATIONS[operation];
  return composite({
    name: `${operation}(${parts.map(({ name }) => name).join(", ")})`,
    operation: { name: `compose:${operation}`, options: {} },
    parts,
    bindParts: (items, describe, learnt) =>
      parts.map((part, index) => bindPart(part, items, describe, learnt[index])),
    join(bound) {
      const distance = fold(
        op,
        bound.map((part) => part.distance),
      );
      return withFoldedCosts({ size: bound[0].size, distance, ...claimsOf(op, bound) }, op, bound);
    },
  });
}

function claimsOf(op: Fold, parts: readonly Dissimilarity[]): Partial<Dissimilarity> {
  if (op === "min") return { leastOf: parts.flatMap((part) => part.leastOf ?? part) };
  return { geometry: joinFloors(op, parts), lowerBounds: lowerBoundsOf(parts) };
}

/** No part of a sum or a maximum is above the whole. Those are listed that declare more than the whole's floor holds. */
function lowerBoundsOf(parts: readonly Dissimilarity[]): LowerBound[] | undefined {
  const bounds = parts
    .flatMap((part) => [part, ...(part.lowerBounds ?? [])])
    .filter(({ geometry, leastOf }) => leastOf || (geometry && geometry.kind !== "floor"))
    .map((part) => ({ ...part, lowerBounds: undefined, isExact: false }));
  return bounds.length > 0 ? bounds : undefined;
}
