import type { Cell, InputRows, Row } from "@primlink/core";

type CellReader = (row: Row, column: number) => Cell;

const ABSENT = /^(|NA|<NA>|#?N\/A|NaN|nan|NULL|null|None|\\N)$/;
/** A number would lose something of "007", "+44", or an id such as 12e34. */
const CODE = /^(-?0\d|\+\d+$|\d+e\d+$)/;

/** Ways to read a cell of text, which give undefined where they do not fit. */
const PARSERS: readonly CellReader[] = [
  (row, column) => {
    const [number, text] = [row.number(column), row.text(column)];
    const isWhole = Math.abs(number) < 2 ** 53 ? !CODE.test(text) : /e[-+]/i.test(text);
    return isWhole && Number.isFinite(number) ? number : undefined;
  },
  (row, column) => (/^(true|false)$/i.test(row.text(column)) ? row.text(column).length === 4 : undefined),
  (row, column) => parseVector(row.text(column)),
];

/** Reads cells with their types. In text, a column is numbers, booleans or vectors if all that it holds is, which takes a pass. */
export async function cellReader(input: InputRows): Promise<CellReader> {
  if (input.isTyped) return (row, column) => row.cell(column);
  const fitting = (await input.names()).map(() => PARSERS);
  for await (const batch of input.read()) {
    for (const [column, parsers] of fitting.entries()) {
      const filled = parsers.length > 0 ? batch.filter((row) => !ABSENT.test(row.text(column))) : [];
      fitting[column] = parsers.filter((parse) => filled.every((row) => parse(row, column) !== undefined));
    }
  }
  // Only a column with nothing in it fits several.
  const chosen = fitting.map((parsers) => (parsers.length === 1 ? parsers[0] : undefined));
  return (row, column) => (chosen[column] ? (chosen[column](row, column) ?? null) : (row.cell(column) ?? ""));
}

function parseVector(text: string): Cell {
  if (!/^\[[-+\d.eE,\s]*\]$/.test(text)) return undefined;
  try {
    const numbers: number[] = JSON.parse(text);
    return numbers.every((number) => Math.abs(number) < 2 ** 53) ? numbers : undefined;
  } catch {
    return undefined;
  }
}
