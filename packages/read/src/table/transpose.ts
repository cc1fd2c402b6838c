import type { Cell } from "@primlink/core";
import { badOption, noItems } from "../errors.js";
import { type Grid, toGrid } from "../grid/grid.js";
import { hasNumber, type Row, ValueRow } from "../grid/row.js";
import { spreadVectors } from "../grid/spread.js";
import { GrowingArray } from "../growing-array.js";
import { checkShape } from "../limits.js";
import { list, quote } from "../phrases.js";
import type { Context } from "../reading.js";
import { doubt } from "../remarks.js";
import { detach } from "../stream/lines.js";
import { isCallCode } from "../typing/alleles.js";
import { areDistinct, columnOf, isLossless, typeOfColumn } from "./column-type.js";
import { excludedColumns, givenColumns, presentColumns } from "./find-columns.js";
import { isRowIndex } from "./id-column.js";
import { chooseLabel } from "./label-column.js";
import { isAnnotationName, isTotalName, saysId } from "./names.js";
import { type Table, toTable } from "./table.js";

/**
 * A grid with a row for each column of a table, and the options that are left for it. `label`, `columns` and `exclude`
 * mean the columns as the file has them; a name that is none of those means one of its rows.
 */
export async function transpose(stored: Grid, context: Context): Promise<[Grid, Context]> {
  if (context.kind === "edges" || context.kind === "lines")
    throw badOption(
      `\`transpose\` is for tables and arrays, and does not go with \`kind: "${context.kind}"\`.`,
    );
  const own = { ...context, like: undefined, fields: undefined, truth: undefined };
  const table = toTable(spreadVectors(stored), own);
  const { names, hasHeader } = table;
  const isColumn = (reference: string) =>
    /^\d+-\d*$|:/.test(reference) || presentColumns(table, [reference], "columns").length > 0;
  const part = (references: readonly string[] | undefined, wanted: boolean) => {
    const some = references?.filter((reference) => isColumn(reference) === wanted);
    return some?.length ? some : undefined;
  };
  const { label, items } = chooseItems(table, {
    ...own,
    columns: part(context.columns, true),
    exclude: part(context.exclude, true),
  });
  const { features, cellAt } = await gather(table, label, items, context);
  checkShape(items.length, features.length);
  warnOfStrays(table, items, features, context);

  async function* rows(): AsyncGenerator<Row[]> {
    yield [new ValueRow(0, hasHeader ? ["header", ...features] : features)];
    for (const [item, column] of items.entries()) {
      const cells = features.map((_, feature) => cellAt(feature * items.length + item));
      yield [new ValueRow(column + 1, hasHeader ? [names[column], ...cells] : cells)];
    }
  }
  context.format.push("transposed");
  const traits = {
    unit: "column",
    isTyped: table.isTyped,
    hasHeader: true,
    label: hasHeader ? 0 : undefined,
  } as const;
  const grid = await toGrid(rows(), { ...traits, expectedRows: items.length, isCounted: true });
  const columns = part(context.columns, false);
  const exclude = part(context.exclude, false);
  return [
    grid,
    {
      ...context,
      transpose: false,
      label: hasHeader ? undefined : false,
      header: undefined,
      columns,
      exclude,
    },
  ];
}

/** The column that names the features, and those that are items. Ids, and notes beside numbers, are neither. */
function chooseItems(table: Table, context: Context): { label: number | undefined; items: number[] } {
  const { names, sample } = table;
  const excluded = excludedColumns(table, context);
  const types = names.map((_, column) => (excluded.has(column) ? "empty" : typeOfColumn(table, column)));
  const given = givenColumns(table, context);
  const isFirst = types[0] === "text" && !given?.includes(0) && areDistinct(columnOf(sample, 0));
  const label = isFirst && context.label === undefined ? 0 : chooseLabel(table, types, given, context);
  if (given) return { label, items: given };
  const free = [...names.keys()].filter((column) => column !== label && types[column] !== "empty");
  const isText = (column: number) =>
    types[column] === "text" && !sample.some((row) => isCallCode(row.text(column)));
  const areMeasured =
    2 * free.filter(isText).length <= free.length || (context.takes ?? "vectors") === "vectors";
  const isNote = (column: number) =>
    saysId(names[column]) || isRowIndex(table, column) || (areMeasured && isText(column));
  const notes = free.filter(isNote).map((column) => names[column]);
  if (notes.length > 0) context.format.push(`without ${list(notes)}`);
  const items = free.filter((column) => !isNote(column));
  if (items.length === 0)
    throw noItems("No column holds numbers, so none is an item. Name the items with `columns`.");
  return { label, items };
}

/** Warns of totals among the features, of notes in numbers among the items, and of a header of numbers. */
function warnOfStrays(
  { names, hasHeader, sample: [first], unit }: Table,
  items: readonly number[],
  features: readonly string[],
  context: Context,
): void {
  const { exclude = [], columns, header } = context;
  const without = (title: string, more: string[]) => [{ title, options: { exclude: [...exclude, ...more] } }];
  const last = features[features.length - 1];
  if (isTotalName(last) && !exclude.includes(last))
    doubt(context, "TOTALS_AS_FEATURE", {
      text: `The row ${quote(last)} was used as a feature.`,
      choices: without("The other rows alone", [last]),
    });
  const notes = items.map((column) => names[column]).filter(isAnnotationName);
  if (notes.length > 0 && !columns)
    doubt(context, "NOTES_AS_ITEMS", {
      text: `These columns were taken for items: ${list(notes)}.`,
      choices: without("The other columns alone", notes),
    });
  const numbers = items.map((column) => first.number(column));
  const mayBeNames = numbers.every(Number.isInteger) && new Set(numbers).size === numbers.length;
  if (!hasHeader && header === undefined && unit === "line" && mayBeNames && !hasNumber(first, 0))
    doubt(context, "HEADER_AS_FEATURE", {
      text: `The first row, ${quote(features[0])}, was used as a feature, but its numbers may name the items.`,
      choices: [{ title: "A header", options: { header: true } }],
    });
}

/** Numbers take eight bytes each. The few cells that are something else are kept apart, a list for each row. */
async function gather(
  table: Table,
  label: number | undefined,
  items: readonly number[],
  { takes = "vectors", kind }: Context,
) {
  const features: string[] = [];
  const numbers = new GrowingArray(Float64Array);
  const others: (Cell[] | undefined)[] = [];
  const isSpelt = takes !== "vectors" || kind === "profiles";
  for await (const batch of table.rows) {
    for (const row of batch) {
      const feature =
        features.push(detach((label !== undefined && row.text(label)) || `${table.unit} ${row.line}`)) - 1;
      const start = numbers.extend(items.length);
      for (const [item, column] of items.entries()) {
        const number = row.number(column);
        const isPlain = Math.abs(number) < 2 ** 53 && (!isSpelt || isLossless(row.text(column), number));
        numbers.data[start + item] = isPlain ? number : Number.NaN;
        if (isPlain) continue;
        const cell = row.cell(column);
        others[feature] ??= [];
        others[feature][item] = typeof cell === "string" ? detach(cell) : cell;
      }
    }
  }
  const cellAt = (at: number): Cell =>
    Number.isNaN(numbers.data[at])
      ? others[Math.floor(at / items.length)]?.[at % items.length]
      : numbers.data[at];
  return { features, cellAt };
}
