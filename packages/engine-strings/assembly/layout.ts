// src/layout.ts says what each of these holds.
import { Span } from "@primlink/threads/assembly/span";

export declare const size: i32;
export declare const count: i32;
export declare const split: i32;
export declare const measure: i32;
export declare const trimmed: i32;
export declare const alphabet: i32;
export declare const longest: i32;
export declare const shelfCount: i32;
export declare const laterShelf: i32;
export declare const entryRoom: i32;
export declare const mostPieces: i32;
export declare const edgeRoom: i32;
export declare const ranks: i32;
export declare const pivots: i32;

export declare const symbols: Span<u16>;
export declare const starts: Span<i32>;
export declare const items: Span<i32>;
export declare const nextCopies: Span<i32>;
export declare const firstBits: Span<u8>;
export declare const bitCounts: Span<u8>;
export declare const signatures: Span<u64>;
export declare const pivotEdits: Span<i32>;
export declare const powers: Span<u32>;

export declare const shelfStarts: Span<i32>;
export declare const shelfLengths: Span<i32>;
export declare const shelfPieces: Span<i32>;
export declare const shelfEntries: Span<i32>;
export declare const cuts: Span<i32>;
export declare const entryCount: Span<i32>;
export declare const bucketStarts: Span<i32>;
export declare const entryStrings: Span<i32>;
export declare const entrySignatures: Span<u64>;

export declare const queries: Span<i32>;
export declare const nextQuery: Span<i32>;
export declare const microseconds: Span<i32>;
export declare const cores: Span<f64>;
export declare const reaches: Span<f64>;
export declare const searched: Span<f64>;
export declare const groups: Span<i32>;

export declare const forestCount: Span<i32>;
export declare const edgeCount: Span<i32>;
export declare const edges: Span<u64>;
export declare const spareEdges: Span<u64>;
export declare const parents: Span<i32>;
export declare const links: Span<u32>;
export declare const weights: Span<u64>;
export declare const pairCount: Span<i32>;
export declare const pairs: Span<i32>;

export declare const listLengths: Span<i32>;
export declare const listItems: Span<i32>;
export declare const listHeights: Span<f64>;

export declare const masks: Span<u32>;
export declare const carries: Span<u32>;
export declare const prefixHashes: Span<u32>;
export declare const buckets: Span<i32>;
export declare const survivors: Span<i32>;
export declare const batch: Span<i32>;
export declare const edits: Span<i32>;
export declare const stamps: Span<i32>;
export declare const tallies: Span<i32>;
export declare const surprises: Span<f32>;
export declare const taken: Span<u32>;
export declare const matched: Span<u16>;
