import { toMatrixReading } from "../distances/matrix-reading.js";
import { MatrixRows } from "../distances/matrix-rows.js";
import { badFile } from "../errors.js";
import { ValueRow } from "../grid/row.js";
import { count } from "../phrases.js";
import type { Context, Reading } from "../reading.js";
import { detach } from "../stream/lines.js";
import { placeBy } from "../table/table.js";
import { readSequences, type Sequence, withoutMatches } from "./alignment.js";
import type { Phrase } from "./nexus-commands.js";

/** What the commands before a MATRIX said. */
export interface Preamble {
  readonly size: number;
  readonly taxa: readonly string[];
  readonly settings: ReadonlyMap<string, string>;
}

/** Takes the lines of a MATRIX command. */
export interface MatrixReader {
  readonly add: (phrase: Phrase) => void;
  readonly finish: () => Promise<Reading> | Reading;
}

function isOn(settings: Preamble["settings"], name: string, otherwise: boolean): boolean {
  return settings.has(`no${name}`) || settings.get(name) === "no" ? false : settings.has(name) || otherwise;
}

/** Reads a DISTANCES block. The number of entries in each row is known, so rows may wrap. */
export function distanceReader({ size, taxa, settings }: Preamble, context: Context): MatrixReader {
  if (isOn(settings, "interleave", false))
    throw badFile("The NEXUS distances are interleaved. Save them with each row whole.");
  if (!(size > 0))
    throw badFile("The NEXUS file does not say how many taxa it has. Add DIMENSIONS NTAX= to the block.");
  const [hasLabels, diagonal] = [isOn(settings, "labels", true), +isOn(settings, "diagonal", true)];
  const triangle = settings.get("triangle") ?? "lower";
  const lengthOf = (row: number) =>
    triangle === "both" ? size : (triangle === "upper" ? size - row - 1 : row) + diagonal;
  const matrix = new MatrixRows("line", context);
  const labels: string[] = [];
  let due = 0;
  const add = ({ words, line }: Phrase) => {
    const row = new ValueRow(line, words);
    for (let at = 0; at < words.length; ) {
      if (due === 0) {
        if (labels.length === size)
          throw badFile(
            `Line ${line} goes on after the ${count(size, "row")} that the NEXUS file announces.`,
          );
        due = lengthOf(labels.length);
        labels.push(hasLabels ? detach(words[at++]) : taxa[labels.length]);
        matrix.startRow(line);
      }
      const taken = Math.min(due, words.length - at);
      matrix.add(row, at, at + taken);
      [at, due] = [at + taken, due - taken];
    }
  };
  const finish = () => {
    if (!hasLabels && labels.length === size - 1 && lengthOf(size - 1) === 0) {
      labels.push(taxa[size - 1]);
      matrix.startRow(matrix.lines[size - 2]);
    }
    if (labels.length < size || due > 0)
      throw badFile(
        `The NEXUS file announces ${count(size, "taxon", "taxa")}, but its distances end too soon.`,
      );
    context.format.unshift("NEXUS");
    return toMatrixReading(
      matrix.finish(false),
      hasLabels || taxa.length === size ? labels : undefined,
      placeBy("line", matrix.lines),
      context,
    );
  };
  return { add, finish };
}

/** Reads a DATA or CHARACTERS block as an alignment. */
export function characterReader({ size, settings }: Preamble, context: Context): MatrixReader {
  const [sites, isInterleaved] = [Number(settings.get("nchar")), isOn(settings, "interleave", false)];
  const sequences = new Map<string, Sequence>();
  let open: { readonly sequence: Sequence; length: number } | undefined;
  const add = ({ words, line }: Phrase) => {
    const continues = open !== undefined && !isInterleaved && open.length < sites;
    if (!open || !continues) {
      const sequence = sequences.get(words[0]) ?? { name: detach(words[0]), line, pieces: [] };
      sequences.set(sequence.name, sequence);
      open = { sequence, length: 0 };
    }
    // A set of states, such as {AG}, is one site that is not called.
    const piece = words
      .slice(continues ? 0 : 1)
      .join("")
      .replace(/[{(][^})]*[})]/g, "?");
    open.sequence.pieces.push(piece);
    open.length += piece.length;
  };
  const finish = () => {
    if (size > 0 && sequences.size !== size)
      throw badFile(`The NEXUS file announces ${count(size, "taxon", "taxa")}, but has ${sequences.size}.`);
    const match = settings.get("matchchar");
    return readSequences(
      match ? withoutMatches([...sequences.values()], match) : [...sequences.values()],
      "NEXUS",
      context,
    );
  };
  return { add, finish };
}
