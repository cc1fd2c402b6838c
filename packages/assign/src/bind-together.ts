import {
  checkDistance,
  checkGeometry,
  countItems,
  type DescribeItem,
  type Items,
  isMatrix,
  type NumericArray,
  PrimlinkError,
  type Problem,
  toArray,
  toMetric,
  withSameDistance,
} from "@primlink/core";
import type { AssignOptions } from "./options.js";

/** One problem over the clustered items and then the new ones. Its distances are checked. */
export function bindTogether<Item>(
  newItems: Items<Item>,
  { tree, items, metric: given, labels }: AssignOptions<Item>,
  describe: DescribeItem,
): Problem {
  const count = countItems(newItems);
  if (countItems(items) !== tree.size) {
    const message = `The tree has ${tree.size} items, but ${countItems(items)} were given as the ones it was built from.`;
    throw new PrimlinkError("TREE_MISMATCH", message);
  }
  if (labels && labels.length !== count) {
    throw new PrimlinkError("BAD_OPTION", `There are ${count} new items but ${labels.length} labels.`);
  }
  const all = count === 0 ? items : concatenate(items, newItems, describe);
  const metric = toMetric(given);
  const fresh = metric.bind(all, describe);
  // The scale is that of the clustered items alone, or the tree's heights would no longer hold.
  const learns = count > 0 && (fresh.learnt !== undefined || fresh.recipe !== undefined);
  const learnt = learns ? metric.bind(items, describe).learnt : undefined;
  const bound = learnt === undefined ? fresh : metric.bind(all, describe, learnt);
  checkGeometry(bound);
  const { distance } = bound;
  const measure = (i: number, j: number) => checkDistance(distance(i, j), i, j, describe);
  const dissimilarity = withSameDistance(bound, (i, j) => (i < j ? measure(i, j) : measure(j, i)));
  return { dissimilarity, source: { metric, items: all } };
}

function concatenate<Item>(first: Items<Item>, second: Items<Item>, describe: DescribeItem): Items<Item> {
  if (isMatrix(first) && isMatrix(second)) {
    const { data, rows, columns } = first;
    if (second.columns !== columns) {
      const message = `Rows differ in length: ${describe(rows)} has ${second.columns} values, but the clustered rows have ${columns}.`;
      throw new PrimlinkError("RAGGED_ROWS", message, { items: [rows] });
    }
    if (second.data.constructor === data.constructor) {
      const both = new (data.constructor as new (length: number) => NumericArray)(
        data.length + second.data.length,
      );
      both.set(data);
      both.set(second.data, data.length);
      return { data: both, rows: rows + second.rows, columns };
    }
  }
  return toArray(first).concat(toArray(second));
}
