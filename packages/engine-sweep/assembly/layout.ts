// What the kernels are given. src/layout.ts sets the sizes and says what each array holds.
import { Span } from "@primlink/threads/assembly/span";

export declare const size: i32;
export declare const split: i32;
export declare const ranks: i32;
export declare const firstQuery: i32;
export declare const threads: i32;
export declare const roomForEdges: i32;
export declare const tileColumns: i32;
export declare const rowWords: i32;
export declare const stagedWords: i32;
export declare const dimensions: i32;
export declare const levels: i32;
export declare const mostAnchors: i32;
export declare const codeBits: i32;
export declare const planes: i32;
export declare const sketchWords: i32;
export declare const instructionCount: i32;
export declare const barrierCount: i32;
export declare const hasCores: bool;
export declare const keepsTies: bool;
export declare const hasBitTable: bool;
export declare const hasMask: bool;
export declare const isSets: bool;
export declare const isFloor: bool;
export declare const ceiling: f64;
export declare const shrink: f64;
export declare const floorUnit: f64;

export declare const staged: Span<i32>;
export declare const stagedItems: Span<i32>;
export declare const stagedAt: Span<i32>;
export declare const rows: Span<i32>;
export declare const hashes: Span<i32>;
export declare const originals: Span<i32>;
export declare const coreGaps: Span<f64>;
export declare const reference: Span<i32>;
export declare const setSizes: Span<i32>;

export declare const anchors: Span<f64>;
export declare const radii: Span<f64>;
export declare const separations: Span<f64>;
export declare const clearances: Span<f64>;
export declare const leaders: Span<i32>;
export declare const anchorOf: Span<i32>;
export declare const steps: Span<f64>;
export declare const lengths: Span<f64>;
export declare const roundedLengths: Span<f64>;
export declare const errors: Span<f64>;
export declare const headShares: Span<f32>;
export declare const ties: Span<i32>;
export declare const trustsTies: Span<i32>;

export declare const instructions: Span<i32>;
export declare const operands: Span<f64>;
export declare const tables: Span<f32>;
export declare const barrierWords: Span<i32>;
export declare const barrierHeights: Span<f64>;

export declare const order: Span<i32>;
export declare const positionOf: Span<i32>;
export declare const attachedTo: Span<i32>;
export declare const maxima: Span<f64>;
export declare const firstArcs: Span<i32>;
export declare const nextArcs: Span<i32>;
export declare const heap: Span<i32>;
export declare const heapKeys: Span<f64>;

export declare const nearEdges: Span<i32>;
export declare const nearKeys: Span<f64>;
export declare const limits: Span<f64>;
export declare const rivals: Span<i32>;

export declare const sideStarts: Span<i32>;
export declare const anchorStarts: Span<i32>;
export declare const items: Span<i32>;
export declare const positions: Span<i32>;
export declare const classEnds: Span<i32>;
export declare const tiles: Span<i32>;

export declare const edgeCount: Span<i32>;
export declare const from: Span<i32>;
export declare const to: Span<i32>;
export declare const lows: Span<f64>;
export declare const highs: Span<f64>;
export declare const heights: Span<f64>;

export declare const components: Span<i32>;
export declare const shortest: Span<f64>;
export declare const choices: Span<i32>;
export declare const crossing: Span<i32>;
export declare const forest: Span<i32>;

export declare const panels: Span<i32>;
export declare const strip: Span<i32>;
export declare const results: Span<i32>;
export declare const heldEnds: Span<i32>;
export declare const heldLengths: Span<f64>;
export declare const openPanels: Span<i32>;
export declare const rowParts: Span<f32>;
export declare const columnSteps: Span<f32>;
export declare const columnTerms: Span<f32>;
export declare const columnAllowances: Span<f32>;
export declare const direction: Span<i32>;
export declare const rowProjections: Span<f64>;
export declare const columnProjections: Span<f64>;
export declare const leaderSquares: Span<f64>;
export declare const bitTable: Span<i32>;
export declare const columnSizes: Span<f32>;
export declare const columnRates: Span<f32>;
export declare const stack: Span<f32>;
export declare const columnLimits: Span<f64>;
