import { GrowingArray } from "../growing-array.js";
import type { Coding } from "../reading.js";

/** Codes, in the narrowest array that holds them. */
export type Codes = Uint8Array | Uint16Array | Uint32Array;

/** The most entries in the table of numbered alleles.  */
const MOST_ENTRIES = 2 ** 24;

/** Deals each locus's alleles the codes 1, 2, … as they first appear. */
export class AlleleCodes {
  /** For each locus, its alleles in the order of their codes. */
  readonly alleles: (string | number)[][];
  /** The greatest code so far. */
  greatest = 0;
  /** Alleles below this number have a place in `byNumber`. */
  private readonly limit: number;
  /** Each number's code at every locus in turn. A dictionary per locus would miss the cache at every cell. */
  private readonly byNumber: GrowingArray<Int32Array>;
  private readonly byText: (Map<string, number> | undefined)[];

  constructor(
    private readonly loci: number,
    known: Coding["alleles"],
  ) {
    this.limit = Math.min(2 ** 16, Math.floor(MOST_ENTRIES / loci));
    this.byNumber = new GrowingArray(Int32Array, Math.min(this.limit, 256) * loci);
    this.byText = new Array(loci).fill(undefined);
    this.alleles = Array.from({ length: loci }, () => []);
    for (const [locus, alleles] of known?.slice(0, loci).entries() ?? [])
      for (const allele of alleles) this.ofAllele(locus, String(allele));
  }

  /**
   * Fills `codes` for a row that has these numbers, of which the loci are `columns`, and returns how many are
   * called. `codeOf` is for the loci that hold anything else than a small whole number.
   */
  codeRow(
    numbers: Float64Array,
    columns: Int32Array,
    codes: Codes,
    codeOf: (locus: number) => number,
  ): number {
    const { byNumber, loci, limit } = this;
    let uncalled = 0;
    for (let locus = 0; ; locus++) {
      locus = codeKnown(numbers, columns, byNumber.data, byNumber.length / loci, codes, locus);
      if (locus === loci) return loci - uncalled;
      const number = numbers[columns[locus]];
      const isSmall = Number.isInteger(number) && number >= 0 && number < limit;
      const code = !isSmall ? codeOf(locus) : number > 0 ? this.ofNumber(locus, number) : 0;
      if (code === 0) uncalled++;
      codes[locus] = code;
    }
  }

  ofAllele(locus: number, allele: string): number {
    if (/^\d{1,5}$/.test(allele) && Number(allele) < this.limit) return this.ofNumber(locus, Number(allele));
    return this.recall(locus, allele) ?? this.remember(locus, allele, this.deal(locus, allele));
  }

  /** The code of a cell that was remembered, which spares it its parsing. */
  recall(locus: number, cell: string): number | undefined {
    return this.byText[locus]?.get(cell);
  }

  remember(locus: number, cell: string, code: number): number {
    this.byText[locus] ??= new Map();
    this.byText[locus].set(cell, code);
    return code;
  }

  private ofNumber(locus: number, number: number): number {
    const { byNumber, loci } = this;
    byNumber.extend(Math.max(0, (number + 1) * loci - byNumber.length));
    const at = number * loci + locus;
    byNumber.data[at] ||= this.deal(locus, number);
    return byNumber.data[at];
  }

  private deal(locus: number, allele: string | number): number {
    const code = this.alleles[locus].push(allele);
    if (code > this.greatest) this.greatest = code;
    return code;
  }
}

/** Codes the loci from `first` on, and returns the first whose number has no code yet. It calls nothing, and so is fast. */
function codeKnown(
  numbers: Float64Array,
  columns: Int32Array,
  byNumber: Int32Array,
  limit: number,
  codes: Codes,
  first: number,
): number {
  const loci = columns.length | 0;
  let locus = first | 0;
  for (; locus < loci; locus++) {
    const number = numbers[columns[locus]];
    const whole = number | 0;
    if (whole !== number || whole < 0 || whole >= limit) break;
    const code = byNumber[(Math.imul(whole, loci) + locus) | 0];
    if (code === 0) break;
    codes[locus] = code;
  }
  return locus;
}
