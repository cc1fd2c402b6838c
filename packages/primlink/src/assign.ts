import { type Assignment, type AssignOptions, assign as assignWith } from "@primlink/assign";
import type { Matrix } from "@primlink/core";
import { withBundled } from "./bundled/engines.js";

/** Finds each new item's nearest clustered item, on the fast engines. The tree and the items are never changed. */
export function assign<Item>(newItems: readonly Item[], options: AssignOptions<Item>): Promise<Assignment>;
/** Finds the nearest clustered item to each row of a matrix. */
export function assign<Row = never>(
  newItems: Matrix,
  options: AssignOptions<Row | Float64Array>,
): Promise<Assignment>;
export async function assign<Item>(newItems: unknown, options: AssignOptions<Item>): Promise<Assignment> {
  return assignWith(newItems as Item[], { ...options, engines: withBundled(options?.engines) });
}
