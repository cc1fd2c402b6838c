import { PrimlinkError } from "@primlink/core";
import { badFile } from "../errors.js";
import { capitalize, count, quote } from "../phrases.js";
import type { Context } from "../reading.js";
import { type Grid, type Row, ValueRow } from "./grid.js";
import { type Fields, isFields } from "./json-object.js";
import type { JsonEntry } from "./json-values.js";

/** Lays records out as rows: a column per field of the sample, and a column per element of a vector field. */
export class RecordLayout {
  readonly names: string[] = [];
  readonly vectors = new Map<string, number[]>();
  private readonly columns = new Map<string, number>();
  private readonly ignored = new Set<string>();

  constructor(
    sample: readonly JsonEntry[],
    private readonly unit: Grid["unit"],
    private readonly context: Context,
  ) {
    for (const [name, value] of sample.flatMap((entry) => this.fieldsOf(entry))) {
      if (this.columns.has(name) || this.vectors.has(name)) continue;
      if (Array.isArray(value) && value.some((element) => typeof element === "number" || Number(element))) {
        this.vectors.set(
          name,
          value.map((_, at) => this.names.push(`${name}[${at}]`) - 1),
        );
      } else if (value !== null || !sample.some((entry) => Array.isArray((entry.value as Fields)[name]))) {
        this.columns.set(name, this.names.push(name) - 1);
      }
    }
  }

  toRow(entry: JsonEntry): Row {
    const cells: unknown[] = new Array(this.names.length).fill(null);
    for (const [name, value] of this.fieldsOf(entry)) {
      const [column, vector] = [this.columns.get(name), this.vectors.get(name)];
      if (column !== undefined) cells[column] = value;
      else if (vector) this.spread(name, value, vector, cells, entry.line);
      else this.ignore(name, entry.line);
    }
    return new ValueRow(entry.line, cells);
  }

  private spread(
    name: string,
    value: unknown,
    vector: readonly number[],
    cells: unknown[],
    line: number,
  ): void {
    const elements = Array.isArray(value) ? value : [];
    const isWanted = this.context.columns?.includes(name) ?? true;
    if (isWanted && elements.length !== vector.length) {
      const message = `${capitalize(this.unit)} ${line} has ${count(elements.length, "value")} in ${quote(name)}, but the first has ${vector.length}.`;
      throw new PrimlinkError("RAGGED_ROWS", message);
    }
    for (let at = 0; at < vector.length; at++) cells[vector[at]] = elements[at];
  }

  private ignore(name: string, line: number): void {
    if (this.ignored.has(name) || this.ignored.size === 5) return;
    this.ignored.add(name);
    this.context.warnings.push(
      `The field ${quote(name)} first appears in ${this.unit} ${line}, and was left out.`,
    );
  }

  /** The fields of a record, with those of nested objects under dotted names. */
  private fieldsOf({ value, line }: JsonEntry): [string, unknown][] {
    if (!isFields(value)) {
      throw badFile(
        `${capitalize(this.unit)} ${line} is ${quote(JSON.stringify(value))}, but the first is an object.`,
      );
    }
    let fields = Object.entries(value);
    while (fields.some(([, inner]) => isFields(inner))) {
      fields = fields.flatMap(([name, inner]): [string, unknown][] =>
        isFields(inner)
          ? Object.entries(inner).map(([key, field]) => [`${name}.${key}`, field])
          : [[name, inner]],
      );
    }
    return fields;
  }
}
