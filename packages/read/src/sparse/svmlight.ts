import { badText, type Grid, toGrid } from "../grid/grid.js";
import { PLAIN, parseNumber } from "../grid/number.js";
import { type Row, ValueRow } from "../grid/row.js";
import { interpret } from "../interpret/interpret.js";
import { checkWords } from "../limits.js";
import type { Context, Reading } from "../reading.js";
import { detach, type Lines } from "../stream/lines.js";

const NAMES = ["indices", "values", "target", "qid", "comment"];

/**
 * Reads svmlight, or LIBSVM: a target, pairs such as 3:0.5, and perhaps a comment. Indices stay as they are written,
 * since no distance depends on whether they count from 0 or from 1.
 */
export async function readSvmlight(lines: Lines, context: Context): Promise<Reading> {
  const reading = await interpret(await openSvmlight(lines, context), context);
  const { selection, notes } = reading;
  // Most files have no qid and no comment, which are then not said to be left out.
  const hasExtras =
    selection?.label === NAMES.length - 1 ||
    notes?.some(({ name, texts }) => name !== "target" && texts.some(Boolean));
  return selection && !hasExtras
    ? { ...reading, selection: { ...selection, names: NAMES.slice(0, 3) } }
    : reading;
}

export function openSvmlight(lines: Lines, context: Context): Promise<Grid> {
  async function* rows(): AsyncGenerator<Row[]> {
    let line = 0;
    yield [new ValueRow(0, NAMES)];
    for await (const batch of lines) yield batch.flatMap((text) => toRow(text, ++line) ?? []);
  }
  context.format.unshift("svmlight");
  return toGrid(rows(), { unit: "line", isTyped: true, hasHeader: true });
}

function toRow(text: string, line: number): Row | undefined {
  checkWords(text);
  const mark = text.indexOf("#");
  const words = (mark < 0 ? text : text.slice(0, mark)).trim().split(/\s+/);
  if (words[0] === "") return undefined;
  const target = words[0].includes(":") ? undefined : words.shift();
  const query = words[0]?.startsWith("qid:") ? words.shift()?.slice("qid:".length) : undefined;
  const [indices, values]: number[][] = [[], []];
  for (const word of words) {
    const colon = word.indexOf(":");
    const index = colon > 0 ? Number(word.slice(0, colon)) : Number.NaN;
    const value = parseNumber(word.slice(colon + 1), PLAIN);
    if (Number.isNaN(index) || (Number.isNaN(value) && !/:nan$/i.test(word)))
      throw badText(`Line ${line}`, word, "is not an index and a value, such as 3:0.5. Mend it.");
    indices.push(index);
    values.push(value);
  }
  const toCell = (word: string | undefined) =>
    word && !Number.isNaN(Number(word)) ? Number(word) : word && detach(word);
  return new ValueRow(line, [
    indices,
    values,
    toCell(target),
    toCell(query),
    mark < 0 ? undefined : detach(text.slice(mark + 1).trim()),
  ]);
}
