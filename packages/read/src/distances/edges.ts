import { PrimlinkError } from "@primlink/core";
import { CHOICES } from "../choices.js";
import { decideAgainst } from "../decide.js";
import { badOption } from "../errors.js";
import { count, list, quote } from "../phrases.js";
import { ask } from "../question.js";
import type { Context, Reading } from "../reading.js";
import { warn } from "../remarks.js";
import { isDistanceName } from "../table/names.js";
import { placeBy, type Table } from "../table/table.js";
import { toGraph } from "./graph.js";
import { listPairs } from "./list-pairs.js";
import { pairChoices, weighPairValues } from "./pair-choices.js";
import { findPairColumns, isMash } from "./pair-columns.js";
import { accountOfSimilarity, findTop, fromSimilarity, weighValues } from "./similarity.js";
import { agree } from "./triangle.js";

/** Reads `a b distance` rows. Items are numbered as they first appear, and a pair that is absent is at Infinity. */
export async function readEdges(table: Table, context: Context): Promise<Reading> {
  const { names, hasHeader, unit } = table;
  const pair = findPairColumns(table, context);
  if (!pair?.values.length)
    throw badOption(
      `An edge is two items and a distance. Name those three of ${list(names)} with \`columns\`.`,
    );
  if (pair.values.length > 1)
    throw ask({ text: "Each pair has several numbers.", choices: pairChoices(table, pair, context) });
  const isOpen = context.similarity === undefined;
  const named = isOpen ? weighPairValues(table, pair) : undefined;
  decideAgainst(CHOICES.distances, named, context);

  const used = [pair.from, pair.to, pair.values[0]];
  const listed = await listPairs(table, used, context);
  const { labels, heights, lines } = listed;
  if (isOpen && !named && !listed.hasZeroLoop && !isDistanceName(names[used[2]]) && !isMash(table))
    decideAgainst(CHOICES.distances, weighValues(heights), context);
  warnOfSpellings(labels, context);

  const checkAgree = (first: number, second: number) => {
    if (agree(heights[first], heights[second])) return;
    const items = [listed.from[first], listed.to[first]];
    const [one, other] = [first, second].map(
      (edge) => `${heights[edge]} in ${unit} ${Math.abs(lines[edge])}`,
    );
    const between = `between ${quote(labels[items[0]])} and ${quote(labels[items[1]])} is ${one}, but ${other}`;
    const advice = context.similarity
      ? ""
      : ", or pass `similarity` if they are similarities, whose mean is then taken";
    throw new PrimlinkError(
      "NOT_SYMMETRIC",
      `The ${context.similarity ? "similarity" : "distance"} ${between}. Keep one of them${advice}.`,
      { items },
    );
  };
  const top = context.similarity ? findTop(heights, context) : undefined;
  let means = 0;
  const dissimilarity = toGraph(labels.length, listed, (edges, start, end) => {
    const first = edges[start];
    let back: number | undefined;
    for (let at = start + 1; at < end; at++) {
      if (top === undefined || lines[edges[at]] > 0 === lines[first] > 0) checkAgree(first, edges[at]);
      else if (back === undefined) back = edges[at];
      else checkAgree(back, edges[at]);
    }
    if (back !== undefined) means++;
    return top === undefined ? heights[first] : fromSimilarity(top, heights[first], heights[back ?? first]);
  });
  const pairs = `${dissimilarity.geometry.edges.from.length} of their ${count((labels.length * (labels.length - 1)) / 2, "pair")}`;
  return {
    kind: "edges",
    size: labels.length,
    content: { dissimilarity },
    labels,
    place: placeBy(unit, listed.firstLines),
    extent: `with ${pairs}${top === undefined ? "" : accountOfSimilarity(top, means)}`,
    selection: { names, hasHeader, label: undefined, used },
  };
}

/** An edge list joins by label, so a label that is typed in two ways splits one item into two. */
function warnOfSpellings(labels: readonly string[], context: Context): void {
  const spellings = new Map<string, string>();
  for (const label of labels) {
    const key = label
      .normalize("NFKC")
      .toLowerCase()
      .replace(/[.\p{Cc}]+$/u, "");
    const other = spellings.get(key);
    if (other !== undefined) {
      warn(
        context,
        "LABELS_ALMOST_ALIKE",
        `${quote(other)} and ${quote(label)} differ only in case, a final point or how a letter is stored, but are two items.`,
      );
      return;
    }
    spellings.set(key, label);
  }
}
