import { type HdbscanOptions, type HdbscanResult, hdbscan as hdbscanWith } from "@primlink/cut-hdbscan";
import type { BundledCall } from "./call.js";
import { withDefaults } from "./defaults.js";

/** Clusters some items by density under a metric, exactly. The items are never changed. */
export const hdbscan: BundledCall<HdbscanOptions, HdbscanResult> = async (
  input: unknown,
  options: HdbscanOptions = {},
): Promise<HdbscanResult> => {
  return hdbscanWith(...(await withDefaults(input, options)));
};
