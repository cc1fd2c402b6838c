import { type MetadataColumn, PrimlinkError, type Remark } from "@primlink/core";
import { badOption } from "../errors.js";
import { capitalize, count, fold, list, printable, quote } from "../phrases.js";
import { type Listener, toSaid, warn } from "../remarks.js";
import { isCounting } from "../table/column-type.js";
import { isIndexName } from "../table/names.js";
import { pickRows } from "./column.js";
import type { MetadataTable } from "./read-metadata.js";

/** How to join a table to items. */
export interface JoinOptions {
  /** The column of labels, by name or by number from 1. Left out, it is the one that has most of them. */
  readonly key?: string;
  /** The columns that the items have already. */
  readonly beside?: readonly MetadataColumn[];
}

/** Metadata in the order of the items. */
export interface JoinedMetadata {
  /** Those `beside`, and then the table's own but for its key. */
  readonly columns: readonly MetadataColumn[];
  readonly key: string;
  /** The table's own remarks, and those of the join. */
  readonly remarks: readonly Remark[];
  /** The same in words. */
  readonly warnings: readonly string[];
}

/** Gives each item the row that has its label. */
export function joinMetadata(
  table: MetadataTable,
  labels: readonly string[] | undefined,
  options: JoinOptions = {},
): JoinedMetadata {
  const file = table.name === undefined ? "the metadata" : printable(table.name);
  if (!labels)
    throw badOption(
      `The items have no labels by which to join ${file}. Give them some with \`label\` or \`labels\`.`,
    );
  const known = new Set(labels.map(toKey));
  const key = options.key === undefined ? findKey(table, known) : namedKey(table, options.key, file);
  const rowOf = indexRows(table, key, file);
  const rows = labels.map((label) => rowOf.get(toKey(label)) ?? -1);
  const lacking = labels.filter((_, item) => rows[item] < 0);
  if (lacking.length === labels.length) {
    const where = options.key === undefined ? "No column" : `No row in the column ${quote(key.name)}`;
    const message = `${where} of ${file} has any of the items' labels, such as ${list(labels, 3)}.`;
    throw new PrimlinkError(
      "BAD_METADATA",
      `${message} Spell them alike in both files, or choose other labels with \`label\`.`,
    );
  }

  // A report keeps the warnings, and may be sent on, so they name no folder.
  const name = file.replace(/^.*[/\\](?=[^/\\])/s, "");
  const own: Listener = { remarks: [] };
  const unused = [...rowOf.keys()].filter((label) => !known.has(label));
  if (lacking.length > 0)
    warn(
      own,
      "ITEMS_WITHOUT_METADATA",
      `${count(lacking.length, "item has", "items have")} no row in ${name}: ${list(lacking, 3)}.`,
    );
  if (unused.length > 0)
    warn(
      own,
      "METADATA_WITHOUT_ITEMS",
      `${count(unused.length, "row", "rows")} of ${name} ${unused.length === 1 ? "has" : "have"} no item: ${list(unused, 3)}.`,
    );
  const columns = [...(options.beside ?? [])];
  for (const column of table.columns) if (column !== key) addColumn(columns, pickRows(column, rows), own);
  const placed = (text: string) => `${capitalize(table.name === undefined ? name : `in ${name}`)}: ${text}`;
  const earlier = (table.remarks ?? []).map((remark) => ({ ...remark, text: placed(remark.text) }));
  const warnings = [...table.warnings.map(placed), ...toSaid(own.remarks).warnings];
  return { columns, key: key.name, remarks: [...earlier, ...own.remarks], warnings };
}

/** An accent may be stored with its letter or after it. */
function toKey(label: string): string {
  return label.normalize();
}

function findKey({ columns, key }: MetadataTable, known: ReadonlySet<string>): MetadataColumn {
  const matches = columns.map(
    ({ texts }) => new Set(texts.map(toKey).filter((text) => known.has(text))).size,
  );
  const most = matches.reduce((a, b) => Math.max(a, b));
  const best = columns.filter((_, column) => matches[column] === most);
  return best.find(({ name }) => name === key) ?? best[0];
}

function namedKey({ columns }: MetadataTable, key: string, file: string): MetadataColumn {
  const found =
    columns.find(({ name }) => name === key) ??
    columns.find(({ name }) => fold(name) === fold(key)) ??
    columns[Number(key) - 1];
  if (found) return found;
  const names = columns.map(({ name }) => name);
  throw badOption(`\`metadataKey\` names ${quote(key)}, but the columns of ${file} are ${list(names, 20)}.`);
}

/** The first row for each label. A row may come again, but only with the same values. */
function indexRows(
  { columns, describe }: MetadataTable,
  key: MetadataColumn,
  file: string,
): Map<string, number> {
  const rowOf = new Map<string, number>();
  const compared = columns.filter(
    ({ name, texts }) => !((name === "column 1" || isIndexName(name)) && isCounting(texts)),
  );
  for (const [row, label] of key.texts.entries()) {
    const first = rowOf.get(toKey(label));
    if (first === undefined) {
      if (label !== "") rowOf.set(toKey(label), row);
      continue;
    }
    const differing = compared.find((column) => column !== key && column.texts[first] !== column.texts[row]);
    if (!differing) continue;
    const [one, other] = [first, row].map((at) => `${quote(differing.texts[at])} in ${describe(at)}`);
    throw new PrimlinkError(
      "BAD_METADATA",
      `${quote(label)} has two rows in ${file}, whose ${quote(differing.name)} is ${one} and ${other}. Keep one of them, or name another column of labels with \`metadataKey\`.`,
    );
  }
  return rowOf;
}

/** A column that the items have already is added only if it says something else, and then under another name. */
function addColumn(columns: MetadataColumn[], column: MetadataColumn, own: Listener): void {
  const isTaken = (name: string) => columns.some((other) => other.name === name);
  const namesake = columns.find(({ name }) => name === column.name);
  if (namesake && column.texts.every((text, item) => text === "" || text === namesake.texts[item])) return;
  let { name } = column;
  for (let copy = 2; isTaken(name); copy++) name = `${column.name}_${copy}`;
  if (namesake)
    warn(
      own,
      "RENAMED_COLUMN",
      `Two columns named ${quote(column.name)} differ, so the later is called ${quote(name)}.`,
    );
  columns.push({ ...column, name });
}
