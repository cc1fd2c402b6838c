import type { Choice } from "@primlink/core";
import { CHOICES } from "../choices.js";
import { quote } from "../phrases.js";
import type { Claim, Context } from "../reading.js";
import { referenceTo } from "../table/find-columns.js";
import { judgeSimilarityName } from "../table/names.js";
import type { Table } from "../table/table.js";
import { type PairColumns, selfValues } from "./pair-columns.js";
import { topOnDiagonal } from "./similarity.js";
import { ROUNDING } from "./triangle.js";

/** An answer for each way to read some pairs: a column, as distances or as similarities. */
export function pairChoices(table: Table, pair: PairColumns, context: Context): Choice[] {
  const { from, to, values } = pair;
  return values.map((value) => {
    const isSimilarity =
      context.similarity ?? weighPairValues(table, { ...pair, values: [value] })?.strength === "likely";
    const isRun = to === from + 1 && value === to + 1;
    const columns = isRun
      ? [`${from + 1}-${value + 1}`]
      : [from, to, value].map((column) => referenceTo(table, column));
    const isImplied = table.names.length === 3 || context.columns;
    const name = table.hasHeader ? quote(table.names[value]) : `column ${value + 1}`;
    return {
      title: `Pairs with their ${isSimilarity ? "similarities" : "distances"}${isImplied ? "" : ` in ${name}`}`,
      options: { kind: "edges", ...(!isImplied && { columns }), ...(isSimilarity && { similarity: true }) },
    };
  });
}

/** The evidence that pairs' values are similarities: their column's name, or the value from an item to itself. */
export function weighPairValues(table: Table, { from, to, values: [value] }: PairColumns): Claim | undefined {
  const choices = [CHOICES.similarities];
  const selves = selfValues(table, from, to, value);
  const top = topOnDiagonal(selves);
  if (
    top &&
    (selves.length > 1 || !table.isComplete) &&
    table.sample.every((row) => !(row.number(value) > top * (1 + ROUNDING)))
  )
    return {
      strength: "likely",
      reason: `From an item to itself the value is ${top}, as a similarity is.`,
      choices,
    };
  const name = table.names[value];
  // In a network, a weight of up to 1 is more often how strong a tie is than how long.
  const isShare = /^weight$/i.test(name) && table.sample.every((row) => row.number(value) <= 1);
  const strength = selves.includes(0) ? undefined : isShare ? "possible" : judgeSimilarityName(name);
  return (
    strength && {
      strength,
      reason: `The column ${quote(name)} is named as similarities are.`,
      choices,
    }
  );
}
