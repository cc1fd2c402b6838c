/**
 * Answers "the greatest value from `start` up to `end`" in constant time and linear memory; 0 for an empty
 * range. A sparse table covers whole blocks of 32, and one word per value covers the 32 that end at it.
 */
export function rangeMaximum(values: Float64Array): (start: number, end: number) => number {
  // Bit b of peaks[i] is set if the value b places before i is greater than all after it, up to i.
  const peaks = new Int32Array(values.length);
  for (let i = 0, mask = 0; i < values.length; i++) {
    mask <<= 1;
    while (mask !== 0 && values[i - highestBit(mask & -mask)] <= values[i]) mask &= mask - 1;
    mask |= 1;
    peaks[i] = mask;
  }
  const within32 = (start: number, end: number) =>
    values[end - 1 - highestBit(peaks[end - 1] & (-1 >>> (32 - (end - start))))];

  const levels = [Float64Array.from({ length: values.length >> 5 }, (_, b) => within32(32 * b, 32 * b + 32))];
  for (let width = 1; 2 * width <= levels[0].length; width *= 2) {
    const below = levels[levels.length - 1];
    levels.push(below.subarray(width).map((value, block) => Math.max(value, below[block])));
  }

  return (start, end) => {
    if (end - start <= 32) return end > start ? within32(start, end) : 0;
    const rims = Math.max(within32(start, start + 32), within32(end - 32, end));
    const first = (start >> 5) + 1;
    const last = end >> 5;
    if (first >= last) return rims;
    const level = highestBit(last - first);
    return Math.max(rims, levels[level][first], levels[level][last - (1 << level)]);
  };
}

function highestBit(word: number): number {
  return 31 - Math.clz32(word);
}
