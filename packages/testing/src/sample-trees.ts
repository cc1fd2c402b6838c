import { createDendrogram, type Dendrogram, type MetadataColumn } from "@primlink/core";

/** Labels that break a format which does not quote or escape them. */
export const AWKWARD_LABELS = [
  "E. coli (K-12)",
  "a:b",
  "O'Hara",
  "x,y",
  "007",
  "1e3",
  "<b>&",
  "=1+1",
  'say "when"',
  "back\\slash\\",
  "semi;colon [note]",
  "sample_12",
  "naïve 木 🌳",
];

/** A column of each type for the items with those labels. Only the first three have a number and a date. */
export const AWKWARD_METADATA: readonly MetadataColumn[] = [
  { name: 'a "b", <c>', type: "text", texts: AWKWARD_LABELS.with(0, "") },
  {
    name: "label",
    type: "number",
    texts: padded(["-1", "0.50", "1e200"], ""),
    values: numbers(-1, 0.5, 1e200),
  },
  {
    name: "date",
    type: "date",
    texts: padded(["21/11/2021", "2021", "2020-02"], ""),
    values: numbers(Date.UTC(2021, 10, 21), Date.UTC(2021, 0, 1), Date.UTC(2020, 1, 1)),
    ends: numbers(Date.UTC(2021, 10, 21), Date.UTC(2021, 11, 31), Date.UTC(2020, 1, 29)),
  },
];

function padded<Value>(values: readonly Value[], missing: Value): Value[] {
  return AWKWARD_LABELS.map((_, item) => values[item] ?? missing);
}

function numbers(...values: number[]): Float64Array {
  return Float64Array.from(padded(values, Number.NaN));
}

/** The tree of items on a line, in order, with these gaps between them. */
export function treeOfGaps(gaps: readonly number[], labels?: readonly string[]): Dendrogram {
  const heights = Float64Array.from([0, ...gaps]);
  const order = Int32Array.from(heights.keys());
  return createDendrogram({ order, heights, attachedTo: order.map((item) => item - 1), labels });
}
