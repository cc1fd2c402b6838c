/** How items are stored. What does not apply to a kind of item is 0. */
export const NO_FORMAT = {
  /** The 32-bit words of a stored item, and of an item on its way in. */
  rowWords: 0,
  stagedWords: 0,
  /** Of points, and of a floor's. */
  dimensions: 0,
  /** At how many lengths the heads of two points are tested. */
  levels: 0,
  /** 1 if tall tiles of points are filtered by tables: see points/lookup.ts. */
  hasTables: 0,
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
  /** 1 if only the last of them is sought, a few rows at a time: see cores/by-rows.ts. */
  readonly goesByRows: number;
}

/** The sizes from which the arrays of each kind of row follow. */
export interface Sizes extends RowFormat, Task {
  readonly tileRows: number;
  readonly tileColumns: number;
  readonly mostAnchors: number;
  readonly bands: number;
  readonly mayWalk: number;
}
