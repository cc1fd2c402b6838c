import type { SparseGeometry } from "@primlink/compact-rows";
import type { Team } from "@primlink/threads";
import type { Census } from "./census.js";

/** What an index is built for. Its gaps are those of the geometry. */
export interface Scope {
  /** The items before this are searched only among the others, and the reverse. It is the size if there is no split. */
  readonly split: number;
  /** No search will want a wider gap. */
  readonly ceiling: number;
}

export interface Kernels {
  rankRows(call: number): void;
  placePostings(): number;
  post(call: number): void;
  sortLists(call: number): void;
  markOwners(call: number, count: number): void;
  markStrangers(): void;
  search(call: number, count: number, wanted: number): void;
}

export type SparseTeam = Team<ReturnType<typeof layOut>, Kernels>;

const MEASURES = ["jaccard", "cosine", "euclidean"];
const POSTINGS_PER_BLOCK = 16;
const ENTRIES_PER_CALL = 2 ** 15;
const LEAST_FOUND = 2 ** 19;

export function layOut({ measure, rows }: SparseGeometry, census: Census, { split, ceiling }: Scope) {
  const size = rows.length;
  const { entries, width, longest } = census;
  const isSets = measure === "jaccard";
  const listCount = split < size ? 2 * width : width;
  // Searches read on until the rest falls short of the least cosine by this, which a few columns in common seldom reach.
  const margin = Math.min(
    isSets ? (4 * size) / entries : Math.max(1.3 * Math.sqrt(size / entries), 0.1),
    0.28,
  );
  // A set posts no more than the members that a search can reach. Its least cosine is at least 1 − ceiling.
  const postedShare = isSets ? 1 - Math.max(0.999 - ceiling - margin, 0) ** 2 : 1;
  const postingCount = Math.min(census.sharedEntries, Math.ceil(postedShare * entries) + size);
  const blockCount = Math.ceil(postingCount / POSTINGS_PER_BLOCK);
  const [foundCount, sortCount] = [Math.max(LEAST_FOUND, size), Math.max(longest, size)];
  const perCall = (count: number) => Math.ceil((ENTRIES_PER_CALL * count) / (entries + count + 1)) || 1;
  return {
    constants: {
      measure: MEASURES.indexOf(measure),
      size,
      split,
      listCount,
      ceiling,
      margin,
      rowsPerCall: perCall(size),
      listsPerCall: Math.ceil(perCall(listCount) / 8),
      postingsPerCall: 2 ** 18,
      queriesPerCall: Math.min(Math.ceil(perCall(size) / 16), 32),
    },
    shared: {
      // The rows, one after another; how many rows hold each column; and each row's first entry that another has too.
      starts: [Int32Array, size + 1],
      columns: [Int32Array, entries],
      values: [Float64Array, isSets ? 0 : entries],
      holders: [Uint16Array, width],
      firstShared: [Int32Array, size],
      // Each row's sum of squares; the least norm above 0 and the greatest; and each side's items by rising norm.
      squares: [Float64Array, size],
      normRange: [Float64Array, 2],
      byNorm: [Int32Array, size],
      // The index.
      listStarts: [Int32Array, listCount + 1],
      postings: [BigUint64Array, postingCount],
      shares: [Float64Array, postingCount],
      // What searches heed.
      cores: [Float64Array, size],
      components: [Int32Array, size],
      owners: [Int32Array, blockCount],
      jumps: [Int32Array, blockCount],
      nextOutside: [Int32Array, size],
      // A batch of searches.
      queries: [Int32Array, size],
      limits: [Float64Array, size],
      foundCounts: [Int32Array, size],
      foundItems: [Int32Array, foundCount],
      foundGaps: [Float64Array, foundCount],
    },
    scratch: {
      // The query: its shares and weights, and by column its members or its values.
      tails: [Float64Array, longest],
      weights: [Int32Array, longest],
      marks: [Uint8Array, isSets ? width : 0],
      spread: [Float64Array, isSets ? 0 : width],
      // By item, its score so far and the last search that was done with it.
      scores: [Int32Array, size],
      settled: [Int32Array, size],
      lastEpoch: [Int32Array, 1],
      cursors: [Int32Array, 4],
      rarityStarts: [Int32Array, 64],
      spareKeys: [BigUint64Array, sortCount],
      spareLoads: [BigUint64Array, sortCount],
    },
  } as const;
}
