// What the kernels may ask of JavaScript, on the calling thread only.

/** The distance between two items, of which a floor is only a lower bound. */
export declare function measure(item: i32, other: i32): f64;
