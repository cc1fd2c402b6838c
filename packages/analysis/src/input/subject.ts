import type { Dendrogram, DescribeItem, Dissimilarity, Items, MetadataColumn } from "@primlink/core";
import type { Dataset } from "@primlink/read";
import type { ChosenMetric } from "../metric/request.js";

interface Described extends Pick<Dendrogram, "size" | "labels"> {
  readonly describe?: DescribeItem;
  readonly metadata?: readonly MetadataColumn[];
  /** The names of the columns that are measured, or may be. */
  readonly measured?: readonly string[];
  /** Absent unless the items or distances were read. */
  readonly dataset?: Dataset;
}

/** Items, and their metric. */
export interface ItemSubject extends Described, ChosenMetric {
  readonly kind: "items";
  readonly items: Items<unknown>;
}

/** What an input holds: a finished tree, distances, or items to measure. */
export type Subject =
  | (Described & { readonly kind: "tree"; readonly tree: Dendrogram })
  | (Described & { readonly kind: "distances"; readonly dissimilarity: Dissimilarity })
  | ItemSubject;

export function isTree(value: unknown): value is Dendrogram {
  return typeof (value as Partial<Dendrogram> | undefined)?.cut === "function";
}
