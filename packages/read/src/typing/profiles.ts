import type { Row } from "../grid/row.js";
import { GrowingArray } from "../growing-array.js";
import { count, quote } from "../phrases.js";
import type { Context, Reading } from "../reading.js";
import { warn } from "../remarks.js";
import { detach } from "../stream/lines.js";
import { scanRows } from "../table/scan.js";
import { badTableCell, type Table } from "../table/table.js";
import { AlleleCodes, type Codes } from "./allele-codes.js";
import { isAllele, isHash, toAllele } from "./alleles.js";
import { selectLoci, styleOf } from "./loci.js";

/** Reads allele profiles as a matrix of small codes, in which 0 is "not called". */
export async function readProfiles(table: Table, context: Context): Promise<Reading> {
  const selection = selectLoci(table, context);
  const { used } = selection;
  const loci = used.length;
  const dealer = new AlleleCodes(loci, context.like?.alleles);
  const codeOfCell = cellCoder(table, used, dealer, context);
  const codes = new GrowingArray<Codes>(Uint8Array, (table.expectedRows ?? 0) * loci);
  const called = new GrowingArray(Float64Array, table.expectedRows);
  const columns = Int32Array.from(used);
  const scratch = new Float64Array(table.names.length).fill(Number.NaN);
  const numbersOf = (row: Row) => {
    // Where the user says what is missing, any number may be, so each goes by its text.
    if (context.missing) return scratch;
    if (row.plains) return row.plains();
    for (const column of columns) scratch[column] = row.plain(column);
    return scratch;
  };

  const scan = await scanRows(table, selection, context, (row) => {
    const start = codes.extend(loci);
    const codeRow = () =>
      dealer.codeRow(numbersOf(row), columns, codes.data.subarray(start), (locus) => codeOfCell(row, locus));
    const calls = codeRow();
    if (dealer.greatest >= 256 ** codes.data.BYTES_PER_ELEMENT) {
      codes.widen(dealer.greatest < 2 ** 16 ? Uint16Array : Uint32Array);
      codeRow();
    }
    called.push(calls / loci);
  });
  const [data, { alleles }] = [codes.finish(), dealer];
  return {
    ...scan,
    kind: "profiles",
    content: {
      items: { data, rows: scan.size, columns: loci },
      metric: { name: "hamming", options: { missing: [0] } },
    },
    extent: `× ${count(loci, "locus", "loci")}`,
    called: called.finish(),
    coding: { alleles },
    contentOf: spellerOf(data, alleles),
  };
}

/** It is made here so that it holds on to nothing else. */
function spellerOf(codes: Codes, alleles: AlleleCodes["alleles"]): Reading["contentOf"] {
  return (item) =>
    alleles.map((known, locus) => String(known[codes[item * alleles.length + locus] - 1] ?? ""));
}

/** Makes the function for the cells that are not just a small number. */
function cellCoder(
  table: Table,
  used: readonly number[],
  dealer: AlleleCodes,
  context: Context,
): (row: Row, locus: number) => number {
  const { missing } = context;
  const isNumbered = !missing && styleOf(table, used) === "numbers";
  const words = new Set<string>();
  const learn = (row: Row, locus: number, cell: string): number => {
    const allele = toAllele(cell, missing);
    if (allele === undefined) return 0;
    if (isNumbered && /^[^\d#]+$/.test(allele) && !isHash(allele)) {
      if (words.size < 5 && words.size < words.add(allele).size)
        warn(
          context,
          "WORD_AS_UNCALLED",
          `${quote(allele)} in ${table.unit} ${row.line} is no number, so it was taken for a locus that is not called. If it is an allele, give the others with \`missing\`.`,
        );
      return 0;
    }
    if (isAllele(allele)) return dealer.ofAllele(locus, allele);
    const advice =
      "A spreadsheet may have changed it. Mend it, list it in `missing`, or drop the column with `exclude`.";
    throw badTableCell(table, row, used[locus], `is not an allele. ${advice}`);
  };
  return (row, locus) => {
    const text = row.text(used[locus]);
    const known = text === "" ? 0 : dealer.recall(locus, text);
    if (known !== undefined) return known;
    const cell = detach(text);
    return dealer.remember(locus, cell, learn(row, locus, cell));
  };
}
