import { badFile } from "../errors.js";
import { checkWords } from "../limits.js";
import { count } from "../phrases.js";
import type { Context, Reading } from "../reading.js";
import { detach, type Lines } from "../stream/lines.js";
import { readSequences, type Sequence, withoutMatches } from "./alignment.js";
import { FIELD, type Naming } from "./phylip-name.js";

interface Line {
  readonly text: string;
  readonly line: number;
}

/** Reads a PHYLIP alignment: sequential or interleaved, with strict or relaxed names. */
export async function readPhylipAlignment(batches: Lines, context: Context): Promise<Reading> {
  const all: Line[] = [];
  let line = 0;
  for await (const batch of batches) {
    for (const text of batch) {
      line++;
      if (text.trim() !== "") all.push({ text: text.trim(), line });
    }
  }
  const [{ text: counts }, ...lines] = all;
  const [size, sites] = counts.split(/\s+/).map(Number);
  // Nothing says which of the four forms a file has, but only one gives every sequence its length.
  const namings: Naming[] = [(row) => row.search(/\s|$/), () => FIELD, (row) => row.search(/\s\s|\t|$/)];
  for (const naming of namings) {
    for (const arrange of [interleaved, sequential]) {
      const sequences = size <= lines.length ? arrange(lines, size, sites, naming) : [];
      if (sequences.length === size && sequences.every((sequence) => lengthOf(sequence) === sites))
        return readSequences(withoutMatches(sequences, "."), "PHYLIP", context);
    }
  }
  throw badFile(
    `The first line announces ${count(size, "sequence")} of ${count(sites, "site")}, but the PHYLIP alignment does not have them. Look for a missing line, or save it as FASTA.`,
  );
}

function interleaved(lines: readonly Line[], size: number, _: number, naming: Naming): Sequence[] {
  const sequences = lines.slice(0, size).map((line) => begin(line, naming));
  for (let at = size; at < lines.length; at++)
    sequences[at % size].pieces.push(withoutBlanks(lines[at].text));
  return sequences;
}

function sequential(lines: readonly Line[], _: number, sites: number, naming: Naming): Sequence[] {
  const sequences: Sequence[] = [];
  let length = sites;
  for (const line of lines) {
    if (length < sites) sequences[sequences.length - 1].pieces.push(withoutBlanks(line.text));
    else {
      sequences.push(begin(line, naming));
      length = 0;
    }
    length += sequences.at(-1)?.pieces.at(-1)?.length ?? 0;
  }
  return sequences;
}

function begin({ text, line }: Line, naming: Naming): Sequence {
  const end = naming(text);
  return { name: detach(text.slice(0, end).trim()), line, pieces: [withoutBlanks(text.slice(end))] };
}

function withoutBlanks(text: string): string {
  checkWords(text);
  return text.replace(/\s+/g, "");
}

function lengthOf({ pieces }: Sequence): number {
  return pieces.reduce((length, piece) => length + piece.length, 0);
}
