import { type Metric, type MetricLike, toMatrix, toMetric, type Vector } from "@primlink/core";
import { badArgument, checkWeights } from "./arguments.js";

/** A metric on rows of numbers whose columns are first multiplied by a weight each. It keeps the geometry. */
export function weightColumns(weights: ArrayLike<number>, metric: MetricLike<Float64Array>): Metric<Vector> {
  const factors = Array.from(weights ?? []);
  checkWeights("weightColumns", factors);
  const inner = toMetric(metric);
  return {
    name: `weighted ${inner.name}`,
    bind(items, describe) {
      const { data, rows, columns } = toMatrix(items, describe);
      if (rows > 0 && columns !== factors.length) {
        throw badArgument(
          `weightColumns has ${factors.length} weights, but the rows have ${columns} columns.`,
        );
      }
      const weighted = new Float64Array(data.length);
      for (let at = 0; at < data.length; at++) weighted[at] = data[at] * factors[at % columns];
      return inner.bind({ data: weighted, rows, columns }, describe);
    },
  };
}
