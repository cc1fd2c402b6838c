// What the kernels are given. src/layout.ts sets the sizes and says what each array holds.
import { doubles } from "@primlink/threads/assembly/lanes";
import { Span } from "@primlink/threads/assembly/span";

export declare const size: i32;
export declare const dimensions: i32;
export declare const stride: i32;
export declare const leafSize: i32;
export declare const smallestLeaf: i32;
export declare const listLength: i32;
export declare const mostFound: i32;
export declare const batch: i32;
export declare const searchBatch: i32;
export declare const guessBatch: i32;
export declare const split: i32;
export declare const ties: i32;
export declare const hasCores: bool;
export declare const isMeasured: bool;
export declare const stepCount: i32;

export declare const coordinates: Span<f64>;
export declare const items: Span<i32>;
export declare const places: Span<i32>;
export declare const leaves: Span<i32>;
export declare const cores: Span<f64>;
export declare const answers: Span<i32>;

export declare const steps: Span<i32>;
export declare const operands: Span<f64>;
export declare const terms: Span<f64>;
export declare const tables: Span<f64>;

export declare const nodeCount: Span<i32>;
export declare const starts: Span<i32>;
export declare const ends: Span<i32>;
export declare const parents: Span<i32>;
export declare const children: Span<i32>;
export declare const axes: Span<i32>;
export declare const boxes: Span<f64>;
export declare const nodeComponents: Span<i32>;
export declare const leastCores: Span<f64>;
export declare const leastItems: Span<i32>;

export declare const neighbours: Span<i32>;
export declare const listedLengths: Span<f64>;
export declare const cursors: Span<u8>;
export declare const reaches: Span<f64>;
export declare const guessCounts: Span<u8>;
export declare const isListed: Span<u8>;

export declare const components: Span<i32>;
export declare const roots: Span<i32>;
export declare const sizes: Span<i32>;
export declare const shortest: Span<f64>;
export declare const choices: Span<u64>;

export declare const pointBox: Span<f64>;
export declare const origin: Span<f64>;
export declare const lengths: Span<f64>;
export declare const bounds: Span<f64>;
export declare const foundLengths: Span<f64>;
export declare const foundPoints: Span<i32>;
export declare const sorted: Span<i32>;
export declare const pendingNodes: Span<i32>;
export declare const pendingSlots: Span<u32>;

/** How many points are measured at once. Four sums that do not wait for each other keep the processor busy. */
export const BLOCK = 4 * doubles.LANES;

/** The values of `ties`: which of two equally near points a search prefers. */
export const FIRST_FOUND = 0;
export const LESSER_PLACE = 1;
export const LESSER_ITEM = 2;

/** A node's low and high edge on each axis in turn. */
export function boxOf(node: i32): Span<f64> {
  return boxes.row(node, 2 * dimensions);
}
