import { type Items, isMatrix, isPrimlinkError } from "@primlink/core";
import { type ReadOptions, read } from "@primlink/read";
import type { Subject } from "./subject.js";

/**
 * The labels and the metadata of records that go to the caller's own metric as they are. Nothing says which fields
 * that metric looks at, so any may be measured.
 */
export async function describeRecords(
  items: Items<unknown>,
  options: ReadOptions,
): Promise<Pick<Subject, "labels" | "metadata" | "measured">> {
  const isRecord = (item: unknown) => Object.prototype.toString.call(item) === "[object Object]";
  if (isMatrix(items) || !items.every(isRecord)) return {};
  try {
    const table = await read(items, { kind: "table", takes: "records", ...options });
    if (table.kind === "tree" || table.size !== items.length) return {};
    const metadata = table.metadata?.map((column) => ({
      ...column,
      isFeature: column.name !== options.truth,
    }));
    const measured = metadata?.flatMap(({ name, isFeature }) => (isFeature ? name : []));
    return { labels: table.labels, metadata, measured };
  } catch (error) {
    // A metric may take objects that make no table. They then have no labels, unless some were asked for.
    if (!isPrimlinkError(error) || options.label || options.labels) throw error;
    return {};
  }
}
