import type { Dendrogram, Dissimilarity } from "@primlink/core";
import { type GrowOptions, type Growth, grow as growWith } from "@primlink/grow";
import type { BundledCall } from "./call.js";
import { isReadFile, withDefaults } from "./defaults.js";

/**
 * Builds the tree that `cluster` would, on the previous one where that holds, and gives its clusters lasting names.
 * A dissimilarity is built afresh, and a finished tree only takes over the names.
 */
export const grow: BundledCall<GrowOptions, Growth, Dissimilarity | Dendrogram> = async (
  input: unknown,
  options: GrowOptions = {},
): Promise<Growth> => {
  const provenance = isReadFile(input) && input.kind !== "tree" ? input.provenance : undefined;
  return growWith(...(await withDefaults(input, { provenance, ...options })));
};
