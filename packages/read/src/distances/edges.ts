import { CHOICES } from "../choices.js";
import { decideAgainst } from "../decide.js";
import { badOption } from "../errors.js";
import { isGap } from "../grid/cell.js";
import { list, quote } from "../phrases.js";
import { ask } from "../question.js";
import type { Context, Reading } from "../reading.js";
import { warn } from "../remarks.js";
import { isDistanceName } from "../table/names.js";
import { placeBy, type Table } from "../table/table.js";
import { listPairs } from "./list-pairs.js";
import { pairChoices, weighPairValues } from "./pair-choices.js";
import { findPairColumns, isMash } from "./pair-columns.js";
import { settlePairs } from "./settle-pairs.js";
import { weighValues } from "./similarity.js";

/** Reads `a b distance` rows. Items are numbered as they first appear, and a pair that is absent is at Infinity. */
export async function readEdges(table: Table, context: Context): Promise<Reading> {
  const { names, hasHeader, unit } = table;
  const pair = findPairColumns(table, context);
  if (!pair || (pair.values.length === 0 && context.similarity)) {
    const value = context.similarity ? "a similarity" : "perhaps a distance";
    throw badOption(`An edge is two items and ${value}. Name those of ${list(names)} with \`columns\`.`);
  }
  const hasValues = pair.values.length > 0;
  if (pair.values.length > 1 || !(hasValues || pair.isAlone)) {
    const text = hasValues ? "Each pair has several numbers." : "No column gives the distance of each pair.";
    throw ask({ text, choices: pairChoices(table, pair, context) });
  }
  const isOpen = hasValues && context.similarity === undefined;
  const named = isOpen ? weighPairValues(table, pair) : undefined;
  decideAgainst(CHOICES.distances, named, context);

  const used = [pair.from, pair.to, ...pair.values];
  const listed = await listPairs(table, used, context);
  const { labels } = listed;
  if (isOpen && !named && listed.selves.length === 0 && !isDistanceName(names[used[2]]) && !isMash(table))
    decideAgainst(CHOICES.distances, weighValues(listed.heights), context);
  warnOfSpellings(labels, context);
  warnOfUnits(table, used, context);

  const { dissimilarity, extent } = settlePairs(labels.length, listed, { labels, unit }, context);
  return {
    kind: "edges",
    size: labels.length,
    content: { dissimilarity },
    labels,
    place: placeBy(unit, listed.firstLines),
    extent: hasValues ? extent : `${extent}, each at distance 0`,
    selection: { names, hasHeader, label: undefined, used },
  };
}

/** A row of units under the header has no value, as a pair with no link has. But its names are in no other row. */
function warnOfUnits(table: Table, [from, to, value]: readonly number[], context: Context): void {
  const [first, ...others] = table.sample;
  if (!table.hasHeader || value === undefined || !isGap(first.text(value))) return;
  const ends = [first.text(from), first.text(to)];
  if (others.some((row) => ends.includes(row.text(from)) || ends.includes(row.text(to)))) return;
  warn(
    context,
    "UNITS_AS_ITEMS",
    `The pair ${ends.map((end) => quote(end)).join(" and ")} in ${table.unit} ${first.line} has no value, but its names were taken for items. If this is a row of units, remove it.`,
  );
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
