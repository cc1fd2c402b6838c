import {
  checkDistance,
  type DescribeItem,
  type Dissimilarity,
  type Metric,
  type MetricLike,
  toMetric,
} from "@primlink/core";
import { badArgument, checkFunction, show } from "./arguments.js";

type Rising = (distance: number) => number;

/** A metric times a factor above 0. It keeps the metric's geometry. */
export function scale<Item>(factor: number, metric: MetricLike<Item>): Metric<Item> {
  if (!(Number.isFinite(factor) && factor > 0)) {
    throw badArgument(`scale takes a finite factor above 0 and then a metric, not ${show(factor)}.`);
  }
  const inner = toMetric(metric);
  if (factor === 1) return inner;
  return {
    name: `${Number(factor.toPrecision(3))} × ${inner.name}`,
    bind: (items, describe) => apply((distance) => factor * distance, inner.bind(items, describe), describe),
  };
}

/** A function of a metric that never falls as the distance rises, such as `Math.log1p`. It keeps the geometry. */
export function transform<Item>(rising: Rising, metric: MetricLike<Item>): Metric<Item> {
  checkFunction("transform", rising);
  const inner = toMetric(metric);
  return {
    name: `${rising.name || "f"}(${inner.name})`,
    bind(items, describe) {
      const dissimilarity = inner.bind(items, describe);
      checkRises(rising, dissimilarity, describe);
      return apply(rising, dissimilarity, describe);
    },
  };
}

function apply(
  rising: Rising,
  { size, distance, geometry }: Dissimilarity,
  describe: DescribeItem,
): Dissimilarity {
  // Checked first, since squaring, say, would hide a negative distance.
  const transformed = {
    size,
    distance: (i: number, j: number) => rising(checkDistance(distance(i, j), i, j, describe)),
  };
  if (geometry?.kind !== "graph") return { ...transformed, geometry };
  // A graph states its heights, and that all other pairs are at Infinity.
  if (rising(Infinity) !== Infinity) return transformed;
  const { from, to } = geometry.edges;
  const heights = geometry.edges.heights.map((height, e) =>
    rising(checkDistance(height, from[e], to[e], describe)),
  );
  return { ...transformed, geometry: { kind: "graph", edges: { from, to, heights } } };
}

const SAMPLED_PAIRS = 64;

/** A function that falls would mislead the engines that trust geometry. Trying some pairs catches most. */
function checkRises(rising: Rising, { size, distance }: Dissimilarity, describe: DescribeItem): void {
  const count = Math.min(size - 1, SAMPLED_PAIRS);
  const sample = Float64Array.from({ length: count }, (_, pair) => {
    const j = Math.ceil(((pair + 1) * (size - 1)) / count);
    const i = pair % 2 ? j - 1 : 0;
    return checkDistance(distance(i, j), i, j, describe);
  }).sort();
  for (let rank = 1; rank < count; rank++) {
    const [near, far] = [sample[rank - 1], sample[rank]];
    if (rising(near) > rising(far) + 1e-12 * Math.abs(rising(far))) {
      throw badArgument(
        `A transform must never fall, but this one takes ${near} to ${rising(near)} and ${far} to ${rising(far)}.`,
      );
    }
  }
}
