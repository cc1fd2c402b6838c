import type { Batch, Cell, Column, Sheet } from "@primlink/core";

type Columns = Extract<Batch, { columns: unknown }>;
type Frame = Sheet & { readonly names: readonly string[]; readonly batches: AsyncIterable<Columns> };

/** An index that pandas describes instead of storing it. */
interface Range {
  readonly name: string;
  readonly start: number;
  readonly step: number;
}

/**
 * A sheet in which pandas' index comes first, as it does in pandas, and labels the rows. `metadata` is the file's
 * entry under "pandas", if it has one. The levels of a MultiIndex are joined by slashes, unless `isVerbatim`.
 */
export function withPandasIndex(sheet: Frame, metadata: string | undefined, isVerbatim = false): Sheet {
  const range = findPandasRange(metadata, sheet.size);
  if (range && !sheet.names.includes(range.name)) return withRange(sheet, range);
  const levels = listLevels(metadata).flatMap((name) =>
    sheet.names.includes(name as string) ? sheet.names.indexOf(name as string) : [],
  );
  if (levels.length === 0) return sheet;
  const isJoined = levels.length > 1 && !isVerbatim;
  const others = [...sheet.names.keys()].filter((column) => !levels.includes(column));
  const headings = levels.map((level) => sheet.names[level].replace(/^__index_level_\d+__$/, ""));
  async function* rearrange(): AsyncGenerator<Columns> {
    for await (const { length, columns } of sheet.batches) {
      const index = levels.map((level) => columns[level]);
      yield {
        length,
        columns: [...(isJoined ? [join(index, length)] : index), ...others.map((column) => columns[column])],
      };
    }
  }
  const names = [
    ...(isJoined ? [headings.filter(Boolean).join("/")] : headings),
    ...others.map((column) => sheet.names[column]),
  ];
  return { ...sheet, names, label: 0, batches: rearrange() };
}

/** The range that labels a frame of `size` rows, unless it is pandas' own nameless count from 0. */
export function findPandasRange(metadata: string | undefined, size: number | undefined): Range | undefined {
  const { kind, name, start, stop, step } = Object(listLevels(metadata)[0]);
  // A file that was filtered by another program may still describe the whole.
  if (kind !== "range" || Math.ceil((stop - start) / step) !== size) return undefined;
  return name === null && start === 0 && step === 1 ? undefined : { name: String(name ?? ""), start, step };
}

/** A nameless range may be no more than where a slice began, so as in CSV it gives way to a column of ids. */
function withRange(sheet: Frame, { name, start, step }: Range): Sheet {
  async function* numbered(): AsyncGenerator<Columns> {
    let before = 0;
    for await (const { length, columns } of sheet.batches) {
      yield {
        length,
        columns: [Float64Array.from({ length }, (_, row) => start + step * (before + row)), ...columns],
      };
      before += length;
    }
  }
  return { ...sheet, names: [name, ...sheet.names], label: name ? 0 : undefined, batches: numbered() };
}

function listLevels(metadata = "{}"): unknown[] {
  const levels: unknown = JSON.parse(metadata)?.index_columns;
  return Array.isArray(levels) ? levels : [];
}

function join(levels: readonly Column[], length: number): string[] {
  const toText = (cell: Cell) => (cell instanceof Date ? cell.toJSON()?.replace("T00:00:00.000Z", "") : cell);
  return Array.from({ length }, (_, row) =>
    levels.map((level) => toText((level as ArrayLike<Cell>)[row])).join("/"),
  );
}
