import { type Matrix, type Metric, type MetricLike, toMatrix, toMetric, type Vector } from "@primlink/core";
import { badArgument, checkWeights } from "./arguments.js";
import { composite } from "./composite.js";

/** A metric on rows of numbers whose columns are first multiplied by a weight each. It keeps the geometry. */
export function weightColumns(weights: ArrayLike<number>, metric: MetricLike<Float64Array>): Metric<Vector> {
  const factors = Array.from(weights ?? []);
  checkWeights("weightColumns", factors);
  const inner = toMetric(metric);
  return composite({
    name: `weighted ${inner.name}`,
    operation: { name: "compose:weightColumns", options: { weights: factors } },
    parts: [inner],
    bindParts: (items, describe, [learnt]) => [
      inner.bind(multiply(toMatrix(items, describe), factors), describe, learnt),
    ],
  });
}

function multiply({ data, rows, columns }: Matrix, factors: readonly number[]): Matrix {
  if (rows > 0 && columns !== factors.length) {
    throw badArgument(`weightColumns has ${factors.length} weights, but the rows have ${columns} columns.`);
  }
  const weighted = new Float64Array(data.length);
  for (let at = 0; at < data.length; at++) weighted[at] = data[at] * factors[at % columns];
  return { data: weighted, rows, columns };
}
