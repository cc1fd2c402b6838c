import { ambiguous, badOption, noItems } from "../errors.js";
import { hasNumber, isGap } from "../grid/grid.js";
import { list, quote } from "../phrases.js";
import type { Context, Selection } from "../reading.js";
import { type ColumnType, columnOf, typeOfColumn } from "./column-type.js";
import { givenColumns } from "./find-columns.js";
import { chooseLabel, isIdColumn } from "./label-column.js";
import { isLatitudeName, isLongitudeName } from "./names.js";
import { badTableCell, type Table } from "./table.js";

/** The columns of a table that make its items, with the type of every column. */
export interface TypedSelection extends Selection {
  readonly types: readonly ColumnType[];
  /** The columns that were left out only because the sample had nothing in them. */
  readonly unseen?: readonly number[];
}

/** Chooses the label and the features, to suit what the metric takes. */
export function selectColumns(table: Table, context: Context): TypedSelection {
  const { names, hasHeader, sample } = table;
  const types = names.map((_, column) => typeOfColumn(sample, column));
  const given =
    givenColumns(table, context) ?? (context.takes === "strings" && names.length === 1 ? [0] : undefined);
  const fixed =
    context.takes === "places" ? placeColumns(table, given) : (given ?? vectorField(table, context));
  const label = chooseLabel(table, types, fixed, context);
  if (fixed) return { names, hasHeader, label, used: fixed, types };
  // A metric of records names the fields that it wants.
  if (context.takes === "records")
    return {
      names,
      hasHeader,
      label,
      used: [...names.keys()].filter((column) => names[column] !== ""),
      types,
    };

  const free = types.flatMap((type, column) =>
    column === label || type === "empty" || isIdColumn(table, column) ? [] : column,
  );
  const used =
    (context.takes ?? "vectors") === "vectors" ? numericColumns(table, types, free, context) : free;
  const unseen = types.flatMap((type, column) =>
    type === "empty" && column !== label && !isIdColumn(table, column) ? column : [],
  );
  if (used.length > 0) return { names, hasHeader, label, used, types, unseen };
  const found = `The first row reads ${list(
    names.map((_, column) => sample[0].text(column)),
    4,
  )}`;
  const advice =
    "Name the columns with --columns, check --delimiter and --decimal, or choose a --metric that takes text.";
  throw noItems(
    `There is no column of ${free.length > 0 || context.takes === undefined ? "numbers" : "values"} to cluster. ${found}. ${advice}`,
  );
}

function numericColumns(
  table: Table,
  types: readonly ColumnType[],
  free: readonly number[],
  context: Context,
): number[] {
  for (const column of free) {
    if (types[column] === "text") warnOfUnits(table, column, context);
    if (types[column] !== "mixed") continue;
    const row =
      table.sample.find((other) => !hasNumber(other, column) && !isGap(other.text(column))) ??
      table.sample[0];
    const advice = "Mend it, or name the columns to use with --columns.";
    throw badTableCell(table, row, column, `is not a number, but other cells of the column are. ${advice}`);
  }
  const numbers = free.filter((column) => types[column] === "numbers");
  return numbers.length > 0 ? numbers : free.filter((column) => types[column] === "booleans");
}

function warnOfUnits({ names, sample }: Table, column: number, { warnings }: Context): void {
  const cells = columnOf(sample, column).filter((cell) => !isGap(cell));
  if (!cells.every((cell) => /^[-+$€£]* ?\d[\d.,'\s]*[%$€£°\p{L}]{0,3}$/u.test(cell))) return;
  const advice = "To use it, remove its units or separators, or pass --decimal.";
  warnings.push(
    `The column ${quote(names[column])} was left out, since ${quote(cells[0])} is not a plain number. ${advice}`,
  );
}

/** A record with a vector is that vector; its other fields are about it. */
function vectorField({ vectors = new Map() }: Table, { takes }: Context): readonly number[] | undefined {
  if (takes === "records") return undefined;
  if (vectors.size > 1)
    throw ambiguous(`The records have several vectors: ${list([...vectors.keys()])}. Choose with --columns.`);
  return vectors.values().next().value;
}

/** Latitude and then longitude: by their names, or failing that in the order that the user gave. */
function placeColumns(table: Table, given: readonly number[] | undefined): readonly number[] {
  if (given && given.length !== 2) throw badOption("Places need two --columns: latitude, then longitude.");
  const columns = given ?? table.names.map((_, column) => column);
  const [latitudes, longitudes] = [isLatitudeName, isLongitudeName].map((isNamed) =>
    columns.filter((column) => isNamed(table.names[column])),
  );
  if (latitudes.length === 1 && longitudes.length === 1 && latitudes[0] !== longitudes[0])
    return [latitudes[0], longitudes[0]];
  if (given) return given;
  const advice = "Name them with --columns, latitude first.";
  throw ambiguous(
    `It is not clear which of the columns ${list(table.names)} are latitude and longitude. ${advice}`,
  );
}
