/** Numbers from 0 up to 1, like `Math.random`, but the same on every run for the same whole-number seed. */
export function seededRandom(seed: number): () => number {
  let counter = seed;
  // A counter that steps by the golden ratio, scrambled by the finaliser of MurmurHash3.
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** The numbers below `size` in a seeded order. */
export function shuffledIndices(size: number): number[] {
  const keys = Array.from({ length: size }, seededRandom(size));
  return [...keys.keys()].sort((a, b) => keys[a] - keys[b]);
}
