import { createDendrogram, type Dendrogram } from "@primlink/core";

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

/** The tree of items on a line, in order, with these gaps between them. */
export function treeOfGaps(gaps: readonly number[], labels?: readonly string[]): Dendrogram {
  const heights = Float64Array.from([0, ...gaps]);
  const order = Int32Array.from(heights.keys());
  return createDendrogram({ order, heights, attachedTo: order.map((item) => item - 1), labels });
}
