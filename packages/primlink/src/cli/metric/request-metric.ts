import type { Metric } from "@primlink/core";
import type { ItemDataset, ReadOptions } from "@primlink/read";
import type { Catalog } from "../../plugins/catalog.js";
import type { Part } from "../../plugins/part.js";
import type { ClusteringFlags } from "../arguments/flags.js";
import { configure, optionsFor } from "../arguments/settings.js";
import { usageError } from "../terminal/report.js";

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

/** Finds the metric and tries its options, so that a mistake shows before a long read. */
export async function requestMetric(
  { metric: name, settings }: ClusteringFlags,
  catalog: Catalog,
): Promise<MetricRequest> {
  const make = async (name: string, implied?: Readonly<Record<string, unknown>>): Promise<ChosenMetric> => {
    const part = await catalog.named("metrics", name);
    // The reader has put codes in place of the file's values, so the user's would match the wrong ones.
    if (implied?.missing && "missing" in optionsFor(part, settings)) {
      throw usageError("Missing values in this file are found as it is read. List them with --missing.");
    }
    return { parts: [part], metric: configure(part, settings, implied) as Metric<unknown> };
  };
  const asked = name === undefined ? undefined : await make(name);
  return {
    parts: asked?.parts,
    reading: { takes: asked && (asked.parts[0].definition.takes ?? "vectors") },
    // The reader names the metric that suits a file, with options that say how it coded the items.
    async choose({ metric: suited }) {
      if (asked && name !== suited?.name) return asked;
      if (suited) return make(suited.name, suited.options);
      throw usageError("No metric is the usual one for these items. Choose one with --metric.");
    },
  };
}
