import type { MetadataColumn } from "@primlink/core";
import { describeColumn } from "@primlink/export-csv";
import { ascending, rollups } from "d3-array";
import { formatValue } from "../numerals.js";
import { isVague, spellDate } from "../timeline/dates.js";

/** What a column holds for some items. It claims nothing of those whose value is vague or missing. */
export interface Summary {
  /** Of a column of text: each value with its count, the commonest first. */
  readonly counts?: readonly (readonly [text: string, count: number])[];
  /** Of numbers, or of exact dates: the least and, if it is another, the greatest. */
  readonly range?: readonly string[];
  readonly median?: string;
  /** Of dates that are only a month or a year. */
  readonly vague?: { readonly count: number; readonly range: readonly string[] };
  readonly missing: number;
}

/** Sums up a column. Of texts that are as common, that of the typical item comes first. */
export function summarise(column: MetadataColumn, items: Int32Array, typical = -1): Summary {
  const { type, texts, values } = column;
  const isText = type === "text" || !values;
  const present = items.filter((item) => (isText ? texts[item] !== "" : !Number.isNaN(values[item])));
  const missing = items.length - present.length;
  if (isText) {
    const isTypical = (text: string) => Number(text === texts[typical]);
    const counts = rollups(
      present,
      (same) => same.length,
      (item) => texts[item],
    );
    counts.sort(([a, ofA], [b, ofB]) => ofB - ofA || isTypical(b) - isTypical(a) || ascending(a, b));
    return { counts, missing };
  }
  const found = describeColumn(
    column,
    present.filter((item) => !isVague(column, item)),
  );
  if (found?.type === "number") {
    const median = found.min < found.max ? formatValue(found.median) : undefined;
    return { range: endsOf([found.min, found.max].map(formatValue)), median, missing };
  }
  const periods = Array.from(
    present.filter((item) => isVague(column, item)),
    (item) => spellDate(column, item),
  );
  return {
    range: found?.type === "date" ? endsOf([found.first, found.last]) : undefined,
    vague: periods.length > 0 ? { count: periods.length, range: endsOf(periods.sort()) } : undefined,
    missing,
  };
}

function endsOf(sorted: readonly string[]): string[] {
  return [...new Set([sorted[0], sorted[sorted.length - 1]])];
}
