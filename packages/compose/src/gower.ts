import { type Metric, PrimlinkError, type Recipe, toArray } from "@primlink/core";
import { badArgument, checkWeights, show } from "./arguments.js";
import { recipeOf } from "./composite.js";
import { categoricalColumn, numericColumn, typeOf } from "./gower-columns.js";
import { meanDifference } from "./gower-mean.js";
import { describeField, readField } from "./read-field.js";

type Ranged<Type> = Type | { readonly type: Type; readonly weight?: number; readonly range?: number };
type Numeric = Ranged<"numeric">;
type Dated = Ranged<"date">;
type Categorical = "categorical" | { readonly type: "categorical"; readonly weight?: number };
type Quantity = number | Date | null | undefined;
type Day = string | Date | null | undefined;
type Category = string | number | bigint | boolean | null | undefined;

type FieldsOf<Item> = {
  readonly [Key in keyof Item]?:
    | ([Item[Key]] extends [Quantity] ? Numeric : never)
    | ([Item[Key]] extends [Day] ? Dated : never)
    | ([Item[Key]] extends [Category] ? Categorical : never);
};
type RecordOf<Fields> = {
  readonly [Key in keyof Fields]: Fields[Key] extends Numeric
    ? Quantity
    : Fields[Key] extends Dated
      ? Day
      : Category;
};

/**
 * Gower's dissimilarity between mixed records: the weighted mean, over the fields that both have, of a
 * number's gap as a share of its range and of 1 for a category that differs. Records with no field in
 * common are at Infinity.
 */
export function gower<const Fields extends Record<string, Numeric | Dated | Categorical>>(
  fields: Fields,
): Metric<RecordOf<Fields>>;
/** Gower's dissimilarity for a type of record that you name, which may have optional fields. */
export function gower<Item extends object = never>(fields: FieldsOf<NoInfer<Item>>): Metric<Item>;
/** Gower's dissimilarity over every field, each by the type of its values. */
export function gower(): Metric<object>;
export function gower(fields?: object): Metric<object> {
  if (fields === undefined) return gowerOf(undefined);
  return gowerOf(
    Object.entries(fields ?? {}).map(([key, given]) => {
      const {
        type = null,
        weight,
        range,
      } = typeof given === "string" ? ({ type: given } as FieldSpec) : { ...given };
      if (range === 0) throw badRange(key, range);
      return { key, type, weight, range };
    }),
  );
}

/** One field. A type or a range that is left out is taken from the items. */
export interface FieldSpec {
  readonly key: string | number;
  readonly type?: string;
  readonly weight?: number;
  readonly range?: number;
}

/** Gower's dissimilarity over some fields, or else over all. */
export function gowerOf(given: readonly FieldSpec[] | undefined): Metric<object> {
  for (const spec of given ?? []) checkSpec(spec);
  if (given) checkWeights("gower", given.map(weightOf));
  const specs = given?.filter((spec) => weightOf(spec) > 0);
  return {
    name: "gower",
    recipe: toRecipe(specs),
    bind(items, describe, learnt) {
      const records = toArray(items);
      const fitted: FieldSpec[] = [];
      const constant: FieldSpec["key"][] = [];
      const columns = (specs ?? allFields(records)).map((spec) => {
        const cells = readField(records, spec.key, describe);
        const describeCell = describeField(spec.key, describe);
        const type = spec.type ?? typeOf(cells);
        const column =
          type === "categorical"
            ? categoricalColumn(cells, describeCell)
            : numericColumn(cells, (learnt as unknown[])?.includes(spec.key) ? 0 : spec.range, describeCell);
        const hasRange = type !== "categorical" && 2 * column.range < Infinity;
        fitted.push({ ...spec, type, range: hasRange ? 2 * column.range : undefined });
        if (column.range > 0) return column;
        // A column of one value has no scale, so any gap that another item brings counts in full.
        if (spec.range === undefined) constant.push(spec.key);
        return categoricalColumn(Array.from(column.values), describeCell);
      });
      return {
        ...meanDifference(columns, fitted.map(weightOf)),
        recipe: toRecipe(fitted),
        learnt: constant.length > 0 ? constant : undefined,
      };
    },
  };
}

function weightOf({ weight = 1 }: FieldSpec): number {
  return weight;
}

function allFields(records: readonly object[]): FieldSpec[] {
  const keys = new Set<string>();
  for (const record of records) if (typeof record === "object") for (const key in record) keys.add(key);
  if (keys.size === 0)
    throw new PrimlinkError("BAD_ITEMS", "gower takes records, but these items have no fields.");
  return Array.from(keys, (key) => ({ key }));
}

function checkSpec({ key, type, range }: FieldSpec): void {
  if (![undefined, "numeric", "date", "categorical"].includes(type)) {
    throw badArgument(
      `The field ${show(key)} of gower must be "numeric", "date" or "categorical", not ${show(type)}.`,
    );
  }
  // A recipe has 0 for a column of one value.
  if (range !== undefined && !(Number.isFinite(range) && range >= 0)) throw badRange(key, range);
}

function badRange(key: FieldSpec["key"], range: unknown): PrimlinkError {
  return badArgument(
    `The range of the field ${show(key)} must be a finite number above 0, not ${show(range)}.`,
  );
}

/** Options are flat lists, so each setting is one, with an entry for each field. One that says nothing is left out. */
function toRecipe(specs: readonly FieldSpec[] = []): Recipe | undefined {
  const lists = {
    fields: specs.map(({ key }) => key),
    types: specs.map(({ type }) => type ?? null),
    weights: specs.some((spec) => weightOf(spec) !== 1) ? specs.map(weightOf) : [],
    ranges: specs.map(({ range }) => range ?? null),
  };
  const given = Object.entries(lists).filter(([, list]) => list.some((entry) => entry !== null));
  return recipeOf({ name: "gower", options: Object.fromEntries(given) }, []);
}
