import type { Batch, Cell, Column, Sheet } from "@primlink/core";

type Columns = Extract<Batch, { columns: unknown }>;

/**
 * A sheet in which pandas' index comes first, as it does in pandas, and labels the rows. `metadata` is the file's
 * entry under "pandas", if it has one. The levels of a MultiIndex are joined by slashes.
 */
export function withPandasIndex(
  sheet: Sheet & { readonly names: readonly string[]; readonly batches: AsyncIterable<Columns> },
  metadata: string | undefined,
): Sheet {
  const levels = listLevels(metadata).flatMap((name) =>
    sheet.names.includes(name) ? sheet.names.indexOf(name) : [],
  );
  if (levels.length === 0) return sheet;
  const others = [...sheet.names.keys()].filter((column) => !levels.includes(column));
  const heading = levels
    .map((level) => sheet.names[level])
    .filter((name) => !/^__index_level_\d+__$/.test(name));
  async function* rearrange(): AsyncGenerator<Columns> {
    for await (const { length, columns } of sheet.batches) {
      const index =
        levels.length === 1
          ? columns[levels[0]]
          : join(
              levels.map((level) => columns[level]),
              length,
            );
      yield { length, columns: [index, ...others.map((column) => columns[column])] };
    }
  }
  const names = [heading.join("/"), ...others.map((column) => sheet.names[column])];
  return { ...sheet, names, label: 0, batches: rearrange() };
}

/** A plain range of row numbers is described, not stored, and so is not among these. */
function listLevels(metadata = "{}"): string[] {
  const levels: unknown = JSON.parse(metadata)?.index_columns;
  return Array.isArray(levels) ? levels.filter((level) => typeof level === "string") : [];
}

function join(levels: readonly Column[], length: number): string[] {
  const toText = (cell: Cell) => (cell instanceof Date ? cell.toJSON()?.replace("T00:00:00.000Z", "") : cell);
  return Array.from({ length }, (_, row) =>
    levels.map((level) => toText((level as ArrayLike<Cell>)[row])).join("/"),
  );
}
