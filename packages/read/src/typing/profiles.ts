import type { Row } from "../grid/grid.js";
import { GrowingArray } from "../growing-array.js";
import { count } from "../phrases.js";
import type { Context, Reading } from "../reading.js";
import { detach } from "../stream/lines.js";
import { badTableCell, scanRows, type Table } from "../table/table.js";
import { isAllele, toAllele } from "./alleles.js";
import { selectLoci } from "./loci.js";

/** Reads allele profiles as a matrix of small codes, in which 0 is "not called". */
export async function readProfiles(table: Table, context: Context): Promise<Reading> {
  const selection = selectLoci(table, context);
  const { used } = selection;
  const alleles = used.map((_, locus) => new Map(context.like?.alleles?.[locus]));
  // The code of each cell as it was written, which spares nearly every cell its parsing. With a dictionary
  // per locus, look-ups miss the cache, so small numbers have a plain array.
  const byText = used.map(() => new Map<string, number>());
  const byNumber = used.map((): number[] => []);
  const codes = new GrowingArray<Uint8Array | Uint16Array | Uint32Array>(
    Uint8Array,
    (table.expectedRows ?? 0) * used.length,
  );

  const learn = (row: Row, locus: number): number => {
    const cell = detach(row.text(used[locus]));
    const allele = toAllele(cell, context.missing);
    if (allele !== undefined && !isAllele(allele)) {
      const advice = "A spreadsheet may have changed it. Mend it, or list it in --missing.";
      throw badTableCell(table, row, used[locus], `is not an allele. ${advice}`);
    }
    const code = allele === undefined ? 0 : (alleles[locus].get(allele) ?? alleles[locus].size + 1);
    if (allele !== undefined) alleles[locus].set(allele, code);
    if (code >= 256 ** codes.data.BYTES_PER_ELEMENT) codes.widen(code < 2 ** 16 ? Uint16Array : Uint32Array);
    const number = toSmallNumber(cell);
    if (number < 0) byText[locus].set(cell, code);
    else byNumber[locus][number] = code;
    return code;
  };
  const scan = await scanRows(table, selection, (row) => {
    const start = codes.extend(used.length);
    for (let locus = 0; locus < used.length; locus++) {
      const cell = row.text(used[locus]);
      const number = toSmallNumber(cell);
      const code = (number < 0 ? byText[locus].get(cell) : byNumber[locus][number]) ?? learn(row, locus);
      codes.data[start + locus] = code;
    }
  });
  const items = { data: codes.finish(), rows: scan.size, columns: used.length };
  const metric = { name: "hamming", options: { missing: [0] } };
  return {
    ...scan,
    kind: "profiles",
    content: { items, metric },
    extent: `× ${count(used.length, "locus", "loci")}`,
    coding: { alleles },
  };
}

/** The value of up to four digits with no leading zero, or else −1. */
function toSmallNumber(cell: string): number {
  let number = cell.length > 0 && cell.length < 5 ? 0 : -1;
  for (let at = 0; at < cell.length && number >= 0; at++) {
    const digit = cell.charCodeAt(at) - 48;
    number = digit < 0 || digit > 9 || (at > 0 && number === 0) ? -1 : 10 * number + digit;
  }
  return number;
}
