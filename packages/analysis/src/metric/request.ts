import type { Metric } from "@primlink/core";
import type { ItemDataset, ReadOptions } from "@primlink/read";
import type { Part } from "../plugins/part.js";

/** A metric, and the plugins' parts that it is made of. */
export interface ChosenMetric {
  readonly metric: Metric<unknown>;
  readonly parts: readonly Part<"metrics">[];
}

/** What a request asks of the metric, before the file is read. */
export interface MetricRequest {
  /** Undefined while the metric depends on the file. */
  readonly parts: ChosenMetric["parts"] | undefined;
  /** The caller's own metric, which takes the caller's own items as they are. */
  readonly own?: ChosenMetric;
  /** How to read a file into the items that the metric takes. */
  readonly reading: Omit<ReadOptions, "labels">;
  readonly choose: (dataset: ItemDataset) => Promise<ChosenMetric>;
}
