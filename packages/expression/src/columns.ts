import { type Items, isMatrix } from "@primlink/core";
import { mistake, suggest } from "./mistake.js";
import { spellColumn } from "./spell.js";
import type { Name, Range } from "./syntax.js";
import type { Leaf } from "./terms.js";

/** The key of a record, or the index in a row. */
export type Key = string | number;

/** The columns that items have, in order. */
export function columnsOf(items: Items<unknown>): Key[] {
  const [first] = isMatrix(items) ? [] : items;
  const width = isMatrix(items)
    ? items.columns
    : Array.isArray(first) || ArrayBuffer.isView(first)
      ? (first as ArrayLike<unknown>).length
      : undefined;
  if (width !== undefined) return Array.from({ length: width }, (_, index) => index);
  const keys = new Set<string>();
  for (const item of items as object[]) if (typeof item === "object") for (const key in item) keys.add(key);
  return [...keys];
}

/** The keys that a metric's columns stand for, with ranges spelt out. */
export function findColumns(text: string, { create, columns: written }: Leaf, keys: readonly Key[]): Key[] {
  const names = keys.map((key) => (typeof key === "number" ? String(key + 1) : key));
  const indexOf = (name: Name): number => {
    const index = lookUp(name, names);
    if (index !== undefined) return index;
    const advice = isPosition(name)
      ? `They are numbered from 1 to ${names.length}.`
      : suggest(name.text, names, spellColumn);
    throw mistake(text, name, `There is no column ${JSON.stringify(name.text)}. ${advice}`);
  };
  const found = new Set<Key>();
  for (const column of written) {
    const { first, last } = column.kind === "range" ? column : toRange(column, names);
    const [from, to] = [indexOf(first), last ? indexOf(last) : keys.length - 1];
    if (from > to)
      throw mistake(text, column, `This range runs backwards: ${spellColumn(names[to])} comes first.`);
    for (let index = from; index <= to; index++) {
      if (found.has(keys[index]))
        throw mistake(text, column, `The column ${spellColumn(names[index])} is named twice.`);
      found.add(keys[index]);
    }
  }
  return create.definition.takes === "places" ? latitudeFirst([...found]) : [...found];
}

/** By its name, else by its name in another case, else by its number from 1. */
function lookUp(name: Name, names: readonly string[]): number | undefined {
  const exact = names.indexOf(name.text);
  if (exact >= 0) return exact;
  const alike = names.filter((other) => other.toLowerCase() === name.text.toLowerCase());
  if (alike.length === 1) return names.indexOf(alike[0]);
  return isPosition(name) && +name.text >= 1 && +name.text <= names.length ? +name.text - 1 : undefined;
}

function isPosition({ text, isQuoted }: Name): boolean {
  return !isQuoted && /^\d+$/.test(text);
}

/** One column, or `3-7` and `3-` as `columns` has them. */
function toRange(name: Name, names: readonly string[]): Pick<Range, "first" | "last"> {
  const [, first, last] = /^(\d+)-(\d*)$/.exec(name.text) ?? [];
  if (first === undefined || name.isQuoted || names.includes(name.text)) return { first: name, last: name };
  return { first: { ...name, text: first }, last: last ? { ...name, text: last } : null };
}

/** Swapped, a latitude and a longitude are often still a place, so their names count for more than their order. */
export function latitudeFirst(keys: Key[]): Key[] {
  const [first, second] = keys.map((key) => String(key).replace(/(?<=[a-z])(?=[A-Z])/g, " "));
  const isSwapped =
    keys.length === 2 &&
    /(^|[^a-z])(lon|lng|long|longitude)([^a-z]|$)/i.test(first) &&
    /(^|[^a-z])(lat|latitude)([^a-z]|$)/i.test(second);
  return isSwapped ? keys.toReversed() : keys;
}
