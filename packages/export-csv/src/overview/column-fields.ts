import { type MetadataColumn, type Remark, toCsvField } from "@primlink/core";
import { describeColumn } from "./describe-column.js";

const ENDINGS = { text: [""], number: ["_min", "_median", "_max"], date: ["_first", "_last"] };
const COUNTS = { text: ["_missing"], number: ["_missing"], date: ["_missing", "_vague"] };

interface Options {
  readonly guard: boolean;
  readonly unknown: boolean;
}

/** The headers under which a column of metadata is summed up. */
export function headersOf({ name, type }: MetadataColumn, { unknown }: Options): string[] {
  return [...ENDINGS[type], ...(unknown ? COUNTS[type] : [])].map((ending) => name + ending);
}

/** A column in brief for some items, as CSV fields. */
export function toFields(column: MetadataColumn, items: Int32Array, options: Options): (string | number)[] {
  const fields = summarize(column, items, options);
  if (!options.unknown) return fields;
  const { type, texts, values } = column;
  const missing = items.filter((item) =>
    type === "text" || !values ? texts[item] === "" : Number.isNaN(values[item]),
  );
  const vague = type === "date" ? [items.filter((item) => isVague(column, item)).length] : [];
  return [...fields, missing.length, ...vague];
}

/** The first and the last date pass over a bare year that holds an exact date, so the true span may be wider. */
export function noteVagueDates(column: MetadataColumn): Remark[] {
  const { length } = column.texts.filter((_, item) => isVague(column, item));
  if (length === 0) return [];
  const text = `In ${JSON.stringify(column.name)}, ${length} of the dates give only a year or a month, so a cluster may span more than its first and last date. \`overview.unknown\` counts them by cluster.`;
  const answers = [{ title: "Count them", changes: { options: { "overview.unknown": true } } }];
  return [{ code: "VAGUE_DATES", level: "note", text, answers }];
}

function isVague({ values, ends }: MetadataColumn, item: number): boolean {
  return values !== undefined && ends !== undefined && ends[item] > values[item];
}

function summarize(column: MetadataColumn, items: Int32Array, { guard }: Options): (string | number)[] {
  const found = describeColumn(column, items);
  if (!found) return ENDINGS[column.type].map(() => "");
  if (found.type === "number") return [found.min, found.median, found.max];
  if (found.type === "date") return [found.first, found.last];
  const shares = found.commonest.map(({ text, count }) => `${text} (${toPercent(count, items.length)})`);
  const others = found.distinct - shares.length;
  return [toCsvField([...shares, ...(others > 0 ? [`${others} more`] : [])].join("; "), { guard })];
}

/** Rounding never makes a few into none, or most into all. */
function toPercent(count: number, total: number): string {
  const percent = Math.round((100 * count) / total);
  if (percent === 0) return "<1%";
  return percent === 100 && count < total ? ">99%" : `${percent}%`;
}
