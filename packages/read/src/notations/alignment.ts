import { PrimlinkError } from "@primlink/core";
import { badText } from "../grid/grid.js";
import { count, quote } from "../phrases.js";
import type { Context, Reading } from "../reading.js";
import { placeBy } from "../table/table.js";
import { readFasta } from "../typing/fasta.js";

/** A sequence, in the pieces in which a file gave it. */
export interface Sequence {
  readonly name: string;
  readonly line: number;
  readonly pieces: string[];
}

/** Reads sequences from another notation as those of FASTA are read. */
export async function readSequences(
  sequences: readonly Sequence[],
  format: string,
  context: Context,
): Promise<Reading> {
  async function* asFasta() {
    for (const [at, { name, line, pieces }] of sequences.entries()) {
      const sites = pieces.join("");
      const stray = /[^a-z.?*~-]/i.exec(sites)?.[0];
      if (stray)
        throw badText(
          `In the sequence ${quote(name)} from line ${line}`,
          stray,
          "is neither a letter nor a gap. Mend it.",
        );
      if (
        sites.length !== sequences[0].pieces.reduce((length, piece) => length + piece.length, 0) &&
        context.takes !== "strings"
      ) {
        throw new PrimlinkError(
          "RAGGED_ROWS",
          `The sequence ${quote(name)} from line ${line} has ${count(sites.length, "site")}, unlike ${quote(sequences[0].name)}. Align the sequences first.`,
          { items: [at] },
        );
      }
      yield `>${at}\n${sites}\n`;
    }
  }
  const reading = await readFasta(asFasta(), { ...context, skip: 0, format: [] });
  context.format.unshift(format);
  return {
    ...reading,
    labels: sequences.map(({ name }) => name),
    place: placeBy(
      "line",
      sequences.map(({ line }) => line),
    ),
  };
}

/** Spells out the character that stands for "as in the first sequence". */
export function withoutMatches(sequences: readonly Sequence[], match: string): Sequence[] {
  const first = sequences[0].pieces.join("");
  if (first.includes(match)) return [...sequences];
  return sequences.map((sequence) => ({
    ...sequence,
    pieces: [sequence.pieces.join("").replaceAll(match, (_, site: number) => first[site] ?? match)],
  }));
}
