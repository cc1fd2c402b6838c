import { type DescribeItem, type Metric, type MetricLike, toArray, toMetric } from "@primlink/core";
import { checkFunction } from "./arguments.js";
import { composite } from "./composite.js";
import { bindPart, inPart } from "./part.js";
import { describeField, readField } from "./read-field.js";

/** A record with a field, which may be optional if the metric takes a missing value. */
type Holder<Key extends PropertyKey, Value> =
  { readonly [Name in Key]: Value } | (undefined extends Value ? { readonly [Name in Key]?: Value } : never);

/** A metric on one field of a record. It keeps the metric's geometry. */
export function field<const Key extends PropertyKey, Value>(
  key: Key,
  metric: MetricLike<Value>,
): Metric<Holder<Key, Value>> {
  const inner = toMetric(metric);
  const name = `${inner.name}(${String(key)})`;
  return composite({
    name,
    operation: typeof key === "symbol" ? undefined : { name: "compose:field", options: { keys: [key] } },
    parts: [inner],
    bindParts(records, describe, [learnt]) {
      const bind = (_: unknown, describeValue: DescribeItem) =>
        inner.bind(readField(toArray(records), key, describe) as Value[], describeValue, learnt);
      return [bindPart({ name, bind }, records, describeField(key, describe))];
    },
  });
}

/** A metric on whatever `select` makes of an item. It is called once per item, and the geometry is kept. */
export function project<Item, Value>(select: (item: Item) => Value, metric: MetricLike<Value>): Metric<Item> {
  checkFunction("project", select);
  const inner = toMetric(metric);
  return composite({
    name: inner.name,
    parts: [inner],
    bindParts(items, describe, [learnt]) {
      const values = Array.from(toArray(items), (item, row) => {
        try {
          return select(item);
        } catch (error) {
          throw inPart(`The projection for ${inner.name}`, error, [row], describe);
        }
      });
      return [inner.bind(values, describe, learnt)];
    },
  });
}
