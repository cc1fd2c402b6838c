import type { Account } from "./dataset.js";
import type { InputKind } from "./options.js";
import { count, list, printable } from "./phrases.js";
import type { Context, Reading } from "./reading.js";

/** What each kind of file is called, and what its items are. */
export const NOUNS: Readonly<Record<InputKind, readonly [file: string, item: string]>> = {
  table: ["a table", "row"],
  matrix: ["a distance matrix", "item"],
  edges: ["an edge list", "item"],
  profiles: ["allele profiles", "sample"],
  fasta: ["sequences", "record"],
  lines: ["one string per line", "string"],
};

/** Says how a file was read. */
export function toAccount(reading: Reading, context: Context): Account {
  const { kind, size, extent, selection, dropped = [] } = reading;
  const columns = selection?.names.map((name, column) => name || String(column + 1)) ?? [];
  const label = selection?.label === undefined ? undefined : columns[selection.label];
  const used = selection?.used.map((column) => columns[column]) ?? [];
  const isUsed = new Set(selection?.used);
  const leftOut = columns.filter((_, column) => !isUsed.has(column) && column !== selection?.label);
  const format = context.format.join(", ");

  const [file, item] = NOUNS[kind];
  const isNumbered = selection && !selection.hasHeader;
  const clauses = [
    `Read ${context.name ? `${printable(context.name)} ` : ""}as ${file} (${format}): ${count(size, item)} ${extent}`.trim(),
    describeLabels(reading, label, context),
    used.length > 0 &&
      `used: ${isNumbered && leftOut.length === 0 ? `all ${label ? "other " : ""}columns` : abridge(used)}`,
    leftOut.length > 0 && `left out: ${list(leftOut, 20)}`,
    dropped.length > 0 && `${count(dropped.length, item)} dropped`,
  ];
  return {
    text: `${clauses.filter(Boolean).join("; ")}.`,
    kind,
    format,
    size,
    columns,
    label,
    used,
    leftOut,
    dropped,
  };
}

function describeLabels(
  { labels, selection }: Reading,
  label: string | undefined,
  context: Context,
): string | undefined {
  if (context.labels !== undefined) return "labels from --labels";
  if (label === undefined) return labels ? undefined : "no labels";
  return `labels: ${selection?.hasHeader && selection.names[selection.label ?? 0] ? "" : "column "}${list([label])}`;
}

function abridge(names: readonly string[]): string {
  return names.length <= 10 ? list(names) : `${list(names.slice(0, 2))}, …, ${list(names.slice(-1))}`;
}
