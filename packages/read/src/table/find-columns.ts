import type { Choice } from "@primlink/core";
import { choicesOf } from "../choices.js";
import { badOption, unlike } from "../errors.js";
import { fold, list, quote } from "../phrases.js";
import { ask } from "../question.js";
import type { Context, Selection } from "../reading.js";
import { isElementName } from "./names.js";
import type { Table } from "./table.js";

/** The column that the user means by a name, or else by a number from 1. */
export function findColumn(table: Table, reference: string, option: string): number {
  const { names, hasHeader } = table;
  const column = lookUp(table, reference, option);
  if (column !== undefined) return column;
  const columns = hasHeader
    ? `The columns are ${list(names, 20)}`
    : `With no header, the columns are 1 to ${names.length}`;
  throw badOption(`\`${option}\` names ${quote(reference)}, but there is no such column. ${columns}.`);
}

/** The columns that the user asked for, or else those of the file to be like; undefined if they must be detected. */
export function givenColumns(table: Table, context: Context): number[] | undefined {
  const { columns, like } = context;
  if (!columns) return like?.selection && columnsLike(table, like.selection);
  const found = columns.flatMap((reference) => expand(table, reference, "columns"));
  const seen = new Set<number>();
  const repeated = found.find((column) => seen.size === seen.add(column).size);
  if (repeated !== undefined) throw badOption(`\`columns\` names ${quote(table.names[repeated])} twice.`);
  const excluded = excludedColumns(table, context);
  const kept = found.filter((column) => !excluded.has(column));
  if (kept.length > 0) return kept;
  throw badOption(`${context.exclude ? "`exclude`" : "`truth`"} drops every column that \`columns\` names.`);
}

/** Those of some columns that the file has. The others may be in a file that is joined to it. */
export function presentColumns(table: Table, references: readonly string[], option: string): number[] {
  // That is what metadata calls a column with no name.
  const bare = references.map((reference) =>
    table.hasHeader ? reference : reference.replace(/^column /i, ""),
  );
  return bare.flatMap((reference) => lookUp(table, reference, option) ?? []);
}

/** The column of known groups. */
export function truthColumn(table: Table, { truth }: Context): number | undefined {
  return truth === undefined ? undefined : presentColumns(table, [truth], "truth")[0];
}

/** The columns that the user dropped, and that of known groups. A file that is like another need not have them. */
export function excludedColumns(table: Table, context: Context): ReadonlySet<number> {
  const { exclude = [], like } = context;
  const isThere = (reference: string) =>
    !like || /^\d+-\d*$|:/.test(reference) || lookUp(table, reference, "exclude") !== undefined;
  const dropped = exclude.filter(isThere).flatMap((reference) => expand(table, reference, "exclude"));
  return new Set(dropped.concat(truthColumn(table, context) ?? []));
}

function columnsLike(table: Table, { names, used, hasHeader }: Selection): number[] | undefined {
  if (!hasHeader || !table.hasHeader) return names.length === table.names.length ? [...used] : undefined;
  if (names.join("\n") === table.names.join("\n")) return [...used];
  const indexOf = new Map(table.names.map((name, column) => [name, column]));
  const found = used.map(
    (column) => indexOf.get(names[column]) ?? findByName(table, names[column], "columns") ?? -1,
  );
  const lacking = used.filter((_, at) => found[at] < 0).map((column) => names[column]);
  if (lacking.length > 0)
    throw unlike(`Columns of the first file are missing from this one: ${list(lacking)}.`);
  return found;
}

/** One column, the elements of a vector that was spread, or a range: "3-7", "3-", "x:z" or "x-z". */
function expand(table: Table, reference: string, option: string): readonly number[] {
  const { names } = table;
  const single = lookUp(table, reference, option);
  if (single !== undefined) return [single];
  const elements = names.flatMap((name, column) =>
    name.startsWith(`${reference}[`) && isElementName(name) ? column : [],
  );
  if (elements.length > 0) return elements;
  const numbers = /^(\d+)-(\d*)$/.exec(reference);
  const [first, last] = numbers
    ? [Number(numbers[1]) - 1, Number(numbers[2] || names.length) - 1]
    : (findEnds(table, reference, option) ?? [findColumn(table, reference, option), -1]);
  if (first < 0 || first > last || last >= names.length) {
    const problem =
      first > last && last >= 0 ? "which runs backwards" : `but the columns are 1 to ${names.length}`;
    throw badOption(`\`${option}\` names ${quote(reference)}, ${problem}.`);
  }
  return Array.from({ length: last - first + 1 }, (_, at) => first + at);
}

/** A name may itself hold a colon or a hyphen, so each is tried. */
function findEnds(table: Table, range: string, option: string): [number, number] | undefined {
  for (const { index } of range.matchAll(/[:-]/g)) {
    const first = lookUp(table, range.slice(0, index), option);
    const rest = range.slice(index + 1);
    const last = rest === "" ? table.names.length - 1 : lookUp(table, rest, option);
    if (index > 0 && first !== undefined && last !== undefined) return [first, last];
  }
  return undefined;
}

function lookUp(table: Table, reference: string, option: string): number | undefined {
  const numbered = /^\d+$/.test(reference) ? Number(reference) - 1 : -1;
  return (
    findByName(table, reference, option) ??
    findByName(table, reference.replace(/^properties\./, ""), option) ?? // As GeoJSON nests them
    (numbered >= 0 && numbered < table.names.length ? numbered : undefined)
  );
}

function findByName({ names, hasHeader }: Table, name: string, option: string): number | undefined {
  if (!hasHeader) return undefined;
  const isExact = names.includes(name);
  const matches = names.flatMap((other, column) =>
    (isExact ? other === name : fold(other) === fold(name)) ? column : [],
  );
  if (matches.length < 2) return matches[0];
  const numbers = matches.map((column) => String(column + 1));
  throw ask({
    text: `Columns ${list(numbers)} are all named ${quote(name)}.`,
    choices: choicesOf(option, numbers),
  });
}

/** How an option names a column: by its name if that is its alone, else by its number. */
export function referenceTo(
  { names, hasHeader }: Pick<Table, "names" | "hasHeader">,
  column: number,
): string {
  const name = names[column];
  const isPlain = hasHeader && /^[^,]+$/.test(name) && names.indexOf(name) === names.lastIndexOf(name);
  return isPlain ? name : String(column + 1);
}

/** The answer that drops some columns, beside any that the user has dropped. */
export function choiceWithout(
  title: string,
  table: Table,
  columns: readonly number[],
  { exclude = [] }: Context,
): Choice {
  return {
    title,
    options: { exclude: [...exclude, ...columns.map((column) => referenceTo(table, column))] },
  };
}
