import type { Dissimilarity } from "@primlink/core";

/** A clustered item, and how far it is from a new one. */
export interface Neighbour {
  readonly item: number;
  readonly distance: number;
}

/** Finds the first of the nearest among the items before `size`, by measuring them all. */
export async function scan(
  query: number,
  size: number,
  distance: Dissimilarity["distance"],
  checkpoint: () => Promise<void> | undefined,
): Promise<Neighbour> {
  let nearest: Neighbour = { item: 0, distance: Infinity };
  // The stride grows while the metric proves cheap, so a costly one never holds the thread for long.
  for (let item = 0, stride = 1; item < size && nearest.distance > 0; ) {
    for (const end = Math.min(item + stride, size); item < end; item++) {
      const measured = distance(item, query);
      if (measured < nearest.distance) nearest = { item, distance: measured };
    }
    const pause = checkpoint();
    if (pause) await pause;
    stride = pause ? Math.ceil(stride / 4) : 2 * stride;
  }
  return nearest;
}
