const SAMPLED_PAIRS = 64;

/** A few pairs of items, both neighbours and far apart in their order, on which to try what a part claims. */
export function samplePairs(size: number): [number, number][] {
  const count = Math.min(size - 1, SAMPLED_PAIRS);
  return Array.from({ length: count }, (_, pair) => {
    const j = Math.ceil(((pair + 1) * (size - 1)) / count);
    return [pair % 2 ? j - 1 : 0, j];
  });
}
