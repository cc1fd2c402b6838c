import { choicesOf } from "../choices.js";
import { list } from "../phrases.js";
import { ask } from "../question.js";
import type { Context } from "../reading.js";
import { areDistinct, type ColumnType, columnOf } from "./column-type.js";
import { findColumn, referenceTo } from "./find-columns.js";
import { isIdColumn, isRowIndex } from "./id-column.js";
import { isBodyName, isTextName, saysId } from "./names.js";
import type { Table } from "./table.js";

/** The column that a metric of strings is to measure: the only one of text beside any labels, or the one called "text". */
export function textColumn(
  table: Table,
  types: readonly ColumnType[],
  { label }: Context,
): number[] | undefined {
  const { names, sample, delimiter } = table;
  if (names.length === 1) return [0];
  const labelled = label ? findColumn(table, label, "label") : table.label;
  const texts = [...names.keys()].filter(
    (column) =>
      /text|mixed/.test(types[column]) &&
      column !== labelled &&
      !saysId(names[column]) &&
      !isRowIndex(table, column),
  );
  if (texts.length === 0) return undefined;
  const bodies = texts.filter((column) => isBodyName(names[column]));
  if (texts.length === 1 || bodies.length === 1) return texts.length === 1 ? texts : bodies;
  // Names that never repeat, before the one other column, are its labels. In a CSV they may as well be what is matched,
  // or the first half of it, as in "Lee, Jo".
  const [first, second] = texts.map((column) => columnOf(sample, column));
  const areLabels = isIdColumn(table, texts[0])
    ? table.isTyped || !isTextName(names[texts[0]])
    : first.join().length <= second.join().length &&
      (table.isTyped || (!table.hasHeader && delimiter !== ","));
  const hasOtherLabels = labelled !== undefined || names.some(saysId);
  if (texts.length === 2 && areLabels && !hasOtherLabels && areDistinct(first)) return [texts[1]];
  const references = texts.map((column) => referenceTo(table, column));
  const whole = delimiter ? [{ title: "Whole lines", options: { kind: "lines" } }] : [];
  throw ask({
    text: `The metric takes one string per item, and several columns hold text: ${list(references)}.`,
    choices: [...choicesOf("columns", references), ...whole],
  });
}
