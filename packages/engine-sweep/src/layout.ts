import type { Layout, Team } from "@primlink/threads";

/** How items are stored. What does not apply to a kind of item is 0. */
export const NO_FORMAT = {
  /** The 32-bit words of a stored item, and of an item on its way in. */
  rowWords: 0,
  stagedWords: 0,
  /** Of points, and of a floor's. */
  dimensions: 0,
  /** At how many lengths the heads of two points are tested. */
  levels: 0,
  /** How many codes a row has, and how many places for them: a place is one bit in the words of a slice. */
  columns: 0,
  places: 0,
  /** The bits that a code takes on its way in, and how many of them are used. */
  codeBits: 0,
  planes: 0,
  /** 1 if codes can be missing, and 1 if they are the bits of sets. */
  hasMask: 0,
  isSets: 0,
  /** The words at the start of a row that give a cheaper, looser bound: see codes/slice.ts and points/sketch.ts. */
  sketchWords: 0,
  /** 1 if the codes are plain bits, and few enough for a table of them to stay in the cache. */
  hasBitTable: 0,
  /** The sizes of a floor's program: see floors/compile.ts. */
  isFloor: 0,
  floorUnit: 0,
  instructionCount: 0,
  barrierCount: 0,
  tableLength: 0,
  stackDepth: 0,
};

export type RowFormat = Readonly<typeof NO_FORMAT>;

/** What a run is to find. */
export interface Task {
  readonly size: number;
  /** Where the second side begins; `size` if there is one side. */
  readonly split: number;
  /** Every gap that is wanted is below this. */
  readonly ceiling: number;
  readonly hasCores: number;
  /** How many neighbours are wanted, for each item from `firstQuery` on. */
  readonly ranks: number;
  readonly firstQuery: number;
}

const MOST_TILES = 4096;
const MOST_BANDS = 64;
/** The most places whose bytes, for 64 columns, stay in the second-level cache. */
const MOST_WALKED = 12_288;
const STAGED_WORDS = 2 ** 21;

/** The memory of one run. */
export function layOut(task: Task, format: RowFormat, threads: number) {
  const { size, ranks } = task;
  const { rowWords, stagedWords, dimensions, levels, instructionCount, barrierCount } = format;
  const mayWalk = Number(format.codeBits > 0 && format.sketchWords > 0 && format.places <= MOST_WALKED);
  // A tile's columns stay in the second-level cache, and a tile takes a few milliseconds at most.
  const tileColumns = mayWalk
    ? 64 * clamp(MOST_WALKED / format.places, 1, 8)
    : 8 * clamp(12_288 / rowWords, 1, 256);
  const tileRows = clamp(2 ** (mayWalk ? 28 : 27) / (tileColumns * rowWords), 4, 1024);
  const stagedRows = Math.max(2, clamp(STAGED_WORDS / stagedWords, 1, size));
  const heapEntries = (size - task.firstQuery) * ranks;
  const roomForEdges = Math.max(4 * size, Math.min(32 * size, 2 ** 22)) + 3 * heapEntries;
  // Each thread may finish a tile after the room has run out, and two forests may be added to the neighbours.
  const edges = roomForEdges + Math.min(threads * tileRows * tileColumns, size * size) + 2 * size;
  const points = levels > 0 ? size : 0;
  const sketched = format.sketchWords > 0 ? points : 0;
  const mostAnchors = clamp(points / 8, 1, 2048);
  // Two edges with one gap may differ in height by rounding, and with cores such ties are everywhere.
  const keepsTies = Number(task.hasCores && points > 0);
  // A wanted count is below the ceiling, and so below this.
  const bands =
    format.codeBits > 0 && !format.isSets && task.ceiling <= MOST_BANDS ? Math.ceil(task.ceiling) : 0;
  return {
    constants: {
      ...task,
      ...format,
      threads,
      tileRows,
      tileColumns,
      roomForEdges,
      mostAnchors,
      keepsTies,
      bands,
      mayWalk,
      shrink: 2 ** -20,
    },
    shared: {
      /** Items on their way in, which they are, and the row at which each was last staged. */
      staged: [Int32Array, stagedRows * stagedWords],
      stagedItems: [Int32Array, stagedRows],
      stagedAt: [Int32Array, points],
      /** By item: its stored words, and a hash of its values. */
      rows: [Int32Array, size * rowWords],
      hashes: [Int32Array, size],
      /** By item: the first that is identical to it. Only those take part in the sweep. */
      originals: [Int32Array, size],
      coreGaps: [Float64Array, size],
      /** By item: 1 if no pair of it with an earlier item can improve the tree. */
      isSettled: [Uint8Array, size],
      /** The codes that sketches are taken against, and how many members each set has. */
      reference: [Int32Array, format.codeBits > 0 ? stagedWords : 0],
      setSizes: [Int32Array, size * format.isSets],
      /** For each band, every item's bucket. After the last band, 1 for each item that has a missing code. */
      buckets: [Int32Array, bands && size * (bands + 1)],

      /** The points that items are measured from, and how far their items reach. */
      anchors: [Float64Array, mostAnchors * dimensions],
      radii: [Float64Array, mostAnchors],
      /** For two anchors: their distance, and a gap that their items surely have. */
      separations: [Float64Array, mostAnchors * mostAnchors],
      clearances: [Float64Array, mostAnchors * mostAnchors],
      leaders: [Int32Array, points],
      /** By item: see assembly/points/quantise.ts. At each level, the share of its squared length in its head. */
      anchorOf: [Int32Array, size],
      steps: [Float64Array, points],
      lengths: [Float64Array, points],
      roundedLengths: [Float64Array, points],
      errors: [Float64Array, points],
      headShares: [Float32Array, points * levels],
      /** The same for its sketch. */
      sketchSteps: [Float64Array, sketched],
      sketchShares: [Float32Array, sketched * levels],
      /** How many pairs tied with their bound but for rounding, and whether to reject such pairs unmeasured. */
      ties: [Int32Array, 1],
      trustsTies: [Int32Array, 1],

      /** A floor's program: see floors/compile.ts. */
      instructions: [Int32Array, 4 * instructionCount],
      operands: [Float64Array, 2 * instructionCount],
      tables: [Float32Array, format.tableLength],
      barrierWords: [Int32Array, barrierCount],
      barrierHeights: [Float64Array, barrierCount],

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

      /** The slots at which each side of each group starts, and the same for sorting by anchor. */
      sideStarts: [Int32Array, 2 * size + 1],
      anchorStarts: [Int32Array, mostAnchors + 1],
      /** By slot: an item, its position in Prim's order, and the slot at which its class ends. */
      items: [Int32Array, size],
      positions: [Int32Array, size],
      classEnds: [Int32Array, size],
      /** For each tile, the range of slots of its rows and that of its columns. */
      tiles: [Int32Array, 4 * MOST_TILES],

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
      panels: [Int32Array, tileColumns * rowWords],
      packedWords: [Int32Array, tileColumns],
      strip: [Int32Array, 4 * rowWords],
      results: [Int32Array, 4 * tileColumns],
      heldEnds: [Int32Array, 128],
      heldLengths: [Float64Array, 128],
      /** For points. */
      openPanels: [Int32Array, tileColumns],
      rowParts: [Float32Array, 13],
      rowOffsets: [Int32Array, 4],
      columnSteps: [Float32Array, tileColumns],
      columnTerms: [Float32Array, (levels + 1) * tileColumns],
      columnAllowances: [Float32Array, tileColumns],
      direction: [Int32Array, rowWords],
      rowProjections: [Float64Array, tileRows],
      columnProjections: [Float64Array, tileColumns],
      leaderSquares: [Float64Array, Math.min(points, MOST_SAMPLED)],
      /** For codes. */
      bitTable: [Int32Array, format.hasBitTable * 2048 * rowWords],
      byteTable: [Int32Array, (mayWalk * format.places * tileColumns) / 4],
      rowBytes: [Int32Array, mayWalk * format.places],
      enteringTerms: [Int32Array, mayWalk * 2 * format.places],
      leavingTerms: [Int32Array, mayWalk * 2 * format.places],
      rowSizes: [Float32Array, tileRows],
      rowRates: [Float32Array, tileRows],
      sheetBounds: [Float32Array, tileColumns],
      columnSizes: [Float32Array, tileColumns + 64],
      columnRates: [Float32Array, tileColumns + 64],
      /** For floors. */
      stack: [Float32Array, format.stackDepth * 4 * tileColumns],
      columnLimits: [Float64Array, tileColumns],
    },
  } as const satisfies Layout;
}

/** The most items among which leaders are sought. */
export const MOST_SAMPLED = 8192;

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(Math.floor(value), most));
}

/** What assembly/index.ts exports. */
interface Kernels {
  storeStaged(call: number, perCall: number, start: number, end: number): void;
  sliceReference(): void;
  hashBands(call: number, perCall: number): void;
  deal(groups: number, seed: number): void;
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
  keepNearest(): void;
  sortNearest(item: number): void;

  measureEdges(call: number, perCall: number, start: number, end: number): void;
  squareToLeaders(item: number, count: number): number;
  followLeaders(call: number, perCall: number, count: number, fence: number): void;
  measureClearances(cell: number, error: number): void;
}

export type SweepTeam = Team<ReturnType<typeof layOut>, Kernels>;
