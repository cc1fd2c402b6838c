import { badFile } from "../errors.js";
import type { SampledLines } from "../grid/delimited.js";
import { ValueRow } from "../grid/grid.js";
import { count } from "../phrases.js";
import type { Context, Reading } from "../reading.js";
import { detach } from "../stream/lines.js";
import { placeBy } from "../table/table.js";
import { toMatrixReading } from "./matrix.js";
import { MatrixRows } from "./matrix-rows.js";

/** Strict PHYLIP gives a name this many characters, which may include spaces and need not end in one. */
const NAME_WIDTH = 10;
const NUMBER = /^([-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?|inf(inity)?|nan?)$/i;

/** Whether some lines are a count alone, and then names with distances. */
export function isPhylip([first = "", ...rest]: readonly string[]): boolean {
  if (!/^\s*[1-9]\d*\s*$/.test(first) || !rest.slice(0, 2).some((line) => /\S\s+[\d.]/.test(line)))
    return false;
  // A bare triangle also starts with one number, but its next line is not a name.
  const [name, ...values] = rest[0].trim().split(/\s+/);
  return !NUMBER.test(name) || values.length !== 1 || Number(values[0]) === 0;
}

/** Reads a PHYLIP distance matrix: square or triangular, strict or relaxed, with rows that may wrap. */
export async function readPhylip({ head, stream }: SampledLines, context: Context): Promise<Reading> {
  context.format.unshift("PHYLIP");
  const decimals = /\.(\d{2,})\s*$/.exec(head.findLast((line) => /\s\d+\.\d+\s*$/.test(line)) ?? "")?.[1]
    .length;
  const matrix = new MatrixRows("line");
  const labels: string[] = [];
  let line = 0;
  let isPastCount = false;
  for await (const batch of stream) {
    for (const text of batch) {
      line++;
      if (!isPastCount || text.trim() === "") {
        isPastCount ||= text === head[0];
        continue;
      }
      const continues = labels.length > 0 && isContinuation(text, head[1]);
      const cells = continues ? toWords(text) : splitName(text.trimStart(), decimals);
      if (!continues) {
        matrix.startRow(line);
        labels.push(detach(cells[0]));
      }
      matrix.add(new ValueRow(line, cells), continues ? 0 : 1, cells.length);
    }
  }
  if (labels.length !== Number(head[0])) {
    throw badFile(
      `The first line announces ${count(Number(head[0]), "item")}, but the PHYLIP matrix has ${count(labels.length, "row")}.`,
    );
  }
  return toMatrixReading(matrix.finish(false), labels, placeBy("line", matrix.lines), context);
}

function toWords(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}

/** A wrapped line begins with a number, which is indented or has a point where the names are not and have none. */
function isContinuation(text: string, firstRow: string): boolean {
  const [word, name] = [text, firstRow].map((line) => /\S+/.exec(line)?.[0] ?? "");
  if (!NUMBER.test(word)) return false;
  return (/^\s/.test(text) && !/^\s/.test(firstRow)) || (word.includes(".") && !NUMBER.test(name));
}

/** The name, then the distances. `decimals` is how many the file's distances have. */
function splitName(text: string, decimals: number | undefined): string[] {
  const cutAt = (end: number) => [text.slice(0, end).trim(), ...toWords(text.slice(end))];
  const tab = text.indexOf("\t");
  if (tab >= 0 && tab < text.trimEnd().length) return cutAt(tab);
  const glued = /^\d{1,3}\.(\d+)(\s|$)/.exec(text.slice(NAME_WIDTH));
  if (
    glued &&
    glued[1].length === decimals &&
    /^[^.]*(\. )?[^.\s]*[^.\s]$/.test(text.slice(0, NAME_WIDTH)) &&
    !/\s\d+$/.test(text.slice(0, NAME_WIDTH))
  )
    return cutAt(NAME_WIDTH);
  const padded = /^(\S+(?: [^\s.]+)*) {2}/.exec(text.slice(0, NAME_WIDTH + 2));
  if (padded && text.slice(padded[1].length, NAME_WIDTH).trim() === "") return cutAt(padded[1].length);
  // The second word of a name such as "E. coli" is no bad cell, so long as the name fits its field.
  const worded = /^\S+( \p{L}\S*)+(?=\s|$)/u.exec(text.slice(0, NAME_WIDTH + 1));
  const isWorded =
    worded &&
    worded[0].length <= NAME_WIDTH &&
    !toWords(worded[0])
      .slice(1)
      .some((word) => NUMBER.test(word));
  return isWorded ? cutAt(worded[0].length) : toWords(text);
}
