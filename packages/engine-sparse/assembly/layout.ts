// src/layout.ts says what each of these holds.
import { Span } from "@primlink/threads/assembly/span";

export const JACCARD = 0;
export const COSINE = 1;
export const EUCLIDEAN = 2;

export declare const measure: i32;
export declare const size: i32;
export declare const split: i32;
export declare const listCount: i32;
export declare const ceiling: f64;
export declare const margin: f64;
export declare const rowsPerCall: i32;
export declare const listsPerCall: i32;
export declare const postingsPerCall: i32;
export declare const queriesPerCall: i32;

export declare const starts: Span<i32>;
export declare const columns: Span<i32>;
export declare const values: Span<f64>;
export declare const holders: Span<u16>;
export declare const firstShared: Span<i32>;
export declare const squares: Span<f64>;
export declare const normRange: Span<f64>;
export declare const byNorm: Span<i32>;

export declare const listStarts: Span<i32>;
export declare const postings: Span<u64>;
export declare const shares: Span<f64>;

export declare const cores: Span<f64>;
export declare const components: Span<i32>;
export declare const owners: Span<i32>;
export declare const jumps: Span<i32>;
export declare const nextOutside: Span<i32>;

export declare const queries: Span<i32>;
export declare const limits: Span<f64>;
export declare const foundCounts: Span<i32>;
export declare const foundItems: Span<i32>;
export declare const foundGaps: Span<f64>;

export declare const tails: Span<f64>;
export declare const weights: Span<i32>;
export declare const marks: Span<u8>;
export declare const spread: Span<f64>;
export declare const scores: Span<i32>;
export declare const settled: Span<i32>;
export declare const lastEpoch: Span<i32>;
export declare const cursors: Span<i32>;
export declare const rarityStarts: Span<i32>;
export declare const spareKeys: Span<u64>;
export declare const spareLoads: Span<u64>;
