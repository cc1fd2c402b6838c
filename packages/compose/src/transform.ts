import {
  type DescribeItem,
  type Dissimilarity,
  type Metric,
  type MetricLike,
  toMetric,
} from "@primlink/core";
import { badArgument, checkFunction } from "./arguments.js";
import { composite } from "./composite.js";
import { isAsynchronous } from "./costs.js";
import type { Rise } from "./heights.js";
import { bindPart, checked } from "./part.js";
import { applyRise } from "./rise.js";
import { samplePairs } from "./sample.js";

type Rising = (distance: number) => number;

/** A function of a metric that never falls as the distance rises, such as `Math.log1p`. It keeps the geometry. */
export function transform<Item>(rising: Rising, metric: MetricLike<Item>): Metric<Item> {
  checkFunction("transform", rising);
  const inner = toMetric(metric);
  const name = `${rising.name || "f"}(${inner.name})`;
  return composite({
    name,
    parts: [inner],
    bindParts: (items, describe, [learnt]) => [bindPart(inner, items, describe, learnt)],
    join: ([bound], describe) => applyTransform(name, rising, bound, describe),
  });
}

function applyTransform(
  name: string,
  rising: Rising,
  bound: Dissimilarity,
  describe: DescribeItem,
): Dissimilarity {
  const { size, geometry } = bound;
  const sample = Float64Array.from(isAsynchronous(bound) ? [] : samplePairs(size), ([i, j]) =>
    bound.distance(i, j),
  ).sort();
  checkRises(rising, sample);
  const measure = (distance: Dissimilarity["distance"]) =>
    checked(name, { size, distance: (i, j) => rising(distance(i, j)) }, describe).distance;
  // A graph's heights are real distances, and must be refused if they are not valid.
  const apply = geometry?.kind === "graph" ? rising : everywhere(rising, sample);
  const rise: Rise = {
    apply,
    onFloor: (of) => ({ op: "rising", apply, of }),
    onBound: (value) => attempt(rising, value) || 0,
  };
  return applyRise(bound, rise, measure, describe);
}

/** A function that falls would mislead the engines that trust geometry. Trying some distances catches most. */
function checkRises(rising: Rising, sample: Float64Array): void {
  for (let rank = 1; rank < sample.length; rank++) {
    const [near, far] = [sample[rank - 1], sample[rank]];
    if (rising(near) > rising(far) + 1e-12 * Math.abs(rising(far))) {
      throw badArgument(
        `A transform must never fall, but this one takes ${near} to ${rising(near)} and ${far} to ${rising(far)}.`,
      );
    }
  }
}

/**
 * Engines ask for the height at values that no pair has, where a function such as √(d − 1), an arccosine or a
 * look-up by a count may have none. So it is carried on as a step, as 0 below the distances and Infinity above.
 */
function everywhere(rising: Rising, sample: Float64Array): Rising {
  const known = sample[0] ?? 0;
  const isStepped = sample.every(Number.isInteger);
  return (value) => {
    let height = attempt(rising, value);
    if (Number.isNaN(height) && isStepped) height = attempt(rising, Math.floor(value));
    if (!Number.isNaN(height)) return height;
    return value > known ? Infinity : 0;
  };
}

function attempt(rising: Rising, value: number): number {
  try {
    return Math.max(rising(value), 0);
  } catch {
    return NaN;
  }
}
