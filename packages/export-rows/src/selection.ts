import { type AddedColumn, distinctNames, type InputRows, type Row } from "@primlink/core";

/** What is to be written. */
export interface Selection {
  readonly input: InputRows;
  /** The numbers of the rows, in rising order. */
  readonly chosen: Uint32Array;
  readonly added: readonly AddedColumn[];
}

/** The chosen rows in batches, each with its place among them. */
export async function* chosenRows({
  input,
  chosen,
}: Pick<Selection, "input" | "chosen">): AsyncGenerator<{ row: Row; at: number }[]> {
  let [number, next] = [0, 0];
  for await (const batch of input.read()) {
    const found = batch.flatMap((row) => (number++ === chosen[next] ? { row, at: next++ } : []));
    if (found.length > 0) yield found;
  }
}

/** The names of all columns, for the formats in which each must have one of its own. */
export async function keysOf({ input, added }: Selection): Promise<string[]> {
  const names = (await input.names()).map((name, column) => name || `column_${column + 1}`);
  const further = added.map(({ name }) => name);
  return [...distinctNames(names, further), ...further];
}
