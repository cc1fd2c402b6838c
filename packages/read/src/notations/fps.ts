import { badFile, badOption } from "../errors.js";
import { type Grid, toGrid } from "../grid/grid.js";
import { type Row, ValueRow } from "../grid/row.js";
import { interpret } from "../interpret/interpret.js";
import { quote } from "../phrases.js";
import type { Context, Reading } from "../reading.js";
import type { Lines } from "../stream/lines.js";

/** Reads chemfp's FPS: a fingerprint in hex, a tab and an id in each line. Their usual distance is Jaccard's, on bits. */
export async function readFps(lines: Lines, context: Context): Promise<Reading> {
  const { takes, fields, columns = ["fingerprint"] } = context;
  if (takes === "places" || (takes === "vectors" && !fields))
    throw badOption(
      'This FPS file holds bits. Pass `metric: "jaccard"` for Tanimoto\'s distance, or `metric: "hamming"`.',
    );
  const grid = await openFps(lines, context);
  if (takes === "records") return interpret(grid, context);
  return interpret(grid, {
    ...context,
    columns,
    ...(!takes && { takes: "vectors", fields: () => undefined }),
  });
}

export function openFps(lines: Lines, context: Context): Promise<Grid> {
  let [line, digits] = [0, 0];
  const toRow = (text: string): Row | never[] => {
    line++;
    const bits = /^#num_bits=(\d+)/.exec(text)?.[1];
    if (bits) digits = 2 * Math.ceil(Number(bits) / 8);
    if (/^(#|\s*$)/.test(text)) return [];
    const [fingerprint, id] = text.split("\t", 2).map((cell) => cell.trim());
    digits ||= fingerprint.length;
    if (id !== undefined && fingerprint.length === digits && /^[\da-f]+$/i.test(fingerprint))
      return new ValueRow(line, [id, fingerprint]);
    throw badFile(
      `Line ${line} is not ${digits} hexadecimal digits, a tab and an id, as this FPS file needs: ${quote(text)}. Mend it.`,
    );
  };
  async function* rows(): AsyncGenerator<Row[]> {
    yield [new ValueRow(0, ["id", "fingerprint"])];
    for await (const batch of lines) yield batch.flatMap(toRow);
  }
  context.format.unshift("FPS");
  return toGrid(rows(), {
    unit: "line",
    isTyped: true,
    hasHeader: true,
    kind: "table",
    textColumns: new Set([0, 1]),
  });
}
