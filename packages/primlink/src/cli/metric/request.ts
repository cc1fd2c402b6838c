import type { Metric } from "@primlink/core";
import type { ItemDataset, ReadOptions } from "@primlink/read";
import type { Part } from "../../plugins/part.js";

/** A metric, and the plugins' parts that it is made of. */
export interface ChosenMetric {
  readonly metric: Metric<unknown>;
  readonly parts: readonly Part<"metrics">[];
}

/** What --metric asks for, before the file is read. */
export interface MetricRequest {
  /** Undefined while the metric depends on the file. */
  readonly parts: ChosenMetric["parts"] | undefined;
  /** How to read a file into the items that the metric takes. */
  readonly reading: Omit<ReadOptions, "labels">;
  readonly choose: (dataset: ItemDataset) => Promise<ChosenMetric>;
}

/** Whether a part is our own Gower's dissimilarity, and not a plugin's of that name. */
export function isGower({ definition, specifier }: Part<"metrics">): boolean {
  return definition.name === "gower" && specifier === undefined;
}
