import type { Layout, Team } from "@primlink/threads";

/** How items are stored: as quantised points, or as bit-sliced codes. What does not apply is 0. */
export interface RowFormat {
  /** The 32-bit words of a stored item, and of an item on its way in. */
  readonly rowWords: number;
  readonly stagedWords: number;
  readonly dimensions: number;
  /** The bits that a code takes on its way in, and how many of them are used. */
  readonly codeBits: number;
  readonly planes: number;
  /** 1 if codes can be missing. */
  readonly hasMask: number;
}

const MOST_TILES = 4096;
const STAGED_WORDS = 2 ** 19;

/** The memory of one run. */
export function layOut(size: number, split: number, format: RowFormat, threads: number) {
  const { rowWords, stagedWords, dimensions } = format;
  // A tile's columns stay in the second-level cache, and a tile takes a few milliseconds at most.
  const tileColumns = 8 * clamp(12_288 / rowWords, 1, 64);
  const tileRows = clamp(2 ** 27 / (tileColumns * rowWords), 4, 1024);
  const stagedRows = clamp(STAGED_WORDS / stagedWords, 1, size);
  const roomForEdges = Math.max(2 * size, Math.min(32 * size, 2 ** 22));
  // Each thread may finish a tile after the room has run out.
  const edges = roomForEdges + Math.min(threads * tileRows * tileColumns, size * size);
  const points = dimensions > 0 ? size : 0;
  const mostAnchors = clamp(points / 8, 1, 2048);
  return {
    constants: { ...format, size, split, tileRows, tileColumns, roomForEdges, mostAnchors, shrink: 2 ** -20 },
    shared: {
      /** Items on their way in, and which they are. */
      staged: [Int32Array, stagedRows * stagedWords],
      stagedItems: [Int32Array, stagedRows],
      /** By item: its stored words, and a hash of its values. */
      rows: [Int32Array, size * rowWords],
      hashes: [Int32Array, size],
      /** By item: the first that is identical to it. Only those take part in the sweep. */
      originals: [Int32Array, size],

      /** The points that items are measured from, how far their items reach, and the distances between them. */
      anchors: [Float64Array, mostAnchors * dimensions],
      radii: [Float64Array, mostAnchors],
      separations: [Float64Array, mostAnchors * mostAnchors],
      /** By item: see assembly/quantise.ts. */
      anchorOf: [Int32Array, size],
      steps: [Float64Array, points],
      lengths: [Float64Array, points],
      roundedLengths: [Float64Array, points],
      errors: [Float64Array, points],
      /** How many pairs tied with their bound but for rounding, and whether to reject such pairs unmeasured. */
      ties: [Int32Array, 1],
      trustsTies: [Int32Array, 1],

      /** Prim's order of the tree so far. `maxima` holds its heights, followed by a table of their maxima. */
      order: [Int32Array, size],
      positionOf: [Int32Array, size],
      attachedTo: [Int32Array, size],
      maxima: [Float64Array, size * (32 - Math.clz32(size))],
      /** The workspace of assembly/order.ts. */
      firstArcs: [Int32Array, size],
      nextArcs: [Int32Array, 2 * size],
      heap: [Int32Array, size],
      heapKeys: [Float64Array, size],

      /** The slots at which each side of each group starts, and the same for sorting by anchor. */
      sideStarts: [Int32Array, 2 * size + 1],
      anchorStarts: [Int32Array, mostAnchors + 1],
      /** By slot: an item, its position in Prim's order, and the slot at which its class ends. */
      items: [Int32Array, size],
      positions: [Int32Array, size],
      classEnds: [Int32Array, size],
      /** For each tile, the range of slots of its rows and that of its columns. */
      tiles: [Int32Array, 4 * MOST_TILES],

      /** The edges of the tree so far and the candidates, each with an interval that holds its length. */
      edgeCount: [Int32Array, 1],
      from: [Int32Array, edges],
      to: [Int32Array, edges],
      lows: [Float64Array, edges],
      highs: [Float64Array, edges],

      /** The workspace and the result of assembly/forest.ts. */
      components: [Int32Array, size],
      shortest: [Float64Array, size],
      choices: [Int32Array, size],
      crossing: [Int32Array, edges],
      forest: [Int32Array, size],
    },
    scratch: {
      panels: [Int32Array, tileColumns * rowWords],
      rowWeave: [Int32Array, 4 * rowWords],
      results: [Int32Array, 4 * tileColumns],
      terms: [Float32Array, 3 * (tileColumns + 8)],
      columnBounds: [Int32Array, tileColumns + 8],
      direction: [Float64Array, dimensions],
      rowProjections: [Float64Array, tileRows],
      columnProjections: [Float64Array, tileColumns],
      heldEnds: [Int32Array, 128],
      heldLengths: [Float64Array, 128],
    },
  } as const satisfies Layout;
}

function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(Math.floor(value), most));
}

/** What assembly/index.ts exports. */
interface Kernels {
  storeStaged(call: number, perCall: number, count: number): void;
  tabulateBounds(): void;
  orderForest(count: number): void;
  deal(groups: number, seed: number): void;
  sweepTile(tile: number, isFinal: number): number;
  chooseForest(): number;
  keepForest(count: number): void;
  keepContenders(): void;
}

export type SweepLayout = ReturnType<typeof layOut>;
export type SweepTeam = Team<SweepLayout, Kernels>;
