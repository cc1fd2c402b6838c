import type { Cell } from "@primlink/core";
import type { SavedTree } from "../../dataset.js";
import { isFields, isList } from "../../grid/cell.js";
import { type Grid, toGrid } from "../../grid/grid.js";
import { type Row, ValueRow } from "../../grid/row.js";
import type { Context } from "../../reading.js";
import { pacer } from "../../stream/chunks.js";
import { gatherText } from "../../stream/lines.js";
import { type Peeked, peekSample } from "../../stream/peek.js";
import { checkNoSheet } from "../sheets.js";
import { type JsonEntry, parseElements, parseSequence } from "./entries.js";
import { isFeature } from "./geojson.js";
import { unwrap } from "./object.js";
import { isRecord, RecordLayout } from "./records.js";
import { checkNotExportedTree, isSavedTree, opensSavedTree } from "./trees.js";

/** How much of a text tells its notation. It takes the whole of a first vector to tell JSON from a table. */
export const HEAD_CHARACTERS = 1 << 20;

/** Whether a text begins as JSON does, and not as a title such as "[Results]", or as a table whose first cell is a vector. */
export function isJson(head: string): boolean {
  const uncommented = head.replace(/^(\s*(\/\/|#).*\n)+/, ""); // The parser then names the comment.
  if (/^\s*\[([^[\]\n]*\][\t,;| ]+[^[\s]| *[-+\d.e]+ +[-\d])/.test(uncommented)) return false;
  return /^\s*(\{\s*(["'}/]|[a-z_]\w*\s*:)|\[\s*([-[\]{"'/\d]|(true|false|null|NaN|Infinity)\b))/i.test(
    uncommented,
  );
}

/** JSON or JSON Lines as a grid, unless it is a saved tree. */
export async function openJson(
  head: string,
  stream: AsyncIterable<string>,
  context: Context,
): Promise<Grid | SavedTree> {
  if (opensSavedTree(head)) return { kind: "tree", text: await gatherText(stream, "The saved tree") };
  checkNotExportedTree(head);
  const isArray = /^\s*\[/.test(head) && !/^\s*\[.*\]\s*\n\s*\[/.test(head);
  const entries = await peekSample(
    (isArray ? parseElements : parseSequence)(stream),
    (batch) => batch,
    weigh,
  );
  const [only] = entries.head;
  const object = !isArray && entries.isComplete && entries.head.length === 1 ? only.value : undefined;
  context.format.unshift(isArray || isFields(object) ? "JSON" : "JSON Lines");
  if (!isFields(object)) {
    checkNoSheet(context);
    return layOut(entries, isArray ? "record" : "line", undefined, context);
  }
  if (isSavedTree(object)) return { kind: "tree", text: only.text as string };

  const { values, hasHeader } = unwrap(object, context);
  return valuesToGrid(values, hasHeader, context);
}

/** Rows or records that are all in memory, as a grid. */
export function valuesToGrid(
  values: readonly Cell[],
  hasHeader: boolean | undefined,
  context: Context,
): Promise<Grid> {
  const toEntry = (at: number) => ({ value: values[at], line: hasHeader ? at : at + 1 });
  const keys = new Set<string>();
  const addsKey = (value: Cell) => {
    const { size } = keys;
    if (isFields(value)) for (const key in value) keys.add(key);
    return keys.size > size && size < 1000;
  };
  const head: JsonEntry[] = [];
  for (let at = 0; at < values.length; at++) if (addsKey(values[at]) || at < 1000) head.push(toEntry(at));
  async function* stream() {
    const pace = pacer(context.signal);
    for (let first = 0; first < values.length; first += 512) {
      await pace();
      yield Array.from({ length: Math.min(512, values.length - first) }, (_, at) => toEntry(first + at));
    }
  }
  return layOut({ head, isComplete: true, stream: stream() }, "record", hasHeader, context);
}

function layOut(
  { head: sample, isComplete, stream: entries }: Peeked<JsonEntry[], JsonEntry[]>,
  unit: Grid["unit"],
  isHeaded: boolean | undefined,
  context: Context,
): Promise<Grid> {
  const first = sample[0]?.value;
  const staysWhole = context.isVerbatim && isFields(first) && !isFeature(first);
  const records =
    isRecord(first) && !staysWhole ? new RecordLayout(sample, isComplete, unit, context) : undefined;
  async function* toRows(): AsyncGenerator<Row[]> {
    if (records) yield [new ValueRow(0, records.names)];
    for await (const batch of entries)
      yield records
        ? records.toRows(batch)
        : batch.map(({ line, value }) => new ValueRow(line, toCells(value, isHeaded)));
  }
  // JSON tells names from numbers, so only a row of strings can be a header.
  const mayBeHeader = Array.isArray(first) && first.every((cell) => typeof cell === "string");
  const hasHeader = records ? true : (isHeaded ?? (mayBeHeader ? undefined : (context.header ?? false)));
  const holdsPlaces = records?.names.includes("latitude") && isFeature(first);
  return toGrid(toRows(), { unit, isTyped: true, hasHeader, countsElements: true, holdsPlaces });
}

/** A row of several lists with no names, such as the rows of an image, is one long row. */
function toCells(value: Cell, isHeaded: boolean | undefined): ArrayLike<Cell> {
  if (!isList(value)) return [value];
  const isNested = !isHeaded && isList(value[value.length - 1]) && isList(value[value.length - 2]);
  return isNested ? (value as Cell[][]).flat() : value;
}

function weigh({ value }: JsonEntry): number {
  const weightOf = (cell: Cell): number => {
    if (isList(cell) && typeof cell[0] !== "object") return 4 * cell.length;
    return typeof cell === "object" && cell !== null
      ? Object.values(cell).reduce((weight: number, member) => weight + weightOf(member), 0)
      : 4;
  };
  return 1 + weightOf(value);
}
