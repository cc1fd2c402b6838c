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
  const count = Math.min(size - 1, MOST_PROBES);
  return Array.from({ length: count }, (_, probe) => {
    const i = Math.floor((probe * size) / count);
    const j = (i + 1 + Math.floor(((probe * GOLDEN_RATIO) % 1) * (size - 1))) % size;
    return [i, j, String(distance(i, j))];
  });
}

/** Whether some edges and probes have exactly these distances. `items` gives each one's index here, or −1 to pass it over. */
export function isConfirmed(
  { distance }: Dissimilarity,
  items: Int32Array,
  { from, to, heights }: Edges,
  probes: readonly Probe[],
): boolean {
  const holds = (i: number, j: number, expected: number) =>
    items[i] < 0 || items[j] < 0 || Object.is(distance(items[i], items[j]) + 0, expected + 0);
  return (
    probes.every(([i, j, text]) => holds(i, j, Number(text))) &&
    heights.every((height, e) => holds(from[e], to[e], height))
  );
}
