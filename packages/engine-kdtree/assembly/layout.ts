// What the kernels are given. src/layout.ts sets the sizes and says what each array holds.
import { Span } from "@primlink/threads/assembly/span";

export declare const size: i32;
export declare const dimensions: i32;
export declare const stride: i32;
export declare const leafSize: i32;
export declare const smallestLeaf: i32;
export declare const listLength: i32;
export declare const batch: i32;

export declare const coordinates: Span<f64>;
export declare const items: Span<i32>;
export declare const leaves: Span<i32>;

export declare const nodeCount: Span<i32>;
export declare const starts: Span<i32>;
export declare const ends: Span<i32>;
export declare const parents: Span<i32>;
export declare const children: Span<i32>;
export declare const boxes: Span<f64>;
export declare const nodeComponents: Span<i32>;

export declare const neighbours: Span<i32>;
export declare const cursors: Span<u8>;
export declare const reaches: Span<f64>;

export declare const components: Span<i32>;
export declare const roots: Span<i32>;
export declare const sizes: Span<i32>;
export declare const shortest: Span<f64>;
export declare const choices: Span<u64>;

export declare const query: Span<f64>;
export declare const squares: Span<f64>;
export declare const foundSquares: Span<f64>;
export declare const foundPoints: Span<i32>;
export declare const pendingNodes: Span<i32>;
export declare const pendingSquares: Span<f64>;
export declare const uncles: Span<i32>;
export declare const uncleSquares: Span<f64>;
