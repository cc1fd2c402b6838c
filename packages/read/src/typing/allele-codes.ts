import { allocate } from "../growing-array.js";
import type { Coding } from "../reading.js";

/** Numbered alleles are looked up in pages, each of which has a few numbers for every locus in turn. */
const PAGE_BITS = 4;
/** The most entries in all pages together. Those that are never written take no memory. */
const MOST_ENTRIES = 2 ** 25;

/** Deals each locus's alleles the codes 1, 2, … as they first appear. */
export class AlleleCodes {
  /** For each locus, its alleles in the order of their codes. */
  readonly alleles: (string | number)[][];
  /** The greatest code so far. */
  greatest = 0;
  /** Alleles below this number have a place in `byNumber`. */
  readonly limit: number;
  /** A dictionary per locus would miss the cache at every cell. A row walks through this from front to back. */
  private readonly byNumber: Uint32Array;
  private readonly byText: (Map<string, number> | undefined)[];

  constructor(
    private readonly loci: number,
    known: Coding["alleles"],
  ) {
    this.limit = Math.min(2 ** 16, Math.floor(MOST_ENTRIES / loci / 2 ** PAGE_BITS) * 2 ** PAGE_BITS);
    this.byNumber = allocate(Uint32Array, this.limit * loci);
    this.byText = new Array(loci).fill(undefined);
    this.alleles = Array.from({ length: loci }, () => []);
    for (const [locus, alleles] of known?.slice(0, loci).entries() ?? [])
      for (const allele of alleles) this.ofAllele(locus, String(allele));
  }

  /** The code of a whole number below `limit`. */
  ofNumber(locus: number, number: number): number {
    const at = (((number >> PAGE_BITS) * this.loci + locus) << PAGE_BITS) + (number & ((1 << PAGE_BITS) - 1));
    this.byNumber[at] ||= this.deal(locus, number);
    return this.byNumber[at];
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

  private deal(locus: number, allele: string | number): number {
    const code = this.alleles[locus].push(allele);
    if (code > this.greatest) this.greatest = code;
    return code;
  }
}
