import type { Layout, Team } from "@primlink/threads";
import { layOutCodes } from "./codes/layout.js";
import { layOutFloor } from "./floors/layout.js";
import type { RowFormat, Task } from "./format.js";
import { layOutPoints } from "./points/layout.js";

const MOST_TILES = 4096;
const MOST_BANDS = 64;
/** The most places whose bytes, for 64 columns, stay in the second-level cache. */
const MOST_WALKED = 12_288;
const STAGED_WORDS = 2 ** 21;
const LISTED_ENTRIES = 2 ** 16;

/** The memory of one run. */
export function layOut(task: Task, format: RowFormat, threads: number) {
  const { size, ranks, goesByRows } = task;
  const { rowWords, stagedWords, levels } = format;
  const mayWalk = Number(format.codeBits > 0 && format.sketchWords > 0 && format.places <= MOST_WALKED);
  const [tileRows, tileColumns] = shapeTiles(format, mayWalk);
  const stagedRows = Math.max(2, clamp(STAGED_WORDS / stagedWords, 1, size));
  const heapEntries = goesByRows ? 0 : (size - task.firstQuery) * ranks;
  // One list must be able to hold every item.
  const listEntries = goesByRows * Math.max(LISTED_ENTRIES, size + 1, 2 * ranks + 128);
  const perTile = Math.max(tileRows * tileColumns, listEntries);
  const roomForEdges = Math.max(4 * size, Math.min(32 * size, 2 ** 22)) + 3 * heapEntries;
  // Each thread may finish a tile after the room has run out, and two forests may be added to the neighbours.
  const edges = roomForEdges + Math.min(threads * perTile, size * size) + 2 * size;
  const points = levels > 0 ? size : 0;
  const mostAnchors = clamp(points / 8, 1, 2048);
  // Two edges with one gap may differ in height by rounding, and with cores such ties are everywhere.
  const keepsTies = Number(task.hasCores && points > 0);
  // A wanted count is below the ceiling, and so below this.
  const bands =
    format.codeBits > 0 && !format.isSets && task.ceiling <= MOST_BANDS ? Math.ceil(task.ceiling) : 0;
  const sizes = { ...task, ...format, tileRows, tileColumns, mostAnchors, bands, mayWalk };
  const [forPoints, forCodes, forFloor] = [layOutPoints(sizes), layOutCodes(sizes), layOutFloor(sizes)];
  return {
    constants: { ...sizes, threads, roomForEdges, listEntries, keepsTies, shrink: 2 ** -20 },
    shared: {
      ...forPoints.shared,
      ...forCodes.shared,
      ...forFloor.shared,
      /** Items on their way in, and which they are. */
      staged: [Int32Array, stagedRows * stagedWords],
      stagedItems: [Int32Array, stagedRows],
      /** By item: its stored words, and a hash of its values. */
      rows: [Int32Array, size * rowWords],
      hashes: [Int32Array, size],
      /** By item: the first that is identical to it. Only those take part in the sweep. */
      originals: [Int32Array, size],
      coreGaps: [Float64Array, size],
      anchorOf: [Int32Array, size],
      /** By item: 1 if no pair of it with an earlier item can improve the tree, from the position `linkedFrom` on. */
      isSettled: [Uint8Array, size],
      linkedFrom: [Int32Array, size],

      /** Prim's order of the tree so far. `maxima` holds its heights, followed by a table of their maxima. */
      order: [Int32Array, size],
      positionOf: [Int32Array, size],
      attachedTo: [Int32Array, size],
      maxima: [Float64Array, size * (32 - Math.clz32(size))],
      /** The workspace of assembly/tree/order.ts. */
      firstArcs: [Int32Array, size],
      nextArcs: [Int32Array, 2 * size],
      heap: [Int32Array, size],
      heapKeys: [Float64Array, size],

      /** Each query's heap of edges and their upper bounds. By item: its limit, and the neighbour that sets it. */
      nearEdges: [Int32Array, heapEntries],
      nearKeys: [Float64Array, heapEntries],
      limits: [Float64Array, size],
      rivals: [Int32Array, size],
      /** By item: how many are identical to it, itself included, and the range of its shortlist. */
      copyCounts: [Int32Array, size],
      listStarts: [Int32Array, goesByRows * size],
      listEnds: [Int32Array, goesByRows * size],

      /** The slots at which each side of each group starts, and the same for sorting by anchor. */
      sideStarts: [Int32Array, 2 * size + 1],
      anchorStarts: [Int32Array, mostAnchors + 1],
      /** By slot: an item, its position in Prim's order, and the slot at which its class ends. */
      items: [Int32Array, size],
      positions: [Int32Array, size],
      classEnds: [Int32Array, size],
      /** For each tile, the range of slots of its rows and that of its columns. */
      tiles: [Int32Array, 4 * MOST_TILES],
      /** See assembly/filters.ts. */
      filtersUsed: [Uint8Array, 6],

      /** The edges, each with an interval that holds its gap. `heights` are 0 but while they settle ties. */
      edgeCount: [Int32Array, 1],
      from: [Int32Array, edges],
      to: [Int32Array, edges],
      lows: [Float64Array, edges],
      highs: [Float64Array, edges],
      heights: [Float64Array, edges],

      /** The workspace and the result of assembly/tree/forest.ts. */
      components: [Int32Array, size],
      shortest: [Float64Array, size],
      choices: [Int32Array, size],
      crossing: [Int32Array, edges],
      forest: [Int32Array, size],
    },
    scratch: {
      ...forPoints.scratch,
      ...forCodes.scratch,
      ...forFloor.scratch,
      panels: [Int32Array, tileColumns * rowWords],
      packedWords: [Int32Array, tileColumns],
      strip: [Int32Array, 4 * rowWords],
      results: [Int32Array, 4 * tileColumns],
      heldEnds: [Int32Array, 128],
      heldLengths: [Float64Array, 128],
      listedItems: [Int32Array, listEntries],
      listedLows: [Float64Array, listEntries],
      listedHighs: [Float64Array, listEntries],
    },
  } as const satisfies Layout;
}

/** A tile's columns stay in the second-level cache, and a tile takes a few milliseconds at most. */
function shapeTiles(
  { rowWords, places, hasTables }: RowFormat,
  mayWalk: number,
): [rows: number, columns: number] {
  // The more rows, the more use is made of each table.
  if (hasTables) return [2048, 1024];
  const columns = mayWalk ? 64 * clamp(MOST_WALKED / places, 1, 8) : 8 * clamp(12_288 / rowWords, 1, 256);
  return [clamp(2 ** (mayWalk ? 28 : 27) / (columns * rowWords), 4, 1024), columns];
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(Math.floor(value), most));
}

/** What assembly/index.ts exports. */
interface Kernels {
  storeStaged(call: number, perCall: number, start: number, end: number): void;
  sliceReference(): void;
  hashBands(call: number, perCall: number): void;
  deal(groups: number, seed: number): void;
  dealPart(parts: number, seed: number): void;
  dealByBand(band: number, groups: number, seed: number): void;
  sweepTile(tile: number, goal: number): number;

  startForest(): void;
  growForest(): number;
  keepForest(count: number): void;
  keepContenders(): void;
  putSureEdgesFirst(): number;
  startOrder(count: number): void;
  extendOrder(start: number, end: number): void;
  tabulateBounds(level: number): void;

  enterEdges(share: number, start: number, end: number): void;
  keepWithinLimits(): void;
  putInnerEdgesFirst(): number;
  keepNearest(): void;
  sortNearest(item: number): void;
  rankRows(tile: number, room: number, mayGuess: number): number;

  measureEdges(call: number, perCall: number, start: number, end: number): void;
  squareToLeaders(item: number, count: number): number;
  followLeaders(call: number, perCall: number, count: number, fence: number): void;
  measureClearances(cell: number, error: number): void;
}

export type SweepTeam = Team<ReturnType<typeof layOut>, Kernels>;
