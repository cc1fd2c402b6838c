import { PrimlinkError, type Variant } from "@primlink/core";
import { noItems } from "../errors.js";
import { GrowingArray } from "../growing-array.js";
import { count, quote } from "../phrases.js";
import type { Context, Reading } from "../reading.js";
import { areDistinct } from "../table/column-type.js";
import { placeBy } from "../table/table.js";
import { parseRecords, type Titles } from "./fasta-records.js";
import { SYMBOLS } from "./sequence.js";
import { fingerprinter, sharesCalled, variantMaker } from "./variants.js";

/** Below this many sites, a variant's own arrays outweigh what it saves. */
const SHORTEST_VARIANT = 4096;

/** Reads an alignment as rows of codes in which 0 is "not called", or any sequences as strings. */
export async function readFasta(text: AsyncIterable<string>, context: Context): Promise<Reading> {
  const reading = await (context.takes === "strings"
    ? readSequences(text, context)
    : readAlignment(text, context));
  context.format.unshift("FASTA");
  return reading;
}

async function readSequences(text: AsyncIterable<string>, { skip }: Context): Promise<Reading> {
  const items: string[] = [];
  const decoder = new TextDecoder();
  const titles = await parseRecords(text, { skip, onlyBases: false }, (codes) =>
    items.push(decoder.decode(codes.map((code) => SYMBOLS.charCodeAt(code - 1)))),
  );
  return { ...nameRecords(titles), content: { items, metric: undefined }, extent: "as strings" };
}

async function readAlignment(
  text: AsyncIterable<string>,
  { countAll, compact, skip }: Context,
): Promise<Reading> {
  const lengths: number[] = [];
  const matrix = new GrowingArray(Uint8Array);
  const variants: Variant[] = [];
  let toVariant: ReturnType<typeof variantMaker> | undefined;
  const titles = await parseRecords(text, { skip, onlyBases: !countAll }, (codes) => {
    const isFirst = lengths.push(codes.length) === 1;
    if (isFirst && compact && codes.length >= SHORTEST_VARIANT) toVariant = variantMaker(codes.length);
    if (codes.length !== lengths[0]) return;
    if (toVariant) variants.push(toVariant(codes));
    else {
      const start = matrix.extend(codes.length);
      matrix.data.set(codes, start);
    }
  });
  const named = nameRecords(titles);
  checkAligned(lengths, named.labels, titles);
  const [columns] = lengths;
  const metric = { name: "hamming", options: countAll ? {} : { missing: [0] } };
  const extent = `× ${count(columns, "site")}, counting ${countAll ? "every symbol" : "A, C, G and T"}`;
  const items = toVariant ? variants : { data: matrix.finish(), rows: named.size, columns };
  return {
    ...named,
    content: { items, metric },
    extent,
    coding: { width: columns },
    ...(toVariant && {
      contentOf: fingerprinter(variants),
      called: countAll ? undefined : sharesCalled(variants),
    }),
  };
}

/** A record goes by its first word, as in other tools, unless it takes more to tell records apart. */
function nameRecords({ titles, titleLines }: Titles) {
  const words = titles.map((title) => title.split(/\s/, 1)[0]);
  const labels = areDistinct(words) ? words : titles;
  return { kind: "fasta", size: labels.length, labels, place: placeBy("line", titleLines) } as const;
}

function checkAligned(lengths: readonly number[], labels: readonly string[], { titleLines }: Titles): void {
  const odd = lengths.findIndex((length) => length !== lengths[0]);
  if (odd >= 0) {
    const found = `${quote(labels[odd])} on line ${titleLines[odd]} has ${count(lengths[odd], "site")}, but ${quote(labels[0])} has ${lengths[0]}`;
    throw new PrimlinkError("RAGGED_ROWS", `The record ${found}. Align the sequences first.`, {
      items: [odd],
    });
  }
  if (lengths[0] === 0) throw noItems("The records have names but no sequences.");
}
