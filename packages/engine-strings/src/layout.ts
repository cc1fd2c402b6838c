import type { Team } from "@primlink/threads";
import type { Pool } from "./pool.js";
import { MEASURES, type StringsGeometry } from "./subject.js";

/** A shelf is cut into no more pieces than this. Beyond it, the look-ups would cost more than they save. */
const MOST_PIECES = 64;
/** Where the mean length is greater, pivots cost little beside the comparisons that they may spare. */
const PIVOTAL_LENGTH = 64;
const MOST_PIVOTS = 64;

/** What a run needs besides its strings. */
export interface Task {
  /** The number of items, if there is no split. */
  readonly split: number;
  /** How many neighbours each item keeps, itself included. */
  readonly ranks: number;
}

export function layOut(geometry: StringsGeometry, pool: Pool, alphabet: number, task: Task, threads: number) {
  const { length: size } = geometry.texts;
  const { length: count } = pool.items;
  const { longest, characters, laterShelf } = pool;
  const shelfCount = pool.shelfStarts.length - 1;
  const strips = Math.ceil(longest / 32) + 1;
  const entryRoom =
    geometry.measure === "jaroWinkler" ? 0 : Math.min(2 * characters, Math.max(8 * count, 2 ** 23));
  // Whole vectors of them, and few beside the strings, since they may rule out nothing.
  const hasPivots = geometry.measure !== "jaroWinkler" && characters > PIVOTAL_LENGTH * count;
  const pivots = hasPivots ? Math.min(4 * Math.floor(count / 128), MOST_PIVOTS) : 0;
  const edgeRoom = Math.max(size, 2 ** 12);
  // Searches stop once the room is used up, and each thread's last may still find every string.
  const found = edgeRoom + threads * count;
  return {
    constants: {
      ...task,
      size,
      count,
      measure: MEASURES.indexOf(geometry.measure),
      trimmed: pool.head + pool.tail,
      alphabet,
      longest,
      shelfCount,
      laterShelf,
      entryRoom,
      mostPieces: MOST_PIECES,
      edgeRoom,
      pivots,
    },
    shared: {
      // The strings, as `Pool` and `Alphabet` describe them.
      symbols: [Uint16Array, characters],
      starts: [Int32Array, count + 1],
      items: [Int32Array, count],
      nextCopies: [Int32Array, size],
      firstBits: [Uint8Array, alphabet],
      bitCounts: [Uint8Array, alphabet],
      signatures: [BigUint64Array, count],
      shelfStarts: [Int32Array, shelfCount + 1],
      shelfLengths: [Int32Array, shelfCount],
      // By string: the edits to each pivot.
      pivotEdits: [Int32Array, count * pivots],
      // The index. By shelf: how many pieces it has, if any; where they are cut; and where its tables start.
      shelfPieces: [Int32Array, shelfCount],
      cuts: [Int32Array, shelfCount * (MOST_PIECES + 1)],
      shelfEntries: [Int32Array, shelfCount],
      powers: [Uint32Array, longest + 1],
      entryCount: [Int32Array, 1],
      bucketStarts: [Int32Array, entryRoom],
      entryStrings: [Int32Array, entryRoom],
      entrySignatures: [BigUint64Array, entryRoom],
      // A stage: the strings that search, whose turn it is, and about how long they have taken.
      queries: [Int32Array, count],
      nextQuery: [Int32Array, 1],
      microseconds: [Int32Array, 1],
      // By string: its core; a height at which it joins the hub; how far it has searched; and its settled group.
      cores: [Float64Array, count],
      reaches: [Float64Array, count],
      searched: [Float64Array, count],
      groups: [Int32Array, count],
      // The forest's edges, lowest first, and after them the new ones. Each is a height, an item and a lesser item.
      forestCount: [Int32Array, 1],
      edgeCount: [Int32Array, 1],
      edges: [Float64Array, 2 * (size + found)],
      spareEdges: [Float64Array, 2 * (size + found)],
      parents: [Int32Array, size],
      links: [Int32Array, size],
      weights: [BigUint64Array, size],
      // Pairs of items for the calling thread to measure.
      pairCount: [Int32Array, 1],
      pairs: [Int32Array, 2 * found],
      // By item: its nearest items so far.
      listLengths: [Int32Array, size],
      listItems: [Int32Array, size * task.ranks],
      listHeights: [Float64Array, size * task.ranks],
    },
    scratch: {
      masks: [Uint32Array, strips * alphabet],
      carries: [Uint32Array, 4 * longest],
      prefixHashes: [Uint32Array, longest + 1],
      buckets: [Int32Array, 2 * MOST_PIECES ** 2],
      survivors: [Int32Array, 256],
      batch: [Int32Array, 4],
      edits: [Int32Array, 4],
      // By string, the last search that met it; and then the number of this search.
      stamps: [Int32Array, count + 1],
      tallies: [Int32Array, alphabet],
      surprises: [Float32Array, longest],
      taken: [Uint32Array, strips],
      matched: [Uint16Array, longest + 1],
    },
  } as const;
}

interface Kernels {
  sign(call: number): void;
  listPowers(): void;
  measurePivot(call: number): void;
  indexShelf(shelf: number, gap: number, isFromShorter: number, searches: number): void;
  search(call: number, total: number, goal: number, floor: number, ceiling: number, isOneWay: number): void;
  offerEdge(a: number, b: number, height: number): void;
  joinHeight(a: number, b: number): number;
  fold(): void;
  findHub(): number;
  survey(hub: number, height: number): void;
  offerNeighbour(row: number, item: number, height: number): number;
  lastHeight(row: number): number;
}

export type StringsTeam = Team<ReturnType<typeof layOut>, Kernels>;
