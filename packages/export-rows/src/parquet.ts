import type { Cell, Row } from "@primlink/core";
import { ByteWriter } from "hyparquet-writer/src/bytewriter.js";
import { ParquetWriter } from "hyparquet-writer/src/parquet-writer.js";
import { isList } from "./json-text.js";
import { toElements, toValue } from "./parquet-types.js";
import { chosenRows, keysOf, type Selection } from "./selection.js";
import { type Shape, widen } from "./shape.js";
import { cellReader } from "./typed-cells.js";

/** About how many bytes of cells a row group holds. */
const GROUP_WEIGHT = 1 << 24;

/** Rows from another kind of file as Parquet. A first pass finds each column's type, and the second writes. */
export async function* writeParquet(selection: Selection): AsyncGenerator<Uint8Array> {
  const { input, added } = selection;
  const names = await keysOf(selection);
  const cellOf = await cellReader(input);
  const width = names.length - added.length;
  const cellsOf = (row: Row, at: number) =>
    names.map((_, column) => (column < width ? cellOf(row, column) : added[column - width].cells[at]));
  let shapes: Shape[] = names.map(() => undefined);
  // Every row counts, so that the types do not depend on which are kept.
  for await (const batch of input.read()) {
    shapes = shapes.map((shape, column) =>
      column < width ? batch.reduce<Shape>((wider, row) => widen(wider, cellOf(row, column)), shape) : shape,
    );
  }
  for (const [at, { cells }] of added.entries())
    shapes[width + at] = (cells as readonly Cell[]).reduce(widen, undefined);

  const writer = new ByteWriter();
  const elements = names.flatMap((name, column) => toElements(name, shapes[column]));
  const file = new ParquetWriter({
    writer,
    schema: [{ name: "schema", num_children: names.length }, ...elements],
  });
  const drain = () => {
    const bytes = writer.getBytes().slice();
    writer.index = 0;
    return bytes;
  };
  let [group, weight]: [Cell[][], number] = [[], 0];
  const writeGroup = () => {
    const columnData = names.map((name, column) => ({
      name,
      data: group.map((cells) => toValue(cells[column], shapes[column])),
    }));
    file.write({ columnData, rowGroupSize: group.length });
    [group, weight] = [[], 0];
    return drain();
  };
  for await (const batch of chosenRows(selection)) {
    for (const { row, at } of batch) {
      group.push(cellsOf(row, at));
      weight += weightOf(group[group.length - 1]);
      if (weight >= GROUP_WEIGHT) yield writeGroup();
    }
  }
  if (group.length > 0) yield writeGroup();
  file.finish();
  yield drain();
}

function weightOf(cell: Cell): number {
  if (typeof cell === "string") return 16 + cell.length;
  if (typeof cell !== "object" || cell === null) return 16;
  if (ArrayBuffer.isView(cell)) return 16 * cell.length;
  return (isList(cell) ? cell : Object.values(cell)).reduce(
    (sum: number, member) => sum + weightOf(member),
    16,
  );
}
