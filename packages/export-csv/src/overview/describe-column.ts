import type { MetadataColumn } from "@primlink/core";

/** What one column of metadata holds for some items. Missing values are left out. */
export type ColumnOverview =
  | {
      readonly type: "text";
      /** Up to three, the commonest first. */
      readonly commonest: readonly { readonly text: string; readonly count: number }[];
      /** How many different values there are. */
      readonly distinct: number;
    }
  | { readonly type: "number"; readonly min: number; readonly median: number; readonly max: number }
  /** In ISO form, which for a bare year or month is "2021" or "2021-03". */
  | { readonly type: "date"; readonly first: string; readonly last: string };

const COMMONEST = 3;
const DAY = 86_400_000;

/** Sums up a column over some items, whatever their order. It is undefined if none of them has a value. */
export function describeColumn(column: MetadataColumn, items: Int32Array): ColumnOverview | undefined {
  const { type, texts, values, ends } = column;
  const isText = type === "text" || !values;
  const present = items.filter((item) => (isText ? texts[item] !== "" : !Number.isNaN(values[item])));
  if (present.length === 0) return undefined;
  if (isText) return describeTexts(texts, present);
  return type === "number"
    ? describeNumbers(values, present)
    : describeDates(values, ends ?? values, present);
}

function describeTexts(texts: readonly string[], items: Int32Array): ColumnOverview {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(texts[item], (counts.get(texts[item]) ?? 0) + 1);
  const commonest = Array.from(counts, ([text, count]) => ({ text, count }))
    .sort((a, b) => b.count - a.count || (a.text < b.text ? -1 : 1))
    .slice(0, COMMONEST);
  return { type: "text", commonest, distinct: counts.size };
}

function describeNumbers(values: Float64Array, items: Int32Array): ColumnOverview {
  const sorted = new Float64Array(items).map((item) => values[item]).sort();
  const last = sorted.length - 1;
  const [below, above] = [sorted[Math.floor(last / 2)], sorted[Math.ceil(last / 2)]];
  return { type: "number", min: sorted[0], median: between(below, above), max: sorted[last] };
}

/** The mean of two numbers, as it is written: that of 0.1 and 0.2 is 0.15. Fifteen digits always survive a double. */
function between(below: number, above: number): number {
  if (below === above) return below;
  const mean = below / 2 + above / 2;
  const tidy = Number(mean.toPrecision(15));
  // Only −Infinity and Infinity have no mean.
  return tidy > below && tidy < above ? tidy : mean || 0;
}

/**
 * A bare year or month may mean any of its days. So the first date is the one that is over soonest, and the
 * last is the one that begins latest: a bare one wins only if no exact date lies within it.
 */
function describeDates(starts: Float64Array, ends: Float64Array, items: Int32Array): ColumnOverview {
  const isBare = (item: number) => ends[item] > starts[item];
  const closeOf = (item: number) => (isBare(item) ? ends[item] + DAY - 1 : starts[item]);
  const first = items.reduce((a, b) => ((closeOf(b) - closeOf(a) || starts[a] - starts[b]) < 0 ? b : a));
  const last = items.reduce((a, b) => ((starts[a] - starts[b] || ends[b] - ends[a]) < 0 ? b : a));
  const toIso = (item: number) => {
    const [day, time] = new Date(starts[item]).toISOString().split("T");
    if (isBare(item)) return day.slice(0, ends[item] - starts[item] > 31 * DAY ? -6 : -3);
    return starts[item] % DAY === 0 ? day : `${day}T${time.replace(".000", "")}`;
  };
  return { type: "date", first: toIso(first), last: toIso(last) };
}
