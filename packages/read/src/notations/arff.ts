import type { Cell } from "@primlink/core";
import { badFile } from "../errors.js";
import { type Grid, toGrid } from "../grid/grid.js";
import { PLAIN, parseNumber } from "../grid/number.js";
import { type Row, ValueRow } from "../grid/row.js";
import { checkWords } from "../limits.js";
import { quote } from "../phrases.js";
import type { Context } from "../reading.js";
import { detach, type Lines } from "../stream/lines.js";

const QUOTED = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
const ATTRIBUTE = new RegExp(String.raw`^@attribute\s+(${QUOTED}|[^\s{]+)\s*(\S+)`, "i");
const CELL = new RegExp(String.raw`(?:^|[,\t])\s*(${QUOTED}|[^,\t]*)`, "g");

/** Weka's ARFF as a grid. An attribute that lists its values is text, even if they are numbers. */
export async function openArff(lines: Lines, context: Context): Promise<Grid> {
  const names: string[] = [];
  const areNumeric: boolean[] = [];
  let [line, isData] = [0, false];
  const toRow = (text: string): Row | undefined => {
    if (isData) return new ValueRow(line, toCells(text, line, areNumeric));
    isData = /^@data\b/i.test(text);
    if (isData) return new ValueRow(line, names);
    if (/^@(relation|inputs?|outputs?)\s/i.test(text)) return undefined;
    const [, name, type] = ATTRIBUTE.exec(text) ?? [];
    if (!name || /^relational/i.test(type))
      throw badFile(
        `Line ${line} is no plain attribute of ARFF: ${quote(text)}. Mend it, or save the table as CSV.`,
      );
    names.push(unquote(name));
    areNumeric.push(/^(numeric|real|integer)/i.test(type));
    return undefined;
  };
  async function* rows(): AsyncGenerator<Row[]> {
    for await (const batch of lines) {
      yield batch.flatMap((text) => {
        line++;
        return /^\s*(%|$)/.test(text) ? [] : (toRow(text.trim()) ?? []);
      });
    }
  }
  context.format.unshift("ARFF");
  const grid = await toGrid(rows(), { unit: "line", isTyped: true, hasHeader: true });
  // The format has said which attributes are measurements.
  const nominal = [...names.keys()].filter((column) => !areNumeric[column]);
  return { ...grid, textColumns: new Set(nominal) };
}

function toCells(text: string, line: number, areNumeric: readonly boolean[]): Cell[] {
  if (text.startsWith("{"))
    throw badFile(`Line ${line} is a sparse row of ARFF. Save the table as svmlight, or as CSV.`);
  checkWords(text);
  const words =
    /[,\t'"]/.test(text) || areNumeric.length === 1
      ? Array.from(text.matchAll(CELL), (match) => match[1].trim())
      : text.split(/ +/);
  return words.map((word, column) => {
    const number = areNumeric[column] ? parseNumber(word, PLAIN) : Number.NaN;
    return word === "?" ? null : Number.isNaN(number) ? unquote(word) : number;
  });
}

function unquote(word: string): string {
  return detach(/^(['"]).*\1$/.test(word) ? word.slice(1, -1).replace(/\\(['"\\%])/g, "$1") : word);
}
