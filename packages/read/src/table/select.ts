import { choicesOf } from "../choices.js";
import { badOption, noItems } from "../errors.js";
import { cellsOf } from "../grid/row.js";
import { list } from "../phrases.js";
import { ask } from "../question.js";
import type { Context, Selection } from "../reading.js";
import { areDistinct, type ColumnType, columnOf, hasFractions, typeOfColumn } from "./column-type.js";
import { excludedColumns, givenColumns, referenceTo } from "./find-columns.js";
import { isIdColumn } from "./id-column.js";
import { chooseLabel } from "./label-column.js";
import { checkLeftOut, warnOfStrays } from "./left-out.js";
import { isHashName, isIdName, isLatitudeName, isLongitudeName } from "./names.js";
import { numericColumns } from "./numeric-columns.js";
import type { Table } from "./table.js";
import { textColumn } from "./text-column.js";

/** The columns of a table that make its items, with the type of every column. */
export interface TypedSelection extends Selection {
  readonly types: readonly ColumnType[];
  /** The columns that were left out only because the sample had nothing in them. */
  readonly unseen?: readonly number[];
}

/** Chooses the label and the features, to suit what the metric takes. `named` are those that the metric asks for. */
export function selectColumns(table: Table, context: Context, named?: readonly number[]): TypedSelection {
  const { names, hasHeader, sample } = table;
  const { takes = "vectors" } = context;
  const excluded = excludedColumns(table, context);
  const types = names.map((_, column) => (excluded.has(column) ? "empty" : typeOfColumn(table, column)));
  const given =
    named ??
    givenColumns(table, context) ??
    (takes === "strings" ? textColumn(table, types, context) : undefined);
  const fixed =
    takes === "places"
      ? placeColumns(table, given, excluded)
      : (given ?? vectorColumn(table, types, context));
  const label = chooseLabel(table, types, fixed, context);
  const selected = (used: readonly number[]): TypedSelection => {
    const selection = { names, hasHeader, label, used, types };
    return given || context.takes
      ? selection
      : { ...selection, unmeasured: unmeasured(table, selection, context) };
  };
  if (fixed) return selected(fixed);
  const others = [...names.keys()].filter((column) => !excluded.has(column));
  // A metric of whole records picks the fields that it wants.
  if (takes === "records" && !context.fields)
    return selected(others.filter((column) => names[column] !== ""));

  const free = others.filter((column) => column !== label && !isIdColumn(table, column));
  const filled = free.filter((column) => types[column] !== "empty");
  const used = takes === "vectors" ? numericColumns(table, types, filled, context) : filled;
  if (takes === "vectors") {
    const isUsed = new Set(used);
    for (const column of others)
      if (!isUsed.has(column) && /text|lists/.test(types[column])) checkLeftOut(table, column, context);
    warnOfStrays(table, used, context);
  }
  if (used.length > 0)
    return { ...selected(used), unseen: free.filter((column) => types[column] === "empty") };
  const found = `The first row reads ${list(cellsOf(sample[0], names.length), 4)}`;
  const advice =
    "Name the columns with `columns`, check `delimiter` and `decimal`, or choose a `metric` that takes text.";
  const isHashed = names.some(
    (name, column) => isHashName(name) || (!isIdName(name) && /^[\da-f]{16,}$/i.test(sample[0].text(column))),
  );
  const hint = isHashed
    ? ' For the bits of hashes, pass `metric: "hamming"`.'
    : names.length === 2 && !context.takes
      ? ' If each row is a pair of items, pass `kind: "edges"`.'
      : "";
  throw noItems(
    `There is no column of ${filled.length > 0 || context.takes === undefined ? "numbers" : "values"} to cluster. ${found}. ${advice}${hint}`,
  );
}

/** Text that repeats may serve for labels, and is a category all the same. */
function unmeasured(table: Table, { label, used, types }: TypedSelection, context: Context): number[] {
  const isUsed = new Set(used);
  const isName = (column: number) =>
    column === label &&
    (context.label !== undefined || (column < used[0] && areDistinct(columnOf(table.sample, column))));
  return types.flatMap((type, column) =>
    isUsed.has(column) || type === "empty" || isName(column) || isIdColumn(table, column) ? [] : column,
  );
}

/** A row with a vector is that vector; its other columns are about it. */
function vectorColumn(table: Table, types: readonly ColumnType[], { takes }: Context): number[] | undefined {
  if (takes === "records" || takes === "strings") return undefined;
  const vectors = types.flatMap((type, column) => (type === "vectors" ? column : []));
  if (vectors.length < 2) return vectors.length === 1 ? vectors : undefined;
  const references = vectors.map((column) => referenceTo(table, column));
  throw ask({
    text: `Several columns hold vectors: ${list(references)}.`,
    choices: choicesOf("columns", references),
  });
}

/** Latitude and then longitude: by their names, or failing that in the order that the user gave. */
function placeColumns(
  table: Table,
  given: readonly number[] | undefined,
  excluded: ReadonlySet<number>,
): readonly number[] {
  const { names } = table;
  if (given && given.length !== 2) throw badOption("Places need two `columns`: latitude, then longitude.");
  if (table.holdsPlaces && (!given || names[given[0]] === "geometry.coordinates[0]"))
    return [names.indexOf("latitude"), names.indexOf("longitude")];
  const columns = given ?? [...names.keys()].filter((column) => !excluded.has(column));
  const [latitudes, longitudes] = [isLatitudeName, isLongitudeName].map((isNamed) =>
    columns.filter((column) => isNamed(names[column])),
  );
  if (latitudes.length === 1 && longitudes.length === 1 && latitudes[0] !== longitudes[0])
    return [latitudes[0], longitudes[0]];
  if (given) return given;

  const numeric = columns.filter((column) => hasFractions(table.sample, column));
  const pairs =
    latitudes.length === longitudes.length ? latitudes.map((latitude, at) => [latitude, longitudes[at]]) : [];
  if (pairs.length === 0 && numeric.length === 2) pairs.push(numeric, numeric.toReversed());
  const choices = pairs.map((pair) => {
    const references = pair.map((column) => referenceTo(table, column));
    return { title: `Latitude in ${references[0]}`, options: { columns: references } };
  });
  const text = `It is not clear which of the columns ${list(names)} are latitude and longitude.`;
  throw ask({
    text: choices.length > 0 ? text : `${text} Name them with \`columns\`, latitude first.`,
    choices,
  });
}
