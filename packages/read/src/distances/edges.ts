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
import { listPairs, TWO_TABLES } from "./list-pairs.js";
import { pairChoices, weighPairValues } from "./pair-choices.js";
import { findPairColumns, isMash } from "./pair-columns.js";
import { settlePairs } from "./settle-pairs.js";
import { JUST_OVER, weighValues } from "./similarity.js";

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
  if (context.similarity && context.similarityTop === undefined) warnOfTwoTables(table, used, context);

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

/** Records of two tables may have the same ids. That shows when an item is less like itself than others are alike. */
function warnOfTwoTables({ sample }: Table, [from, to, value]: readonly number[], context: Context): void {
  const selves = sample.filter((row) => row.text(from) === row.text(to) && row.number(value) > 0);
  const greatest = Math.max(selves.length > 1 ? 0 : 1, ...sample.map((row) => row.number(value) || 0));
  // A search may list weaker matches of a sequence with itself, after the whole one.
  const atTop = new Set(
    selves.flatMap((row) => (row.number(value) * (1 + JUST_OVER) < greatest ? [] : row.text(from))),
  );
  const odd = selves.find((row) => !atTop.has(row.text(from)));
  if (!odd) return;
  const text = `${quote(odd.text(from))} is paired with itself at only ${odd.text(value)}, which was ignored. ${TWO_TABLES}`;
  warn(context, "IDS_OF_TWO_TABLES", text);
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
