/** The `index`-th of an endless sample of the numbers below `size`. Steps of the golden ratio fall in with no period. */
export function pick(index: number, size: number): number {
  return Math.floor(size * ((index * 0.6180339887498949) % 1));
}
