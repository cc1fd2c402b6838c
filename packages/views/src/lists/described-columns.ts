import type { MetadataColumn } from "@primlink/core";
import { namePlaces } from "../projection/places.js";

/**
 * The columns as summaries and pairs give them: first those that were asked for, and last the coordinates, which the
 * map shows better. Known groups are names, even if they are numbers.
 */
export function describedColumns(
  metadata: readonly MetadataColumn[],
  truth?: MetadataColumn,
): readonly MetadataColumn[] {
  const places: readonly string[] = namePlaces(metadata.map(({ name }) => name)) ?? [];
  const rank = ({ name, isShown }: MetadataColumn) => (places.includes(name) ? 2 : isShown ? 0 : 1);
  return metadata
    .map((column): MetadataColumn => (column.name === truth?.name ? { ...column, type: "text" } : column))
    .sort((a, b) => rank(a) - rank(b));
}
