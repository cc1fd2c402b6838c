import type { MetadataColumn } from "@primlink/core";
import type { Partition } from "../clusters/partition.js";
import { colourByChange } from "./by-change.js";
import { colourByDate, colourByNumber } from "./by-range.js";
import { colourByFlag, colourByValue } from "./by-value.js";
import type { Colouring } from "./shades.js";

/** What the items are coloured by. */
export type Scheme =
  | { readonly by: "cluster" | "change" | "new" }
  | { readonly by: "score"; readonly score: string }
  | { readonly by: "values" | "ranges"; readonly column: string };

/** No more different numbers than this are likelier to be codes than amounts. */
const FEW = 10;
/** Numbers that name things, such as sequence types, and so have no order. */
const CODES = /(^|[\W_])(c?g?st|cc|ct|hc\d+|id|code|type|class|cluster|group)$/i;

/** The scheme that suits a column. */
export function schemeFor({ name, values }: MetadataColumn): Scheme {
  const isOrdered = values && !CODES.test(name) && new Set(values.subarray(0, 5000)).size > FEW;
  return { by: isOrdered ? "ranges" : "values", column: name };
}

/** The colouring by a column of metadata. */
export function colourByColumn(scheme: Scheme, column: MetadataColumn): Colouring {
  if (scheme.by === "values" || !column.values) return colourByValue(column.texts);
  return column.type === "date" ? colourByDate(column.values, column.ends) : colourByNumber(column.values);
}

/** The colouring by what a cut says besides its clusters, if the scheme names something that it says. */
export function colourByCut(
  scheme: Scheme,
  partition: Partition,
  newItems: ReadonlySet<number>,
): Colouring | undefined {
  if (scheme.by === "new")
    return colourByFlag(
      partition.clusters.map((_, item) => +newItems.has(item)),
      "new",
      "earlier",
    );
  if (scheme.by === "change") return partition.changes && colourByChange(partition);
  const scores = scheme.by === "score" ? partition.columns?.[scheme.score] : undefined;
  if (!scores) return undefined;
  return scores.every((score) => score === 0 || score === 1)
    ? colourByFlag(scores, "yes", "no")
    : colourByNumber(scores);
}
