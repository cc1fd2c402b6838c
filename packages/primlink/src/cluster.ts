import { type ClusterOptions, cluster as clusterWith, type Dendrogram } from "@primlink/core";
import type { BundledCall } from "./call.js";
import { withDefaults } from "./defaults.js";

/** Builds the exact single-linkage dendrogram of some items under a metric. The items are never changed. */
export const cluster: BundledCall<ClusterOptions, Dendrogram> = async (
  input: unknown,
  options: ClusterOptions = {},
): Promise<Dendrogram> => {
  return clusterWith(...(await withDefaults(input, options)));
};
