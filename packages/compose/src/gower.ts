import { type CodesGeometry, type Dissimilarity, type Metric, toArray } from "@primlink/core";
import { badArgument, checkWeights, show } from "./arguments.js";
import { type Column, categoricalColumn, numericColumn } from "./gower-columns.js";
import { describeField, readField } from "./read-field.js";

type Numeric = "numeric" | { readonly type: "numeric"; readonly weight?: number; readonly range?: number };
type Categorical = "categorical" | { readonly type: "categorical"; readonly weight?: number };
type Quantity = number | Date | null | undefined;
type Category = string | number | bigint | boolean | null | undefined;

type FieldsOf<Item> = {
  readonly [Key in keyof Item]?:
    | ([Item[Key]] extends [Quantity] ? Numeric : never)
    | ([Item[Key]] extends [Category] ? Categorical : never);
};
type RecordOf<Fields> = { readonly [Key in keyof Fields]: Fields[Key] extends Numeric ? Quantity : Category };

/**
 * Gower's dissimilarity between mixed records: the weighted mean, over the fields that both have, of a
 * number's gap as a share of its range and of 1 for a category that differs. Records with no field in
 * common are at Infinity.
 */
export function gower<const Fields extends Record<string, Numeric | Categorical>>(
  fields: Fields,
): Metric<RecordOf<Fields>>;
/** Gower's dissimilarity for a type of record that you name, which may have optional fields. */
export function gower<Item extends object = never>(fields: FieldsOf<NoInfer<Item>>): Metric<Item>;
export function gower(fields: object): Metric<object> {
  const all = Object.entries(fields ?? {}).map(([key, given]) => toSpec(key, given));
  checkWeights(
    "gower",
    all.map(({ weight }) => weight),
  );
  const specs = all.filter(({ weight }) => weight > 0);
  const weights = specs.map(({ weight }) => weight);
  const isCount = specs.every(({ type, weight }) => type === "categorical" && weight === weights[0]);
  return {
    name: "gower",
    bind(items, describe) {
      const records = toArray(items);
      const columns = specs.map(({ key, type, range }) => {
        const cells = readField(records, key, describe);
        const describeCell = describeField(key, describe);
        return type === "numeric"
          ? numericColumn(cells, range, describeCell)
          : categoricalColumn(cells, describeCell);
      });
      const geometry = isCount ? toCodes(columns, records.length) : undefined;
      return { size: records.length, distance: meanDifference(columns, weights), geometry };
    },
  };
}

function toSpec(key: string, given: Numeric | Categorical) {
  const spec: { type?: string; weight?: number; range?: number } =
    typeof given === "string" ? { type: given } : { ...given };
  const { type, weight = 1, range } = spec;
  if (type !== "numeric" && type !== "categorical") {
    throw badArgument(
      `The field ${show(key)} of gower must be "numeric" or "categorical", not ${show(type)}.`,
    );
  }
  if (range !== undefined && !(Number.isFinite(range) && range > 0)) {
    throw badArgument(
      `The range of the field ${show(key)} must be a finite number above 0, not ${show(range)}.`,
    );
  }
  return { key, type, weight, range };
}

function meanDifference(columns: readonly Column[], weights: readonly number[]): Dissimilarity["distance"] {
  return (i, j) => {
    let difference = 0;
    let compared = 0;
    for (let c = 0; c < columns.length; c++) {
      const { values, range } = columns[c];
      const gap = Math.abs(values[i] - values[j]);
      if (Number.isNaN(gap)) continue;
      difference += weights[c] * Math.min(gap / range, 1);
      compared += weights[c];
    }
    return compared > 0 ? difference / compared : Infinity;
  };
}

/** Equally weighted categories count mismatches, unless a missing value changes the divisor. */
function toCodes(columns: readonly Column[], rows: number): CodesGeometry | undefined {
  if (columns.some(({ values }) => values.includes(NaN))) return undefined;
  const width = columns.length;
  const data = Uint32Array.from(
    { length: rows * width },
    (_, at) => columns[at % width].values[Math.floor(at / width)],
  );
  return { kind: "codes", codes: { data, rows, columns: width }, zeroIsMissing: false };
}
