import { ambiguous, noItems } from "../errors.js";
import { cellsOf, hasNumber, isAbsent, type Row } from "../grid/grid.js";
import { GrowingArray } from "../growing-array.js";
import { count, quote } from "../phrases.js";
import type { Context, Reading, Selection } from "../reading.js";
import { detach } from "../stream/lines.js";
import { columnOf, hasFractions, isCounting } from "../table/column-type.js";
import { findColumn, givenColumns } from "../table/find-columns.js";
import { isIdName, isIndexName, saysId } from "../table/names.js";
import { badTableCell, scanRows, type Table } from "../table/table.js";
import { isCallCode, isHash, toAllele } from "./alleles.js";

/** Whether a table holds allele profiles. It stops where it sees hints but no proof. */
export function isProfiles(table: Table, context: Context): boolean {
  const { names, hasHeader, sample } = table;
  const id = idColumn(table);
  const loci = lociOf(table, id);
  if (loci.length === 0 || table.vectors?.size || loci.some((column) => hasFractions(sample, column)))
    return false;
  if (hasHeader && /^(FILE|#Name)$/.test(names[id])) return true;

  // A column of text may well hold "ASM". Only among alleles is it a code.
  const isAlleleLike = (row: Row, column: number) =>
    hasNumber(row, column) ||
    isHash(row.text(column)) ||
    isCallCode(row.text(column)) ||
    toAllele(row.text(column), context.missing) === undefined;
  const alleleLike = loci.filter((column) => sample.every((row) => isAlleleLike(row, column)));
  if (2 * alleleLike.length <= loci.length) return false;
  const words = sample.flatMap((row) =>
    alleleLike.filter((column) => !hasNumber(row, column)).map((column) => row.text(column)),
  );
  if (
    words.some(isCallCode) ||
    (loci.length > 1 && 2 * words.filter(isHash).length > sample.length * loci.length)
  )
    return true;

  const hint =
    (hasHeader
      ? names.find(
          (name, column) =>
            /^ST(_id)?$/.test(name) || (column === id && loci.length > 6 && /^(file|X\.Name)$/i.test(name)),
        )
      : undefined) ??
    (context.takes === "tokens" && !context.missing
      ? words.find((word) => !isAbsent(word) && !isHash(word))
      : undefined);
  if (hint === undefined || (context.takes ?? "tokens") !== "tokens") return false;
  const advice =
    "Pass --input profiles, where 0, - and ? are missing alleles, or --input table, where they are values.";
  throw ambiguous(`Whole numbers with ${quote(hint)} may be allele profiles. ${advice}`);
}

/** Reads allele profiles as a matrix of small codes, in which 0 is "not called". */
export async function readProfiles(table: Table, context: Context): Promise<Reading> {
  const selection = selectLoci(table, context);
  const { used } = selection;
  const alleles = used.map((_, locus) => new Map(context.like?.alleles?.[locus]));
  /** The code of each cell as it was written, which spares nearly every cell its parsing. */
  const known = used.map(() => new Map<string, number>());
  const codes = new GrowingArray<Uint8Array | Uint16Array | Uint32Array>(
    Uint8Array,
    (table.expectedRows ?? 0) * used.length,
  );

  const learn = (row: Row, locus: number): number => {
    const cell = detach(row.text(used[locus]));
    const allele = toAllele(cell, context.missing);
    if (allele !== undefined && /^\d+[.,]\d+(e[-+]?\d+)?$|^#[A-Z/0]+[!?]$/i.test(allele)) {
      const advice = "A spreadsheet may have changed it. Mend it, or list it in --missing.";
      throw badTableCell(table, row, used[locus], `is not an allele. ${advice}`);
    }
    const code = allele === undefined ? 0 : (alleles[locus].get(allele) ?? alleles[locus].size + 1);
    if (allele !== undefined) alleles[locus].set(allele, code);
    if (code >= 256 ** codes.data.BYTES_PER_ELEMENT) codes.widen(code < 2 ** 16 ? Uint16Array : Uint32Array);
    known[locus].set(cell, code);
    return code;
  };
  const scan = await scanRows(table, selection, (row) => {
    const start = codes.extend(used.length);
    for (let locus = 0; locus < used.length; locus++) {
      const code = known[locus].get(row.text(used[locus])) ?? learn(row, locus);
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

function selectLoci(table: Table, context: Context): Selection {
  const { names, hasHeader, sample } = table;
  const given = typeof context.label === "string" ? findColumn(table, context.label, "--label") : undefined;
  const label = context.label === false ? undefined : (given ?? idColumn(table));
  // Another column of labels does not make a locus of the ids.
  const loci = lociOf(table, label === undefined ? -1 : idColumn(table)).filter((column) => column !== label);
  const used = givenColumns(table, context) ?? loci;
  if (used.length > 0) return { names, hasHeader, label, used };
  throw noItems(
    `There are no loci after the id in ${quote(cellsOf(sample[0]).join(" "))}. Check --delimiter.`,
  );
}

/** The first column, unless that is a row index which R or pandas put before the ids. */
function idColumn({ names, hasHeader, sample }: Table): number {
  if (!hasHeader || !isIndexName(names[0]) || names.length < 3 || !sample.every((row) => hasNumber(row, 0)))
    return 0;
  const isText = sample.every(
    (row) => !hasNumber(row, 1) && !isHash(row.text(1)) && toAllele(row.text(1), undefined),
  );
  return isIdName(names[1]) || (isText && isCounting(columnOf(sample, 0))) ? 1 : 0;
}

function lociOf({ names, hasHeader }: Table, id: number): number[] {
  const isLocus = (name: string) =>
    !hasHeader ||
    !(/^(ST|ST_id|#.*)$/i.test(name) || name === "FILE" || (saysId(name) && /^id$|[ _]id$/i.test(name)));
  return names.flatMap((name, column) => (column > id && isLocus(name) ? column : []));
}
