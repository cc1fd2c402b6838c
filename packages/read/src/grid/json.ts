import type { Context } from "../reading.js";
import { peekSample, peekText } from "../stream/peek.js";
import { type Grid, type Row, ValueRow } from "./grid.js";
import { isFields, unwrap } from "./json-object.js";
import { RecordLayout } from "./json-records.js";
import type { JsonEntry } from "./json-values.js";

type Entries = AsyncIterable<readonly JsonEntry[]>;

/** Whether a text begins as JSON does, and not as a title such as "[Results]". */
export function isJson(head: string): boolean {
  const uncommented = head.replace(/^(\s*(\/\/|#).*\n)+/, ""); // The parser then names the comment.
  return /^\s*(\{\s*(["'}/]|\w+\s*:)|\[\s*([-[\]{"'/\d]|(true|false|null|NaN|Infinity)\b))/.test(uncommented);
}

/** JSON or JSON Lines as a grid. */
export async function jsonToGrid(source: AsyncIterable<string>, context: Context): Promise<Grid> {
  const { parseJson } = await import("./json-values.js"); // Its parser is slow to load.
  const { head, stream } = await peekText(source, 1 << 22);
  const isArray = /^\s*\[/.test(head) && !/^\s*\[.*\]\s*\n\s*\[/.test(head);
  const entries = await peekSample(
    isArray ? renumber(parseJson(stream, true)) : parseJson(stream, false),
    weigh,
  );
  const [only] = entries.head;
  const isOneObject = !isArray && entries.isComplete && entries.head.length === 1 && isFields(only.value);
  context.format.unshift(isArray || isOneObject ? "JSON" : "JSON Lines");
  if (!isOneObject)
    return layOut(entries.head, entries.stream, isArray ? "record" : "line", undefined, context);

  const { values, hasHeader } = unwrap(only.value, context);
  const unwrapped = values.map((value, at) => ({ value, line: hasHeader ? at : at + 1 }));
  async function* all() {
    yield unwrapped;
  }
  return layOut(unwrapped.slice(0, 1000), all(), "record", hasHeader, context);
}

async function layOut(
  sample: readonly JsonEntry[],
  entries: Entries,
  unit: Grid["unit"],
  isHeaded: boolean | undefined,
  context: Context,
): Promise<Grid> {
  const first = sample[0]?.value;
  const records = isFields(first) ? new RecordLayout(sample, unit, context) : undefined;
  const toRow = (entry: JsonEntry) =>
    records?.toRow(entry) ?? new ValueRow(entry.line, [entry.value].flat(2));
  async function* toRows(): AsyncGenerator<Row[]> {
    if (records) yield [new ValueRow(0, records.names)];
    for await (const batch of entries) yield batch.map(toRow);
  }
  const { head, isComplete, stream } = await peekSample(toRows(), (row) => 4 * row.length + 1);
  // JSON tells names from numbers, so only a row of strings can be a header.
  const mayBeHeader = Array.isArray(first) && first.every((cell) => typeof cell === "string");
  const hasHeader = records ? true : (isHeaded ?? (mayBeHeader ? undefined : (context.header ?? false)));
  return { sample: head, isComplete, rows: stream, unit, hasHeader, vectors: records?.vectors };
}

/** An array may be all on one line, so its elements go by their own numbers. */
async function* renumber(entries: Entries): Entries {
  let line = 0;
  for await (const batch of entries) yield batch.map(({ value }) => ({ value, line: ++line }));
}

function weigh({ value }: JsonEntry): number {
  const members = typeof value === "object" && value !== null ? Object.values(value) : [];
  return members.reduce(
    (weight: number, member) => weight + 4 * (Array.isArray(member) ? member.length : 1),
    1,
  );
}
