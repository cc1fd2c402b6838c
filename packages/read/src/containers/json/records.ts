import type { Cell } from "@primlink/core";
import { badFile } from "../../errors.js";
import { isFields, spell } from "../../grid/cell.js";
import type { Grid } from "../../grid/grid.js";
import { type Row, ValueRow } from "../../grid/row.js";
import { capitalize, fold, quote } from "../../phrases.js";
import type { Context } from "../../reading.js";
import { warn } from "../../remarks.js";
import { isVectorName } from "../../table/names.js";
import type { JsonEntry } from "./entries.js";
import { decodeFloats, findBatch, flatten, type NamedCell, unbatch } from "./flatten.js";
import { areInDegrees, fromFeature, isFeature } from "./geojson.js";

/** Whether a value is an object, or a list of them, such as a request and its response. */
export function isRecord(value: Cell): boolean {
  return isFields(value) || (Array.isArray(value) && value.length > 0 && value.every(isFields));
}

/** Lays records out as rows, with a column per field of the sample. */
export class RecordLayout {
  readonly names: string[] = [];
  private readonly columns = new Map<string, number>();
  /** The columns whose vectors are in base64. */
  private readonly encoded = new Set<number>();
  private readonly ignored = new Set<string>();
  /** The field, if any, that holds several items. */
  private readonly batch: string | undefined;
  /** For GeoJSON: whether its coordinates are degrees. */
  private readonly isInDegrees: boolean | undefined;

  constructor(
    sample: readonly JsonEntry[],
    isComplete: boolean,
    private readonly unit: Grid["unit"],
    private readonly context: Context,
  ) {
    // A metric that takes whole records, and names no fields, finds them as the file has them.
    if (context.takes !== "records" || context.fields) {
      if (isFeature(sample[0].value)) this.isInDegrees = areInDegrees(sample.map(({ value }) => value));
      this.batch = sample
        .slice(0, 20)
        .map((entry) => findBatch(this.fieldsOf(entry)))
        .find(Boolean);
    }
    for (const [name, cell] of sample.flatMap((entry) => this.itemsIn(entry)).flat()) {
      if (this.columns.has(name)) continue;
      if (isVectorName(name) && decodeFloats(cell)) this.encoded.add(this.names.length);
      this.columns.set(name, this.names.push(name) - 1);
    }
    // Known groups may be so few that the sample has none.
    const { truth } = context;
    if (truth && !isComplete && !this.names.some((name) => fold(name) === fold(truth)))
      this.columns.set(truth, this.names.push(truth) - 1);
  }

  toRows(entries: readonly JsonEntry[]): Row[] {
    return entries.flatMap((entry) => this.itemsIn(entry).map((fields) => this.toRow(fields, entry.line)));
  }

  private toRow(fields: readonly NamedCell[], line: number): Row {
    const cells = new Array<Cell>(this.names.length).fill(null);
    for (const [name, cell] of fields) {
      const column = this.columns.get(name);
      if (column !== undefined) cells[column] = cell;
      else if (cell !== null) this.ignore(name, line);
    }
    for (const column of this.encoded) cells[column] = decodeFloats(cells[column]) ?? cells[column];
    return new ValueRow(line, cells);
  }

  private ignore(name: string, line: number): void {
    if (this.ignored.has(name) || this.ignored.size === 5) return;
    this.ignored.add(name);
    warn(
      this.context,
      "LATE_FIELD",
      `The field ${quote(name)} first appears in ${this.unit} ${line}, and was left out.`,
    );
  }

  private itemsIn(entry: JsonEntry): (readonly NamedCell[])[] {
    return this.batch === undefined ? [this.fieldsOf(entry)] : unbatch(this.fieldsOf(entry), this.batch);
  }

  private fieldsOf({ value, line }: JsonEntry): NamedCell[] {
    const place = () => `${capitalize(this.unit)} ${line}`;
    if (!isFields(value) && isRecord(value)) return flatten({ ...(value as object) });
    if (!isFields(value)) throw badFile(`${place()} is ${quote(spell(value))}, but the first is an object.`);
    return flatten(
      this.isInDegrees === undefined
        ? value
        : fromFeature(value, place(), this.isInDegrees, this.context.dropIncomplete),
    );
  }
}
