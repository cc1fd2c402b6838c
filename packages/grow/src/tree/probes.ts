import type { Dissimilarity, Edges } from "@primlink/core";
import type { Probe } from "../history/history.js";

const MOST_PROBES = 128;
/** Its multiples spread evenly, so the probes' far ends do. */
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/**
 * A few pairs from all over, with their distances. A tree's edges are only the short ones, and these also show
 * a metric that has changed for far pairs.
 */
export function takeProbes({ size, distance }: Dissimilarity): Probe[] {
  return pairsToProbe(size).map(([i, j]) => [i, j, String(distance(i, j))]);
}

export function pairsToProbe(size: number): [number, number][] {
  const count = Math.min(size - 1, MOST_PROBES);
  return Array.from({ length: count }, (_, probe) => {
    const i = Math.floor((probe * size) / count);
    return [i, (i + 1 + Math.floor(((probe * GOLDEN_RATIO) % 1) * (size - 1))) % size];
  });
}

/** Waits for an asynchronous metric to measure some pairs, so that `distance` has them. An end of −1 passes one over. */
export async function preparePairs(
  { costly }: Dissimilarity,
  pairs: () => (readonly [number, number])[],
  signal: AbortSignal | undefined,
): Promise<void> {
  if (!costly) return;
  const wanted = pairs().filter(([i, j]) => i >= 0 && j >= 0);
  await costly.prepare(
    wanted.map(([i]) => i),
    wanted.map(([, j]) => j),
    { signal },
  );
}

/**
 * Some edges with their distances as they now are; undefined if those, or the probes', are not what they were.
 * `items` gives each one's index here, or −1 to pass a probe over.
 */
export function confirm(
  { distance }: Dissimilarity,
  items: Int32Array,
  { from, to, heights }: Edges,
  probes: readonly Probe[],
  isSame: (now: number, then: number) => boolean = (now, then) => now === then,
): Edges | undefined {
  const holds = ([i, j, text]: Probe) =>
    items[i] < 0 || items[j] < 0 || isSame(distance(items[i], items[j]), Number(text));
  if (!probes.every(holds)) return undefined;
  const ends = { from: from.map((item) => items[item]), to: to.map((item) => items[item]) };
  const measured = heights.map((_, e) => distance(ends.from[e], ends.to[e]));
  return measured.every((now, e) => isSame(now, heights[e])) ? { ...ends, heights: measured } : undefined;
}

/**
 * Tells whether two runtimes may mean the same distance. Their sines and logarithms differ in the last digit, and
 * where a metric subtracts such values, as haversine does, that error is of the size of a long distance, not a short one.
 */
export function allowingLastDigits(probes: readonly Probe[]): (now: number, then: number) => boolean {
  const distances = Float64Array.from(probes, ([, , text]) => Number(text))
    .filter(Number.isFinite)
    .sort();
  const typical = distances[distances.length >> 1] ?? 0;
  return (now, then) =>
    now === then || (then < Infinity && Math.abs(now - then) <= 2 ** -36 * Math.max(then, typical));
}
