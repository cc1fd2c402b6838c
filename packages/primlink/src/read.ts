import type { Reader } from "@primlink/core";
import { readMetadata as readMetadataWith, read as readWith } from "@primlink/read";
import { arrow } from "@primlink/read-arrow";
import { npz } from "@primlink/read-npz";
import { parquet } from "@primlink/read-parquet";
import { xlsx } from "@primlink/read-xlsx";

/** Reads a file in any of the bundled formats, and says how. Where two readings are plausible, it asks. */
export const read: typeof readWith = (source, options = {}) =>
  readWith(source, { ...options, readers: withBundled(options.readers) });

/** Reads a table of metadata or of names in any of the bundled formats, without judging what it holds. */
export const readMetadata: typeof readMetadataWith = (source, options = {}) =>
  readMetadataWith(source, { ...options, readers: withBundled(options.readers) });

/** The caller's readers come first, and so are asked first. Each bundled one loads its decoder only for its own files. */
function withBundled(readers: readonly Reader[] = []): Reader[] {
  return [...readers, npz(), xlsx(), parquet(), arrow()];
}
