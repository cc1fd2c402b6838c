const LARGEST_CHUNK = 2 ** 20;

/** Makes a function that gives out arrays of zeros as views of a few large ones, which is far cheaper for many. */
export function createArena<View extends Int32Array | Float64Array>(
  Type: new (length: number) => View,
): (length: number) => View {
  let chunk = new Type(0);
  let used = 0;
  return (length) => {
    if (used + length > chunk.length) {
      chunk = new Type(Math.max(length, Math.min(2 * chunk.length, LARGEST_CHUNK)));
      used = 0;
    }
    used += length;
    return chunk.subarray(used - length, used) as View;
  };
}
