import type { Cell, Column, NumericArray } from "@primlink/core";
import type { SchemaTree } from "hyparquet";
import { getMaxDefinitionLevel } from "hyparquet/src/schema.js";
import { toCells } from "./cells.js";
import type { Page } from "./pages.js";

/** Whole rows of a list column: an entry of each level per element, or one for a list that is empty or null. */
interface Run {
  readonly values: NumericArray | readonly Cell[];
  readonly definitions: Uint8Array;
  readonly repetitions: Uint8Array;
}

/** The rows of a column of plain lists, a page at a time. Lists of numbers of one length come as a matrix. */
export async function* readLists(
  pages: AsyncIterable<Page>,
  schemaPath: SchemaTree[],
): AsyncGenerator<Column> {
  const { element } = schemaPath[schemaPath.length - 1];
  const present = getMaxDefinitionLevel(schemaPath);
  const listed = element.repetition_type === "OPTIONAL" ? present - 1 : present;
  const toColumn = (run: Run) => toMatrix(run) ?? toLists(run, present, listed);
  // A row may go on in the next page, so each page is held until the next shows whether it does.
  let held: Run | undefined;
  for await (const page of pages) {
    const run = toRun(page, toCells(page.data, element));
    if (run.repetitions.length === 0) continue;
    if (held && run.repetitions[0] > 0) {
      const [whole, last] = split(held, Math.max(0, held.repetitions.lastIndexOf(0)), present);
      if (whole.repetitions.length > 0) yield toColumn(whole);
      held = join(last, run);
      continue;
    }
    if (held) yield toColumn(held);
    held = run;
  }
  if (held) yield toColumn(held);
}

function toRun({ definitionLevels, repetitionLevels }: Page, values: Run["values"]): Run {
  return { values, definitions: definitionLevels as Uint8Array, repetitions: repetitionLevels as Uint8Array };
}

function split({ values, definitions, repetitions }: Run, at: number, present: number): [Run, Run] {
  const count = values.length - definitions.subarray(at).filter((level) => level === present).length;
  return [
    {
      values: values.slice(0, count),
      definitions: definitions.subarray(0, at),
      repetitions: repetitions.subarray(0, at),
    },
    {
      values: values.slice(count),
      definitions: definitions.subarray(at),
      repetitions: repetitions.subarray(at),
    },
  ];
}

function join(a: Run, b: Run): Run {
  const isAlike = ArrayBuffer.isView(a.values) && a.values.constructor === b.values.constructor;
  return {
    values: isAlike ? concat(a.values as NumericArray, b.values as NumericArray) : [...a.values, ...b.values],
    definitions: concat(a.definitions, b.definitions),
    repetitions: concat(a.repetitions, b.repetitions),
  };
}

function concat<Values extends NumericArray>(a: Values, b: Values): Values {
  const both = new (a.constructor as new (length: number) => Values)(a.length + b.length);
  both.set(a);
  both.set(b, a.length);
  return both;
}

function toMatrix({ values, repetitions }: Run): Column | undefined {
  const { length } = repetitions;
  if (!ArrayBuffer.isView(values) || values.length !== length || repetitions[0] > 0) return undefined;
  const endOfRow = (start: number) => {
    const next = repetitions.indexOf(0, start + 1);
    return next < 0 ? length : next;
  };
  const columns = endOfRow(0);
  for (let start = columns; start < length; start += columns)
    if (endOfRow(start) !== start + columns) return undefined;
  return { data: values, rows: length / columns, columns };
}

/** A level of `present` is an element, one of `listed` a null element, the one below an empty list, and less a null. */
function toLists({ values, definitions, repetitions }: Run, present: number, listed: number): Cell[] {
  const rows: Cell[] = [];
  for (let start = 0, end = 1, taken = 0; start < repetitions.length; start = end++) {
    while (repetitions[end] > 0) end++;
    const levels = definitions.subarray(start, end);
    if (levels[0] < listed) rows.push(levels[0] === listed - 1 ? [] : null);
    else if (levels.some((level) => level < present)) {
      rows.push(Array.from(levels, (level) => (level === present ? values[taken++] : null)));
    } else {
      rows.push(values.slice(taken, taken + levels.length));
      taken += levels.length;
    }
  }
  return rows;
}
