import type { RowGroup, SchemaTree } from "hyparquet";
import type { Chunk } from "./pages.js";

/** The path from the root of a schema to each leaf below the end of `path`. */
export function pathsToLeaves(path: SchemaTree[]): SchemaTree[][] {
  const { children } = path[path.length - 1];
  return children.length === 0 ? [path] : children.flatMap((child) => pathsToLeaves([...path, child]));
}

/** The chunks of a row group are in the order of the leaves. Names would not do, since two columns may share one. */
export function metadataOf(group: RowGroup, leaf: number, schemaPath: SchemaTree[]): Chunk["metadata"] {
  const metadata = group.columns[leaf]?.meta_data;
  if (metadata && metadata.type === schemaPath.at(-1)?.element.type) return metadata;
  throw new Error("a row group does not fit the schema");
}
