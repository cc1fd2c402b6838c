import type { Dendrogram } from "@primlink/core";
import { writeDocument } from "./document.js";

export const FORMAT = "primlink-tree";
export const VERSION = 1;
/** JSON has no infinite number. A string, unlike 1e999, survives being parsed and written again. */
export const INFINITY = "Infinity";

/** The stored form, which schema/tree-v1.json describes. Files of it must load for ever. */
export function writeFlat({
  metric,
  engine,
  labels,
  order,
  heights,
  attachedTo,
}: Dendrogram): Iterable<string> {
  return writeDocument({
    format: FORMAT,
    version: VERSION,
    metric,
    engine,
    labels,
    order,
    heights: Array.from(heights, storeHeight),
    attachedTo,
  });
}

export function storeHeight(height: number): number | typeof INFINITY {
  return height < Infinity ? height : INFINITY;
}
