import { isAbsent } from "../grid/cell.js";

/** chewBBACA's reasons for not calling a locus. */
const UNCALLED = new Set(["LNF", "PLNF", "PLOT3", "PLOT5", "LOTSC", "NIPH", "NIPHEM", "ALM", "ASM", "PAMA"]);

/** Whether a cell is one that only allele callers write. */
export function isCallCode(cell: string): boolean {
  return UNCALLED.has(cell) || /^(INF-\*?|\*)[\da-f]+$/.test(cell);
}

/** Whether a cell looks like a hashed allele. */
export function isHash(cell: string): boolean {
  return /^[\da-f]{16,}$/i.test(cell) || (/^[\da-f]{8}$/.test(cell) && /\d/.test(cell));
}

/** A locus with its allele in brackets, as the program mlst writes it. */
const TAGGED = /^[^\s()]+\((~?\d+\??|\d+(?:,\d+)+|-)\)$/;

/** Whether a cell is such as `adk(12)`. */
export function isTagged(cell: string): boolean {
  return TAGGED.test(cell);
}

/** Whether a token can be an allele: it is no fraction, no spreadsheet error and no phrase. */
export function isAllele(token: string): boolean {
  return !/^\d+[.,]\d+(e[-+]?\d+)?$|^#[A-Z/0]+[!?]$|[^!-~]/i.test(token);
}

/** The allele that a cell names; undefined if the locus was not called. `missing` replaces the usual codes. */
export function toAllele(cell: string, missing: readonly string[] | undefined): string | undefined {
  if (!missing && /^[1-9]\d*$/.test(cell)) return cell;
  // Two alleles at once, or a part of one, are no call.
  const bare = TAGGED.exec(cell)?.[1].replace(/.*[,?].*/, "-") ?? cell;
  const token = bare.replace(/^(INF-)?\*?/, "").replace(/^(-?\d+)[.,]0+$/, "$1"); // pandas writes 21.0 in a column with gaps.
  const allele = /^\d+$/.test(token) ? token.replace(/^0+(?=\d)/, "") : token;
  const isMissing = missing
    ? allele === "" || missing.includes(cell) || missing.includes(allele)
    : /^(0|N|_|\?.*|-[\d.]*)$/.test(allele) || UNCALLED.has(allele.toUpperCase()) || isAbsent(allele);
  return isMissing ? undefined : allele;
}
