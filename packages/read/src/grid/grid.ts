import { type Column, PrimlinkError, type Sheet } from "@primlink/core";
import { capitalize, quote } from "../phrases.js";
import { peekSample } from "../stream/peek.js";
import type { Row } from "./row.js";

/** What a container says of its rows. */
export interface GridTraits extends Pick<Sheet, "copier"> {
  readonly unit: "line" | "row" | "record" | "column";
  /** Whether cells have types of their own, so that a string is text whatever it spells. */
  readonly isTyped: boolean;
  readonly delimiter?: string;
  /** Whether the first row names the columns, where the container says. */
  readonly hasHeader?: boolean;
  /** The column that the container marks as labels. */
  readonly label?: number;
  /** What the format always holds, as `kind` names it. */
  readonly kind?: string;
  /** Whether a number in `columns` counts the elements of a vector, as it does in an array. */
  readonly countsElements?: boolean;
  /** Whether the columns `latitude` and `longitude` are what the file is about. */
  readonly holdsPlaces?: boolean;
  /** The columns that the container declares to be categories or names. */
  readonly textColumns?: ReadonlySet<number>;
  /** About how many rows there are, if that can be told; and whether that is exactly so. */
  readonly expectedRows?: number;
  readonly isCounted?: boolean;
  /** The columns of the first rows as the container stored them, if it goes by columns. */
  readonly stored?: readonly Column[];
}

/** The rows of any container, before anything is known of what they mean. */
export interface Grid extends GridTraits {
  /** The first rows, from which the layout is judged. */
  readonly sample: readonly Row[];
  /** Whether the sample is all there is. */
  readonly isComplete: boolean;
  /** All the rows, the sample included, in batches. */
  readonly rows: AsyncIterable<readonly Row[]>;
}

/** Takes the sample from some rows. */
export async function toGrid(batches: AsyncIterable<readonly Row[]>, traits: GridTraits): Promise<Grid> {
  const { head, isComplete, stream } = await peekSample(
    batches,
    (rows) => rows,
    (row) => row.weight,
  );
  return { ...traits, sample: head, isComplete, rows: stream };
}

/** The same grid, with each row seen in another way. */
export function mapRows<Rows extends Grid>(grid: Rows, view: (row: Row) => Row): Rows {
  async function* rows() {
    for await (const batch of grid.rows) yield batch.map(view);
  }
  return { ...grid, sample: grid.sample.map(view), rows: rows(), label: undefined, stored: undefined };
}

/** Where a cell is, to open a sentence. */
export function placeOfCell(unit: Grid["unit"], line: number, column: number, name?: string): string {
  if (unit === "column") return `Column ${line}, in the row ${quote(name ?? "")}`;
  return `${capitalize(unit)} ${line}, column ${column + 1}${name ? ` (${quote(name)})` : ""}`;
}

/** The error for a cell that is not what its place calls for. `problem` ends the sentence that shows the cell. */
export function badText(place: string, text: string, problem: string): PrimlinkError {
  return new PrimlinkError("BAD_CELL", `${place}: ${text === "" ? "an empty cell" : quote(text)} ${problem}`);
}

/** The same for a cell of a row. */
export function badCell(
  unit: Grid["unit"],
  row: Row,
  column: number,
  problem: string,
  name?: string,
): PrimlinkError {
  return badText(placeOfCell(unit, row.line, column, name), row.text(column), problem);
}
