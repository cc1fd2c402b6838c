import type { Variant } from "@primlink/core";

/** Stands in the reference at a site where no genome so far has had a base. It equals no code. */
const UNSEEN = 0xff;

/** A run takes 12 bytes, so with more runs than this for each site a genome is no smaller for it. */
const MOST_RUNS_PER_SITE = 1 / 16;

const isBase = (code: number) => code >= 1 && code <= 4;

/**
 * Keeps genomes as their differences from a reference, which at each site is the first base that any had there.
 * Whatever is no base is always a run, so filling the reference in later changes no earlier genome.
 */
export function variantMaker(length: number): (codes: Uint8Array) => Variant {
  const reference = new Uint8Array(length).fill(UNSEEN);
  const referenceWords = wordsOf(reference);
  return (codes) => {
    const words = wordsOf(codes);
    const runs: number[] = [];
    for (let site = 0; site < length; ) {
      // Nearly all sites agree, and are passed over four at a time.
      if (site % 4 === 0) site = 4 * firstDifference(words, referenceWords, site / 4);
      if (site === length) break;
      const code = codes[site];
      if (reference[site] === UNSEEN && isBase(code)) reference[site] = code;
      if (reference[site] === code) {
        site++;
        continue;
      }
      const start = site++;
      while (!isBase(code) && site < length && codes[site] === code) site++;
      runs.push(start, site, code);
      if (runs.length > 3 * MOST_RUNS_PER_SITE * length)
        return { reference: codes.slice(), runs: new Int32Array() };
    }
    return { reference, runs: Int32Array.from(runs) };
  };
}

function wordsOf({ buffer, byteOffset, length }: Uint8Array): Int32Array {
  return new Int32Array(buffer, byteOffset, Math.floor(length / 4));
}

function firstDifference(a: Int32Array, b: Int32Array, from: number): number {
  let at = from;
  while (at < a.length && a[at] === b[at]) at++;
  return at;
}

/** Sums a number for each site of a variant and its code. The sum over a reference is taken only once. */
function summer(term: (site: number, code: number) => number): (variant: Variant) => number {
  const ofReference = new WeakMap<Uint8Array, number>();
  return ({ reference, runs }) => {
    let sum =
      ofReference.get(reference) ??
      reference.reduce((total, code, site) => (total + term(site, code)) | 0, 0);
    ofReference.set(reference, sum);
    for (let at = 0; at < runs.length; at += 3) {
      for (let site = runs[at]; site < runs[at + 1]; site++)
        sum = (sum + term(site, runs[at + 2]) - term(site, reference[site])) | 0;
    }
    return sum;
  };
}

/** The share of each variant's sites whose code is not 0. */
export function sharesCalled(variants: readonly Variant[]): Float64Array {
  const countCalled = summer((_, code) => +(code !== 0));
  return Float64Array.from(variants, (variant) => countCalled(variant) / variant.reference.length);
}

/** Two sums of scrambled sites and codes. They tell a changed genome, and do not depend on its reference. */
export function fingerprinter(variants: readonly Variant[]): (item: number) => number[] {
  const sums = [0x85ebca6b, 0x27d4eb2f].map((odd) =>
    summer((site, code) => {
      let bits = Math.imul(site + 1, 0x9e3779b1) ^ Math.imul(code + 1, odd);
      for (let round = 0; round < 2; round++) bits = Math.imul(bits ^ (bits >>> 15), odd);
      return bits ^ (bits >>> 16);
    }),
  );
  return (item) => sums.map((sum) => sum(variants[item]));
}
