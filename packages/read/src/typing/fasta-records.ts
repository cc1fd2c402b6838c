import { PrimlinkError } from "@primlink/core";
import { badFile, noItems } from "../errors.js";
import { LIMITS, tooLarge } from "../limits.js";
import { quote } from "../phrases.js";
import { detach } from "../stream/lines.js";
import { asciiEncoder, isBlank, Sequence } from "./sequence.js";

/** The title of each record, and the line that it is on. */
export interface Titles {
  readonly titles: readonly string[];
  readonly titleLines: readonly number[];
}

/**
 * Hands each record's codes to `take`, in an array that is used again for the next. A genome may be one line, so
 * lines are taken in the pieces that they come in, and never joined.
 */
export async function parseRecords(
  text: AsyncIterable<string>,
  { skip = 0, onlyBases }: { readonly skip?: number; readonly onlyBases: boolean },
  take: (codes: Uint8Array) => void,
): Promise<Titles> {
  const titles: string[] = [];
  const titleLines: number[] = [];
  const sequence = new Sequence(onlyBases);
  const toAscii = asciiEncoder();
  let line = 1;
  let column = 0;
  /** What the line holds, once its first sign has been seen. */
  let holds: "title" | "comment" | "sites" | undefined;

  const begin = (piece: string): typeof holds => {
    if (line <= skip || piece[0] === ";" || piece[0] === "#") return "comment";
    if (piece[0] !== ">") {
      if (titles.length > 0) return "sites";
      throw badFile(`Line ${line} is ${quote(piece)}, but a FASTA file starts with ">" and a name.`);
    }
    if (titles.length > 0) take(sequence.finish());
    titles.push("");
    titleLines.push(line);
    return "title";
  };

  const readChunk = (chunk: string, bytes: DataView) => {
    for (let start = 0; start < chunk.length; ) {
      const lineEnd = chunk.indexOf("\n", start);
      const end = lineEnd < 0 ? chunk.length : lineEnd;
      let first = start;
      while (!holds && first < end && isBlank(bytes.getUint8(first))) first++;
      if (first < end) holds ??= begin(chunk.slice(first, end));
      if (holds === "title") titles[titles.length - 1] += detach(chunk.slice(first, end));
      const stray = holds === "sites" ? sequence.append(bytes, first, end) : -1;
      if (stray >= 0)
        throw badSymbol(chunk[stray], `Line ${line}, column ${column + stray - start + 1}`, titles);
      column += end - start;
      if (column > LIMITS.lineLength)
        throw tooLarge(`Line ${line} is too long`, LIMITS.lineLength, "characters");
      if (lineEnd < 0) return;
      line++;
      column = 0;
      holds = undefined;
      start = end + 1;
    }
  };

  for await (const chunk of text) readChunk(chunk, toAscii(chunk));
  if (titles.length === 0) throw noItems();
  take(sequence.finish());
  return { titles: titles.map(withoutSign), titleLines };
}

function withoutSign(title: string): string {
  return title.slice(1).trim();
}

function badSymbol(symbol: string, place: string, titles: readonly string[]): PrimlinkError {
  const where = `${place}, in the record ${quote(withoutSign(titles.at(-1) as string))}`;
  return new PrimlinkError("BAD_CELL", `${where}: ${quote(symbol)} is neither a letter nor a gap. Mend it.`);
}
