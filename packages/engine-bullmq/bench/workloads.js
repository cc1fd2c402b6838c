import { seededRandom } from "@primlink/testing";

/** Synthetic rows of standard normal values, by the Box–Muller transform. */
export function gaussianRows(rows, columns) {
  const random = seededRandom(1);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  return { data: new Float32Array(rows * columns).map(normal), rows, columns };
}

/** Synthetic DNA. */
export function sequences(count, length) {
  const random = seededRandom(2);
  const base = () => "ACGT"[Math.floor(4 * random())];
  return Array.from({ length: count }, () => Array.from({ length }, base).join(""));
}

/** A random spanning tree, as costly to fold as the forests of shuffled items. */
export function randomTree(size, seed) {
  const random = seededRandom(seed);
  const to = new Int32Array(size - 1).map((_, e) => e + 1);
  return {
    from: to.map((item) => Math.floor(item * random())),
    to,
    heights: new Float64Array(size - 1).map(random),
  };
}
