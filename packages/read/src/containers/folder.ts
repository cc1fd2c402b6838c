import type { Container } from "@primlink/core";
import { badFile, noItems } from "../errors.js";
import { quote } from "../phrases.js";
import type { Context, Named } from "../reading.js";
import type { Folder } from "../source.js";
import { guarded } from "../stream/ranges.js";

/** A folder's first part, which tells its format. */
export function firstPart({ parts }: Folder): Folder["parts"][number] {
  if (parts.length === 0) throw noItems("There is no data: the folder holds no files.");
  return parts[0];
}

/** The container of a folder's first part, made to open them all. */
export function forFolder(
  container: Named<Container> | undefined,
  { parts }: Folder,
  { signal }: Context,
): Named<Container> {
  const openParts = container?.openParts;
  if (!openParts) {
    throw badFile(
      `A folder is read only if it holds the parts of one Parquet table, and ${quote(parts[0].path)} is no such part. Name one file.`,
    );
  }
  const checked = parts.map((part) => ({ ...guarded(part, signal), path: part.path }));
  return { ...container, open: (_, context) => openParts(checked, context) };
}
