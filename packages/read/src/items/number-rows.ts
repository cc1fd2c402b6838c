import type { Matrix, NumericArray } from "@primlink/core";
import { isVectorColumn } from "../containers/column-row.js";
import { badFile } from "../errors.js";
import { isGap, parseBoolean } from "../grid/cell.js";
import type { Row } from "../grid/row.js";
import { raggedVector } from "../grid/spread.js";
import { elementsOf, holdsVector, toNumber } from "../grid/vector.js";
import { GrowingArray } from "../growing-array.js";
import { count } from "../phrases.js";
import type { TypedSelection } from "../table/select.js";
import { badTableCell, type Table } from "../table/table.js";
import { badElement, badNumber } from "./bad-number.js";

type ArrayType = new (length: number) => NumericArray;

/** Gathers some columns as a matrix. It keeps the type that the container gave them, such as float32, while that holds every value. */
export class NumberRows {
  /** The length of the vectors in each column, or 0 for one of plain numbers. */
  private readonly lengths: readonly number[];
  private readonly width: number;
  private readonly values: GrowingArray<NumericArray>;
  /** The one column of vectors, if the container has it whole already. */
  private readonly whole: Matrix | undefined;
  private rows = 0;

  constructor(
    private readonly table: Table,
    private readonly selection: TypedSelection,
  ) {
    const { sample, stored = [], expectedRows = 0, isCounted } = table;
    const { used, types } = selection;
    const firstVector = (column: number) =>
      elementsOf(sample.find((row) => holdsVector(row, column))?.cell(column));
    const vectors = used.map((column) =>
      /vectors|lists/.test(types[column]) ? firstVector(column) : undefined,
    );
    this.lengths = vectors.map((vector) => vector?.length ?? 0);
    this.width = this.lengths.reduce((width, length) => width + (length || 1), 0);
    const only = used.length === 1 ? stored[used[0]] : undefined;
    this.whole = isVectorColumn(only) && isCounted && only.rows === expectedRows ? only : undefined;
    const [Type, ...others] = new Set(used.map((column, at) => (vectors[at] ?? stored[column])?.constructor));
    const isNarrow = others.length === 0 && /^(Float32|U?[Ii]nt\d+)Array$/.test(Type?.name ?? "");
    const length = this.whole ? 0 : expectedRows * this.width;
    this.values = new GrowingArray(isNarrow ? (Type as ArrayType) : Float64Array, length, isCounted);
  }

  add(row: Row): void {
    this.rows++;
    if (this.whole) return;
    const { lengths, values } = this;
    const { used } = this.selection;
    let at = values.extend(this.width);
    let { data } = values;
    for (let index = 0; index < used.length; index++) {
      if (lengths[index] > 0) {
        this.addVector(row, used[index], lengths[index], at);
        at += lengths[index];
        data = values.data;
        continue;
      }
      const value = row.number(used[index]);
      data[at] = value;
      // One test for NaN, Infinity and rounding
      if (data[at] - value !== 0)
        data = this.store(at, Number.isFinite(value) ? value : this.readOddCell(row, used[index]));
      at++;
    }
  }

  finish(): Matrix {
    const { whole, table, selection } = this;
    if (!whole) return { data: this.values.finish(), rows: this.rows, columns: this.width };
    const { data, columns } = whole;
    if (whole.rows !== this.rows)
      throw badFile(`The file announces ${count(whole.rows, "row")}, but has ${this.rows}.`);
    for (let at = 0; at < data.length; at++)
      if (!Number.isFinite(data[at]))
        throw badElement(table, Math.floor(at / columns) + 1, selection.used[0], at % columns, data[at]);
    return whole;
  }

  private addVector(row: Row, column: number, length: number, start: number): void {
    const { table } = this;
    const elements = elementsOf(row.cell(column)) ?? [];
    if (elements.length === 0 && !isGap(row.text(column)) && !/^[[{]\s*[\]}]$/.test(row.text(column)))
      throw badTableCell(table, row, column, "is not a vector. Mend it, or remove the row.");
    if (elements.length !== length)
      throw raggedVector(table.unit, row, table.names[column], elements.length, length);
    let { data } = this.values;
    for (let at = 0; at < length; at++) {
      const element = elements[at];
      const value = typeof element === "number" ? element : toNumber(element);
      data[start + at] = value;
      if (data[start + at] - value === 0) continue;
      if (!Number.isFinite(value)) throw badElement(table, row.line, column, at, element);
      data = this.store(start + at, value);
    }
  }

  private store(at: number, value: number): NumericArray {
    if (!(this.values.data instanceof Float64Array)) this.values.widen(Float64Array);
    this.values.data[at] = value;
    return this.values.data;
  }

  private readOddCell(row: Row, column: number): number {
    const truth = this.selection.types[column] === "booleans" ? parseBoolean(row.text(column)) : undefined;
    if (truth === undefined) throw badNumber(this.table, row, column);
    return truth;
  }
}
