import type { Account } from "./dataset.js";
import { NOUNS } from "./kinds.js";
import { count, list, printable } from "./phrases.js";
import type { Context, Reading, Selection } from "./reading.js";

const NO_COLUMNS: Selection = { names: [], hasHeader: false, label: undefined, used: [] };

/** Says how a file was read. */
export function toAccount(reading: Reading, context: Context): Account {
  const { kind, size, extent, selection = NO_COLUMNS, dropped = [] } = reading;
  const { label, used } = selection;
  const columns = selection.names.map((name, column) => name || String(column + 1));
  const isUsed = new Set(used);
  const leftOut = columns.flatMap((_, column) => (isUsed.has(column) || column === label ? [] : column));
  const format = context.format.join(", ");

  const [file, item] = NOUNS[kind];
  const clauses = [
    `Read ${context.name ? `${printable(context.name)} ` : ""}as ${reading.noun ?? file} (${format}): ${count(size, reading.noun ? "item" : item)} ${extent}`,
    label !== undefined && `labels: ${mention([label], selection)}`,
    context.labels !== undefined && "labels: `labels`",
    !reading.labels && "no labels",
    used.length > 0 && `used: ${mention(used, selection, 10)}`,
    leftOut.length > 0 && `left out: ${mention(leftOut, selection, 20)}`,
    dropped.length > 0 && `${count(dropped.length, item)} dropped`,
  ];
  const text = `${clauses.flatMap((clause) => (clause ? clause.trim() : [])).join("; ")}.`;
  const toNames = (indices: readonly number[]) => indices.map((column) => columns[column]);
  const parts = {
    label: label === undefined ? undefined : columns[label],
    used: toNames(used),
    leftOut: toNames(leftOut),
  };
  return { text, kind, format, size, columns, ...parts, dropped };
}

/** Some columns by name, or by number where they have none. More than `most` are abridged. */
function mention(columns: readonly number[], { names, hasHeader }: Selection, most = 1): string {
  const last = columns[columns.length - 1];
  const isRun = columns.length > 1 && columns.every((column, at) => column === columns[0] + at);
  if (!hasHeader && isRun) return `columns ${columns[0] + 1} to ${last + 1}`;
  const nameOf = (column: number) =>
    hasHeader && names[column] ? list([names[column]]) : `column ${column + 1}`;
  if (columns.length <= most) return columns.map(nameOf).join(", ");
  return `${nameOf(columns[0])}, ${nameOf(columns[1])}, …, ${nameOf(last)}`;
}
