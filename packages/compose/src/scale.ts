import { type Dissimilarity, type Metric, type MetricLike, toMetric } from "@primlink/core";
import { badArgument, show } from "./arguments.js";
import { composite } from "./composite.js";
import type { Rise } from "./heights.js";
import { bindPart, termOf, trusted } from "./part.js";
import { applyRise } from "./rise.js";

type Distance = Dissimilarity["distance"];

/** A metric times a factor above 0. It keeps the metric's geometry. */
export function scale<Item>(factor: number, metric: MetricLike<Item>): Metric<Item> {
  checkAboveZero("scale", "factor", factor);
  const inner = toMetric(metric);
  if (factor === 1) return inner;
  const rise: Rise = { apply: (value) => factor * value, onFloor: (of) => ({ op: "scale", factor, of }) };
  const measure = (distance: Distance) => {
    const term = termOf(distance);
    const isPlain = term.factor === 1 && term.divisor === 1;
    return trusted((i, j) => factor * distance(i, j), isPlain ? { ...term, factor } : undefined);
  };
  return composite({
    name: `${Number(factor.toPrecision(3))} × ${inner.name}`,
    operation: { name: "compose:scale", options: { factor } },
    parts: [inner],
    bindParts: (items, describe, [learnt]) => [bindPart(inner, items, describe, learnt)],
    join: ([bound], describe) => applyRise(bound, rise, measure, describe),
  });
}

/** A metric over a divisor above 0. Scaling by the inverse would round twice: 3 / 10 is 0.3, but 3 × 0.1 is more. */
export function divide<Item>(inner: Metric<Item>, divisor: number): Metric<Item> {
  checkAboveZero("divide", "divisor", divisor);
  if (divisor === 1) return inner;
  const rise: Rise = { apply: (value) => value / divisor, onFloor: (of) => ({ op: "divide", divisor, of }) };
  const measure = (distance: Distance) => {
    const term = termOf(distance);
    return trusted((i, j) => distance(i, j) / divisor, term.divisor === 1 ? { ...term, divisor } : undefined);
  };
  return composite({
    name: `${inner.name} / ${Number(divisor.toPrecision(3))}`,
    operation: { name: "compose:divide", options: { divisor } },
    parts: [inner],
    bindParts: (items, describe, [learnt]) => [bindPart(inner, items, describe, learnt)],
    join: ([bound], describe) => applyRise(bound, rise, measure, describe),
  });
}

function checkAboveZero(owner: string, noun: string, value: number): void {
  if (Number.isFinite(value) && value > 0) return;
  throw badArgument(`${owner} takes a finite ${noun} above 0 and then a metric, not ${show(value)}.`);
}
