import { type DescribeItem, PrimlinkError } from "@primlink/core";
import { show } from "./arguments.js";

/** One field of every record. A field that none of several records has is taken for a misspelling. */
export function readField(records: readonly unknown[], key: PropertyKey, describe: DescribeItem): unknown[] {
  const values = new Array<unknown>(records.length);
  for (let row = 0; row < records.length; row++) {
    const record = records[row];
    if (typeof record !== "object" || record === null) {
      const message = `Expected a record in ${describe(row)}, not ${show(record)}.`;
      throw new PrimlinkError("BAD_ITEMS", message, { items: [row] });
    }
    values[row] = (record as Record<PropertyKey, unknown>)[key];
  }
  if (records.length > 1 && !records.some((record) => key in (record as object))) {
    const known = Object.keys(records[0] as object)
      .map(show)
      .join(", ");
    throw new PrimlinkError(
      "BAD_ITEMS",
      `No record has the field ${show(key)}. The first has ${known || "none"}.`,
    );
  }
  return values;
}

export function describeField(key: PropertyKey, describe: DescribeItem): DescribeItem {
  return (row) => `the field ${show(key)} of ${describe(row)}`;
}
