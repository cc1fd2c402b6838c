// Borůvka's algorithm on what searches tell. Each item has a horizon, which none of its unknown edges is below. So a
// component's lowest known edge is its lowest of all, unless one of its items has a lower horizon and must search again.
import type { Edges } from "@primlink/core";
import type { Finder, Listener } from "./finder.js";
import { Forest } from "./forest.js";
import type { InvertedIndex, Stretch } from "./inverted-index.js";

/** The share of the time that goes to the first search of each item. */
const FIRST_SHARE = 0.7;
/** Searching waits while a round still joins this share of the items, since a merge often settles a doubt. */
const BRISK = 0.002;

export async function span(
  index: InvertedIndex,
  finder: Finder,
  size: number,
  [before, after]: Stretch,
): Promise<Edges> {
  const forest = new Forest(size);
  const horizons = new Float64Array(size);
  const listener: Listener = {
    edge: (item, other, height) => forest.add(item, other, height),
    horizon: (item, height) => {
      horizons[item] = height;
    },
  };
  let done = before + FIRST_SHARE * (after - before);
  const wanted = Math.min(finder.breadth, size);
  await finder.find({ items: forest.components.slice(), wanted, progress: [before, done] }, listener);
  for (;;) {
    while (forest.join(markDoubts(forest, horizons)) > BRISK * size);
    const doubters = listDoubters(forest, horizons);
    if (doubters.length > 0) {
      await index.setComponents(forest.components);
      const progress = [done, (done + after) / 2] as const;
      await settle(doubters, forest, horizons, (items, breadth, share) => {
        const limitOf = (item: number) => forest.lowest[forest.components[item]];
        const start = done;
        done = Math.min(done + share * (progress[1] - progress[0]), progress[1]);
        return finder.find(
          { items, wanted: Math.min(breadth * wanted, size), limitOf, progress: [start, done] },
          listener,
        );
      });
    }
    if (forest.join(markDoubts(forest, horizons)) === 0) return forest.edges;
  }
}

function markDoubts({ size, components, lowest }: Forest, horizons: Float64Array): Uint8Array {
  const isInDoubt = new Uint8Array(size);
  for (let item = 0; item < size; item++)
    if (horizons[item] < lowest[components[item]]) isInDoubt[components[item]] = 1;
  return isInDoubt;
}

/** The items that must search again, but for the component with most of them, which the others will join. */
function listDoubters({ size, components, lowest }: Forest, horizons: Float64Array): number[] {
  const doubters: number[] = [];
  const counts = new Int32Array(size);
  let largest = 0;
  for (let item = 0; item < size; item++) {
    if (horizons[item] >= lowest[components[item]]) continue;
    doubters.push(item);
    if (++counts[components[item]] > counts[largest]) largest = components[item];
  }
  return doubters.filter((item) => components[item] !== largest);
}

/**
 * Searches until no item is in doubt. A few of each component go first, since what they find limits the rest. Items
 * that a search leaves in doubt search again, more broadly.
 */
async function settle(
  doubters: number[],
  { size, components, lowest }: Forest,
  horizons: Float64Array,
  search: (items: number[], breadth: number, share: number) => Promise<void>,
): Promise<void> {
  const isInDoubt = (item: number) => horizons[item] < lowest[components[item]];
  for (let open = doubters, breadth = 1; open.length > 0; open = open.filter(isInDoubt), breadth *= 4) {
    for (let waiting = open, quota = 1; waiting.length > 0; quota *= 8) {
      const turns = new Int32Array(size);
      const [now, later]: number[][] = [[], []];
      for (const item of waiting) (turns[components[item]]++ < quota ? now : later).push(item);
      await search(now, breadth, now.length / doubters.length);
      waiting = later.filter(isInDoubt);
    }
  }
}
