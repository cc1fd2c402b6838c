// src/table/layout.ts says what each of these holds.
import { Span } from "@primlink/threads/assembly/span";

export declare const size: i32;
export declare const width: i32;
export declare const leastLevel: i32;
export declare const mostKept: i32;
export declare const setsPerCall: i32;

export declare const holders: Span<i32>;
export declare const order: Span<i32>;
export declare const places: Span<i32>;
export declare const states: Span<u8>;
export declare const seeds: Span<i32>;
export declare const firstFollowers: Span<i32>;
export declare const nextFollowers: Span<i32>;
export declare const members: Span<i32>;
export declare const listStarts: Span<i32>;

export declare const keptCount: Span<i32>;
export declare const keptStarts: Span<i32>;
export declare const keptEnds: Span<i32>;
export declare const keptSets: Span<i32>;
export declare const keptOverlaps: Span<u8>;

export declare const cores: Span<u8>;
export declare const floors: Span<u8>;
export declare const components: Span<i32>;
export declare const partners: Span<i32>;
export declare const levels: Span<u8>;
export declare const highest: Span<u8>;
export declare const choices: Span<i32>;
export declare const sizes: Span<i32>;

export declare const edgeCount: Span<i32>;
export declare const from: Span<i32>;
export declare const to: Span<i32>;
export declare const edgeLevels: Span<u8>;

export declare const counts: Span<u8>;
export declare const met: Span<i32>;
export declare const held: Span<i32>;
export declare const masks: Span<u8>;
export declare const overlaps: Span<u8>;
export declare const bars: Span<u8>;
export declare const laneCounts: Span<u8>;
export declare const laneTotals: Span<i32>;
