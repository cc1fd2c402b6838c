import type { SampledLines } from "../containers/text/sample-lines.js";
import { toMatrixReading } from "../distances/matrix-reading.js";
import { MatrixRows, nearestShape } from "../distances/matrix-rows.js";
import { topOnDiagonal } from "../distances/similarity.js";
import { ROUNDING } from "../distances/triangle.js";
import { badFile } from "../errors.js";
import { ValueRow } from "../grid/row.js";
import { checkWords } from "../limits.js";
import { count } from "../phrases.js";
import type { Context, Reading } from "../reading.js";
import { detach, linesOf } from "../stream/lines.js";
import { areDistinct } from "../table/column-type.js";
import { placeBy } from "../table/table.js";
import { type Naming, namingsFor } from "./phylip-name.js";
import { isNumeral } from "./recognize.js";

/** Reads a PHYLIP distance matrix: square or triangular, strict or relaxed, with rows that may wrap. */
export async function readPhylip(
  { head, stream, isComplete }: SampledLines,
  context: Context,
): Promise<Reading> {
  context.format.unshift("PHYLIP");
  const size = Number(head[0]);
  const { endOfName, mayWrap } = chooseNaming(head.slice(1), size, isComplete);
  const matrix = new MatrixRows("line", context);
  const labels: string[] = [];
  let line = 0;
  let isPastCount = false;
  for await (const block of stream) {
    for (const text of linesOf(block)) {
      line++;
      if (!isPastCount || text.trim() === "") {
        isPastCount ||= text === head[0];
        continue;
      }
      const continues = mayWrap && labels.length > 0 && isContinuation(text, head[1]);
      const cells = continues ? wordsOf(text) : splitName(text, endOfName);
      if (!continues) {
        matrix.startRow(line);
        labels.push(detach(cells[0]));
      }
      matrix.add(new ValueRow(line, cells), continues ? 0 : 1, cells.length);
    }
  }
  if (labels.length !== size) {
    throw badFile(
      `The first line announces ${count(size, "item")}, but the PHYLIP matrix has ${count(labels.length, "row")}.`,
    );
  }
  return toMatrixReading(matrix.finish(false), labels, placeBy("line", matrix.lines), context);
}

/** The first way to end a name that gives each sampled line its due of distances. If none does, rows wrap, or one is wrong. */
function chooseNaming(
  lines: readonly string[],
  size: number,
  isComplete: boolean,
): { endOfName: Naming; mayWrap: boolean } {
  const namings = namingsFor(lines);
  const keepsNamesApart = (naming: Naming) =>
    areDistinct(lines.slice(0, 50).map((text) => text.trimStart().slice(0, naming(text.trimStart())).trim()));
  const fits = (naming: Naming) => {
    const rows = lines.slice(0, 50).map((text) => splitName(text, naming).slice(1));
    const { part, hasDiagonal, lengthOf } = nearestShape(
      rows.map(({ length }) => length),
      size,
    );
    const diagonal = hasDiagonal ? rows.map((row, at) => Number(row[part === "upper" ? 0 : at])) : [];
    const isDiagonal =
      diagonal.every((value) => Math.abs(value) < ROUNDING) || topOnDiagonal(diagonal) !== undefined;
    return (
      isDiagonal &&
      rows.every((row, at) => row.length === lengthOf(at) && row.every(isNumeral)) &&
      keepsNamesApart(naming)
    );
  };
  const fitting = (isComplete ? lines.length === size : lines.length <= size)
    ? namings.find(fits)
    : undefined;
  return { endOfName: fitting ?? namings[0], mayWrap: !fitting };
}

function wordsOf(text: string): string[] {
  checkWords(text);
  return text.match(/\S+/g) ?? [];
}

/** A wrapped line begins with a number, which is indented or has a point where the names are not and have none. */
function isContinuation(text: string, firstRow: string): boolean {
  const [word, name] = [text, firstRow].map((line) => /\S+/.exec(line)?.[0] ?? "");
  if (!isNumeral(word)) return false;
  return (/^\s/.test(text) && !/^\s/.test(firstRow)) || (word.includes(".") && !isNumeral(name));
}

function splitName(text: string, endOfName: Naming): string[] {
  const row = text.trimStart();
  const end = endOfName(row);
  return [row.slice(0, end).trim(), ...wordsOf(row.slice(end))];
}
