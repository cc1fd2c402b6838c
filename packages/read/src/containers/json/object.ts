import type { Cell } from "@primlink/core";
import { type Fields, isFields, isList } from "../../grid/cell.js";
import { isVector } from "../../grid/vector.js";
import { list } from "../../phrases.js";
import type { Context } from "../../reading.js";
import { isHashName, isIdName, isTextName, isVectorName } from "../../table/names.js";
import { chooseSheet } from "../sheets.js";
import { flatten } from "./flatten.js";
import { isFeature } from "./geojson.js";
import { fromMembers } from "./members.js";

/** Rows or records; `hasHeader` if the first row names the columns. */
export interface Unwrapped {
  readonly values: readonly Cell[];
  readonly hasHeader?: boolean;
}

type NamedList = readonly [name: string, cells: readonly Cell[]];

/** The rows or records in a file that is one object. */
export function unwrap(object: Fields, context: Context): Unwrapped {
  const { columns, index, data } = object;
  if (Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray)) {
    // pandas' orient="split"
    if (!Array.isArray(index)) return { values: [columns, ...data], hasHeader: true };
    return { values: [["", ...columns], ...data.map((row, at) => [index[at], ...row])], hasHeader: true };
  }
  if (isFeature(object)) return { values: [object] };
  if (object.type === "MultiPoint" && Array.isArray(object.coordinates))
    return { values: object.coordinates.map((coordinates) => ({ type: "Point", coordinates })) };
  if (isBatchOfOne(object.embeddings)) {
    const firstOf = ([key, cell]: [string, Cell]) => [key, isList(cell) && isList(cell[0]) ? cell[0] : cell];
    return unwrap(Object.fromEntries(Object.entries(object).map(firstOf)), context);
  }
  const members: Cell[] = Object.values(object);
  if (areItems(object, context))
    return { values: [["id", "value"], ...Object.entries(object)], hasHeader: true };
  const isKeyed = members.length > 0 && members.every(isNested);
  const lists = listsIn(object, !isKeyed || !areAlike(members));
  const tables = lists.filter(([, cells]) => isNested(cells[0]));
  if (tables.length > 0) return { values: fromTables(tables, lists, context) };
  if (isKeyed && (members.length > 1 || !isWrapper(members[0]))) return fromMembers(object, context);
  const wrapped =
    flatten(object).length > 1 ? Object.keys(object).filter((key) => isWrapper(object[key])) : [];
  if (wrapped.length === 0) return isKeyed ? fromMembers(object, context) : { values: [object] };
  const key = chooseSheet(wrapped, "table", context);
  context.format.push(`under ${list([key])}`);
  return fromMembers(object[key] as Fields, context);
}

/** Whether an object gives each item's one value under its name, as a map of hashes or of texts does, and is no lone record. */
function areItems(object: Fields, { header, takes, columns, like }: Context): boolean {
  const [keys, members] = [Object.keys(object), Object.values(object)];
  if (members.length < 2 || members.some(isNested) || header) return false;
  if (header === false) return true;
  if (columns || keys.some((key) => isIdName(key) || isTextName(key) || isHashName(key))) return false;
  if (takes === "strings") return members.every((cell) => typeof cell === "string");
  const isHash = (cell: Cell) => typeof cell === "string" && /^(0x)?[\da-f]{14,}$/i.test(cell);
  return takes !== "records" && like?.kind !== "profiles" && members.every(isHash);
}

/** A store answers each query with lists of its own, even if there was one query. */
function isBatchOfOne(cell: Cell): boolean {
  return isList(cell) && cell.length === 1 && isList(cell[0]) && isList(cell[0][0]);
}

function isNested(cell: Cell): boolean {
  return isList(cell) || isFields(cell);
}

/** Whether a member is itself a table with a member per item or per column, as in { "vectors": { "a": […], "b": […] } }. */
function isWrapper(cell: Cell): boolean {
  const members = isFields(cell) ? Object.values(cell) : [];
  return members.length > 1 && members.every(isNested) && areAlike(members);
}

function areAlike(members: readonly Cell[]): boolean {
  const shapeOf = (cell: Cell) => (isList(cell) ? cell.length : Object.keys(cell as Fields)[0]);
  return members.length > 1 && members.every((member) => shapeOf(member) === shapeOf(members[0]));
}

/** An object's lists, with those of the objects in it if `isDeep` and it has no table of its own. */
function listsIn(object: Fields, isDeep: boolean): NamedList[] {
  const own = Object.entries(object);
  const hasTable = own.some(([, cell]) => isList(cell) && isNested(cell[0]));
  return (isDeep && !hasTable ? flatten(object) : own).filter((field): field is [string, Cell[]] =>
    isList(field[1]),
  );
}

/** The one table. Vectors take the other fields of their items from the lists beside them, as in { ids, embeddings }. */
function fromTables(
  tables: readonly NamedList[],
  lists: readonly NamedList[],
  context: Context,
): readonly Cell[] {
  const isBeside = (cells: readonly Cell[]) => (other: NamedList) =>
    other[1] !== cells && other[1].length === cells.length;
  const vectors = tables.filter(([, cells]) => isList(cells[0]) && isVector(cells[0]));
  const embedded = vectors.filter(([name]) => isVectorName(name));
  const main = embedded.length > 0 ? embedded : vectors;
  const rivals = tables.filter(
    (table) => main.includes(table) || !main.some(([, cells]) => isBeside(cells)(table)),
  );
  const key = chooseSheet(
    (context.sheet === undefined ? rivals : tables).map(([name]) => name),
    "table",
    context,
  );
  const rows = (tables.find(([name]) => name === key) as NamedList)[1];
  context.format.push(`under ${list([key])}`);
  if (!isList(rows[0]) || !isVector(rows[0])) return rows;

  const beside = lists.filter(
    (other) => isBeside(rows)(other) && !vectors.includes(other) && !/feature|column|include/i.test(other[0]),
  );
  const ids = beside.find(([name]) => /(^|\.)(ids?|labels|names|index)$/i.test(name));
  const others = beside.filter((other) => other !== ids);
  if (!ids && others.every(([, cells]) => typeof cells[0] === "number")) return rows;
  const fields: NamedList[] = [...(ids ? [["id", ids[1]] as const] : []), [key, rows], ...others];
  return rows.map((_, at) => Object.fromEntries(fields.map(([name, cells]) => [name, cells[at]])));
}
