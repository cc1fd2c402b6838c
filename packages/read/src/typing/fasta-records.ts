import { PrimlinkError } from "@primlink/core";
import { badFile, noItems } from "../errors.js";
import { GrowingArray } from "../growing-array.js";
import { quote } from "../phrases.js";
import { detach, type Lines } from "../stream/lines.js";

/** What a sequence may hold. The bases come first, so that they get the codes 1 to 4. */
export const SYMBOLS = "ACGTBDEFHIJKLMNOPQRSUVWXYZ-.?*~";

/** The code of a character that is no symbol. No other has this bit. */
const STRAY = 0x80;

/** The title of each record, and the line that it is on. */
export interface Titles {
  readonly titles: readonly string[];
  readonly titleLines: readonly number[];
}

/**
 * Hands each record's codes to `take`, in an array that is used again for the next. With `onlyBases`, any symbol
 * but A, C, G and T has the code 0.
 */
export async function parseRecords(
  lines: Lines,
  onlyBases: boolean,
  take: (codes: Uint8Array) => void,
): Promise<Titles> {
  const titles: string[] = [];
  const titleLines: number[] = [];
  const sequence = new Sequence(onlyBases);
  let line = 0;
  for await (const batch of lines) {
    for (const padded of batch) {
      const text = padded.trim();
      line++;
      if (text === "" || text[0] === ";" || text[0] === "#") continue;
      if (text[0] === ">") {
        if (titles.length > 0) take(sequence.finish());
        titles.push(detach(text.slice(1).trim()));
        titleLines.push(line);
      } else if (titles.length === 0) {
        throw badFile(`Line ${line} is ${quote(text)}, but a FASTA file starts with ">" and a name.`);
      } else {
        const stray = sequence.append(text);
        if (stray < 0) continue;
        const where = `Line ${line}, column ${stray + 1}, in the record ${quote(titles.at(-1) as string)}`;
        throw new PrimlinkError(
          "BAD_CELL",
          `${where}: ${quote(text[stray])} is neither a letter nor a gap. Mend it.`,
        );
      }
    }
  }
  if (titles.length === 0) throw noItems();
  take(sequence.finish());
  return { titles, titleLines };
}

/** The codes of one record, gathered line by line. */
class Sequence {
  private readonly codes = new GrowingArray(Uint8Array);
  private readonly codeOf = new Uint8Array(1 << 16).fill(STRAY);

  constructor(onlyBases: boolean) {
    for (const [index, symbol] of [...SYMBOLS].entries()) {
      for (const form of [symbol, symbol.toLowerCase()])
        this.codeOf[form.charCodeAt(0)] = onlyBases && index >= 4 ? 0 : index + 1;
    }
  }

  /** Returns the index of a character that has no code, or −1. */
  append(text: string): number {
    const { codes, codeOf } = this;
    const start = codes.extend(text.length);
    const { data } = codes;
    // Nearly every line is all symbols, so one test for the line stands in for one for each.
    let allBits = 0;
    for (let at = 0; at < text.length; at++) {
      const code = codeOf[text.charCodeAt(at)];
      data[start + at] = code;
      allBits |= code;
    }
    if (allBits < STRAY) return -1;
    codes.length = start;
    for (let at = 0; at < text.length; at++) {
      if (data[start + at] !== STRAY) data[codes.length++] = data[start + at];
      else if (text[at] !== " " && text[at] !== "\t") return at;
    }
    return -1;
  }

  finish(): Uint8Array {
    const { data, length } = this.codes;
    this.codes.length = 0;
    return data.subarray(0, length);
  }
}
