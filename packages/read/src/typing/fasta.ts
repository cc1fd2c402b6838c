import { PrimlinkError } from "@primlink/core";
import { badFile, noItems } from "../errors.js";
import { GrowingArray } from "../growing-array.js";
import { count, quote } from "../phrases.js";
import type { Context, Reading } from "../reading.js";
import { detach, type Lines } from "../stream/lines.js";
import { areDistinct } from "../table/column-type.js";
import { placeBy } from "../table/table.js";

/** What a sequence may hold. The bases come first, so that they get the codes 1 to 4. */
const SYMBOLS = "ACGTBDEFHIJKLMNOPQRSUVWXYZ-.?*~";

/** The code of each character, in either case; 0 for one that is no symbol. */
const CODES = Uint8Array.from(
  { length: 128 },
  (_, code) => SYMBOLS.indexOf(String.fromCharCode(code).toUpperCase()) + 1,
);

/** Whether a text begins with a FASTA record, and not with a column named ">50". */
export function isFasta(head: string): boolean {
  return /^(\s*\n|[;#].*\n)*? *>.*(\n\s*[^,;\t\n]*\t*(\n|$)|$)/.test(
    head
      .slice(0, 4096)
      .replace(/\n\s*\n/g, "\n")
      .trimStart(),
  );
}

/** Reads an alignment as a matrix of codes in which 0 is "not called", or any sequences as strings. */
export async function readFasta(lines: Lines, context: Context): Promise<Reading> {
  const { titles, titleLines, starts, codes } = await parseRecords(lines);
  context.format.unshift("FASTA");
  // A record goes by its first word, as in other tools, unless it takes more to tell records apart.
  const words = titles.map((title) => title.split(/\s/, 1)[0]);
  const labels = areDistinct(words) ? words : titles;
  const common = { kind: "fasta", size: labels.length, labels, place: placeBy("line", titleLines) } as const;
  const sequenceOf = (record: number) => codes.subarray(starts[record], starts[record + 1]);

  if (context.takes === "strings") {
    const spell = (sequence: Uint8Array) =>
      new TextDecoder().decode(sequence.map((code) => SYMBOLS.charCodeAt(code - 1)));
    const items = labels.map((_, record) => spell(sequenceOf(record)));
    return { ...common, content: { items, metric: undefined }, extent: "as strings" };
  }
  const columns = sequenceOf(0).length;
  const odd = labels.findIndex((_, record) => sequenceOf(record).length !== columns);
  if (odd >= 0) {
    const lengths = `${quote(labels[odd])} on line ${titleLines[odd]} has ${count(sequenceOf(odd).length, "site")}, but ${quote(labels[0])} has ${columns}`;
    throw new PrimlinkError("RAGGED_ROWS", `The record ${lengths}. Align the sequences first.`, {
      items: [odd],
    });
  }
  if (columns === 0) throw noItems("The records have names but no sequences.");
  if (!context.countAll) for (let at = 0; at < codes.length; at++) if (codes[at] > 4) codes[at] = 0;
  const metric = { name: "hamming", options: context.countAll ? {} : { missing: [0] } };
  const extent = `× ${count(columns, "site")}, counting ${context.countAll ? "every symbol" : "A, C, G and T"}`;
  return { ...common, content: { items: { data: codes, rows: labels.length, columns }, metric }, extent };
}

async function parseRecords(lines: Lines) {
  const titles: string[] = [];
  const titleLines: number[] = [];
  const starts: number[] = [];
  const codes = new GrowingArray(Uint8Array);
  let line = 0;
  for await (const batch of lines) {
    for (const padded of batch) {
      const text = padded.trim();
      line++;
      if (text === "" || text[0] === ";" || text[0] === "#") continue;
      if (text[0] === ">") {
        titles.push(detach(text.slice(1).trim()));
        titleLines.push(line);
        starts.push(codes.length);
      } else if (titles.length === 0) {
        throw badFile(`Line ${line} is ${quote(text)}, but a FASTA file starts with ">" and a name.`);
      } else {
        const stray = appendSymbols(text, codes);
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
  return { titles, titleLines, starts, codes: codes.finish() };
}

/** Appends the codes of a line. Returns the index of a character that has none, or −1. */
function appendSymbols(text: string, codes: GrowingArray<Uint8Array>): number {
  let end = codes.extend(text.length);
  const { data } = codes;
  for (let at = 0; at < text.length; at++) {
    const code = CODES[text.charCodeAt(at)];
    if (code > 0) data[end++] = code;
    else if (text[at] !== " " && text[at] !== "\t") return at;
  }
  codes.length = end;
  return -1;
}
