// What the kernels may ask of JavaScript, on the calling thread only.

/** The real length between two items, of which the floor is only a lower bound. */
export declare function measure(item: i32, other: i32): f64;
