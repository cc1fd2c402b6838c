import { ambiguous, badFile } from "../errors.js";
import { list } from "../phrases.js";
import type { Context } from "../reading.js";

/** A JSON object. */
export type Fields = Readonly<Record<string, unknown>>;

/** Tells an object from an array and from a plain value. */
export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The rows or records in a file that is one object; `hasHeader` if the first row names the columns. */
export function unwrap(
  object: Fields,
  context: Context,
): { values: readonly unknown[]; hasHeader?: boolean } {
  const { columns, index, data } = object;
  if (Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray)) {
    // pandas' orient="split"
    if (!Array.isArray(index)) return { values: [columns, ...data], hasHeader: true };
    return { values: [["", ...columns], ...data.map((row, at) => [index[at], ...row])], hasHeader: true };
  }
  const keys = Object.keys(object);
  const tables = keys.filter((key) => Array.isArray(object[key]) && isNested(object[key][0]));
  if (tables.length > 1) throw badFile(`The JSON holds several tables: ${list(tables)}. Save one by itself.`);
  if (tables.length === 1) return { values: withLabels(object, tables[0], context) };
  const members = Object.values(object);
  if (members.length === 0 || !members.every(isNested)) return { values: [object] };

  const innerKeys = [...new Set(members.flatMap(Object.keys))];
  const cell = (key: string, inner: string) => (object[key] as Fields)[inner];
  if (context.header ?? areColumns(keys, innerKeys, members)) {
    const isIndexed = !Array.isArray(members[0]);
    const values = [
      ["", ...keys],
      ...innerKeys.map((inner) => [inner, ...keys.map((key) => cell(key, inner))]),
    ];
    return { values: isIndexed ? values : values.map((row) => row.slice(1)), hasHeader: true };
  }
  return {
    values: keys.map((key) =>
      isFields(object[key]) ? { "": key, ...object[key] } : { "": key, vector: object[key] },
    ),
  };
}

function isNested(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** The table under a key. Rows take their labels from a list beside it, as in { ids, embeddings }. */
function withLabels(object: Fields, key: string, { format }: Context): readonly unknown[] {
  const rows = object[key] as unknown[];
  format.push(`under ${list([key])}`);
  const labelKey = Object.keys(object).find((name) => /^(ids?|labels|names|index)$/i.test(name));
  const labels = labelKey && object[labelKey];
  if (!Array.isArray(rows[0]) || !Array.isArray(labels) || labels.length !== rows.length) return rows;
  return rows.map((row, at) => ({ id: labels[at], [key]: row }));
}

/** Whether each member of an object is a column, as pandas writes by default, rather than a row. */
function areColumns(
  keys: readonly string[],
  innerKeys: readonly string[],
  members: readonly object[],
): boolean {
  const types = members.map(
    (member) => new Set(Object.values(member).flatMap((value) => (value === null ? [] : typeof value))),
  );
  if (types.every(({ size }) => size > 1)) return false;
  if (types.some((own) => own.has("string")) && types.some((own) => !own.has("string"))) return true;
  const isIndex = (names: readonly string[]) => names.every((name) => /^\d+$/.test(name));
  if (!Array.isArray(members[0]) && isIndex(innerKeys)) return true;
  if (isIndex(keys) || keys.join() === innerKeys.join()) return false;
  const advice = "Pass --header if they are columns, or --no-header if they are items.";
  throw ambiguous(`The keys of the JSON object (${list(keys, 3)}) may name columns or items. ${advice}`);
}
