import type { Reader } from "@primlink/core";
import { readMetadata as readMetadataWith, read as readWith } from "@primlink/read";
import READERS from "./bundled/readers.js";

/** Reads a file in any of the bundled formats, and says how. Where two readings are plausible, it asks. */
export const read: typeof readWith = (source, options = {}) =>
  readWith(source, { ...options, readers: withBundled(options.readers) });

/** Reads a table of metadata or of names in any of the bundled formats, without judging what it holds. */
export const readMetadata: typeof readMetadataWith = (source, options = {}) =>
  readMetadataWith(source, { ...options, readers: withBundled(options.readers) });

/** The caller's readers come first, and so are asked first. */
function withBundled(own: readonly Reader[] = []): Reader[] {
  return [...own, ...READERS.flatMap(({ readers = [] }) => readers.map((create) => create()))];
}
