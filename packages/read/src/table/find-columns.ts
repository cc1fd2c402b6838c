import { ambiguous, badOption, unlike } from "../errors.js";
import { list, quote } from "../phrases.js";
import type { Context } from "../reading.js";
import type { Table } from "./table.js";

/** The column that the user means by a name, or else by a number from 1. */
export function findColumn(table: Table, reference: string, flag: string): number {
  const column = findByName(table, reference, flag) ?? (/^\d+$/.test(reference) ? Number(reference) - 1 : -1);
  if (column >= 0 && column < table.names.length) return column;
  const columns = table.hasHeader
    ? `The columns are ${list(table.names, 20)}`
    : `With no header, the columns are 1 to ${table.names.length}`;
  throw badOption(`${flag} names ${quote(reference)}, but there is no such column. ${columns}.`);
}

/** The columns that the user asked for, or else those of the file to be like; undefined if they must be detected. */
export function givenColumns(table: Table, { columns, like }: Context): number[] | undefined {
  if (columns) {
    const found = columns.flatMap((reference) => expand(table, reference));
    const seen = new Set<number>();
    const repeated = found.find((column) => seen.size === seen.add(column).size);
    if (repeated !== undefined) throw badOption(`--columns names ${quote(table.names[repeated])} twice.`);
    return found;
  }
  if (!like?.selection) return undefined;
  const { names, used, hasHeader } = like.selection;
  if (!hasHeader || !table.hasHeader) return names.length === table.names.length ? [...used] : undefined;
  if (names.join("\n") === table.names.join("\n")) return [...used];
  const indexOf = new Map(table.names.map((name, column) => [name, column]));
  const found = used.map(
    (column) => indexOf.get(names[column]) ?? findByName(table, names[column], "--columns") ?? -1,
  );
  const lacking = used.filter((_, at) => found[at] < 0).map((column) => names[column]);
  if (lacking.length > 0)
    throw unlike(`Columns of the first file are missing from this one: ${list(lacking)}.`);
  return found;
}

function expand(table: Table, reference: string): readonly number[] {
  const vector = table.vectors?.get(reference);
  if (vector) return vector;
  const range = /^(\d+)-(\d*)$/.exec(reference);
  if (!range || table.names.includes(reference)) return [findColumn(table, reference, "--columns")];
  const [first, last] = [Number(range[1]), Number(range[2] || table.names.length)];
  if (first < 1 || first > last || last > table.names.length) {
    throw badOption(`--columns names ${quote(reference)}, but the columns are 1 to ${table.names.length}.`);
  }
  return Array.from({ length: last - first + 1 }, (_, at) => first - 1 + at);
}

function findByName({ names, hasHeader }: Table, name: string, flag: string): number | undefined {
  if (!hasHeader) return undefined;
  const fold = (text: string) => text.trim().normalize().toLowerCase();
  const isExact = names.includes(name);
  const matches = names.flatMap((other, column) =>
    (isExact ? other === name : fold(other) === fold(name)) ? column : [],
  );
  if (matches.length < 2) return matches[0];
  const numbers = matches.map((column) => String(column + 1));
  throw ambiguous(`Columns ${list(numbers)} are all named ${quote(name)}. Give ${flag} a number instead.`);
}
