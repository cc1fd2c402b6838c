import { badFile } from "../errors.js";
import type { SampledLines } from "../grid/delimited.js";
import { ValueRow } from "../grid/grid.js";
import { count } from "../phrases.js";
import type { Context, Reading } from "../reading.js";
import { detach } from "../stream/lines.js";
import { placeBy } from "../table/table.js";
import { toMatrixReading } from "./matrix.js";
import { MatrixRows } from "./matrix-rows.js";
import { endOfName, isNumeral } from "./phylip-name.js";

/** Whether some lines are a count alone, and then names with distances. */
export function isPhylip([first = "", ...rest]: readonly string[]): boolean {
  if (!/^\s*[1-9]\d*\s*$/.test(first) || !rest.slice(0, 2).some((line) => /\S\s+[\d.]/.test(line)))
    return false;
  // A bare triangle also starts with one number, but its next line is not a name.
  const [name, ...values] = rest[0].trim().split(/\s+/);
  return !isNumeral(name) || values.length !== 1 || Number(values[0]) === 0;
}

/** Reads a PHYLIP distance matrix: square or triangular, strict or relaxed, with rows that may wrap. */
export async function readPhylip({ head, stream }: SampledLines, context: Context): Promise<Reading> {
  context.format.unshift("PHYLIP");
  const lastFractions = head.flatMap((text) => /\s\d+\.(\d{2,})$/.exec(text.trimEnd().slice(-40))?.[1] ?? []);
  const decimals = lastFractions.at(-1)?.length;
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
  if (!isNumeral(word)) return false;
  return (/^\s/.test(text) && !/^\s/.test(firstRow)) || (word.includes(".") && !isNumeral(name));
}

function splitName(row: string, decimals: number | undefined): string[] {
  const end = endOfName(row, decimals);
  return [row.slice(0, end).trim(), ...toWords(row.slice(end))];
}
