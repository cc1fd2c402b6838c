import { type Metric, type MetricLike, toArray, toMetric } from "@primlink/core";
import { checkFunction } from "./arguments.js";
import { describeField, readField } from "./read-field.js";

/** A metric on one field of a record. It keeps the metric's geometry. */
export function field<const Key extends PropertyKey, Value>(
  key: Key,
  metric: MetricLike<Value>,
): Metric<{ readonly [Name in Key]: Value }> {
  const inner = toMetric(metric);
  return {
    name: `${inner.name}(${String(key)})`,
    bind: (records, describe) =>
      inner.bind(readField(toArray(records), key, describe) as Value[], describeField(key, describe)),
  };
}

/** A metric on whatever `select` makes of an item. It is called once per item, and the geometry is kept. */
export function project<Item, Value>(select: (item: Item) => Value, metric: MetricLike<Value>): Metric<Item> {
  checkFunction("project", select);
  const inner = toMetric(metric);
  return {
    name: inner.name,
    bind: (items, describe) =>
      inner.bind(
        Array.from(toArray(items), (item) => select(item)),
        describe,
      ),
  };
}
