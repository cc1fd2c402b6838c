import { checkDistance, type DescribeItem, type Problem } from "@primlink/core";
import type { Guide } from "./guide.js";
import type { Found, InvertedIndex, Searches, Stretch } from "./inverted-index.js";

/** What a search tells of one item: some edges, and a height that none of its other edges out is below. */
export interface Listener {
  edge(item: number, other: number, height: number): void;
  horizon(item: number, height: number): void;
}

/** Finds edges between components. Its heights need only rank the pairs as the problem does. */
export interface Finder {
  /** How many edges to ask of each item at first. */
  readonly breadth: number;
  /** Finds each item's distance to its neighbour of some rank, as a height of the problem, and heeds that from then on. */
  findCores(rank: number, progress: Stretch): Promise<Float64Array>;
  find(searches: Searches, listener: Listener): Promise<void>;
}

/** Where gaps rank the pairs, the index does it all. */
export function byGaps(
  index: InvertedIndex,
  { dissimilarity, cores }: Problem,
  { geometry, ceiling }: Guide,
  describe: DescribeItem,
): Finder {
  const { size, distance } = dissimilarity;
  const isLow = geometry.measure !== "euclidean" && ceiling < 0.6;
  let coreGaps = cores && (cores.gaps ?? cores.heights);
  if (coreGaps) index.setCores(coreGaps);
  return {
    // The last edge that is wanted sets how far a search reads, unless a low ceiling does.
    breadth: isLow ? 16 : 2,
    async findCores(rank, progress) {
      const [gaps, heights] = [new Float64Array(size).fill(Infinity), new Float64Array(size).fill(Infinity)];
      const items = new Int32Array(size).map((_, item) => item);
      await index.search({ items, wanted: rank, progress }, (item, found) => {
        if (found.count < rank) return;
        const other = found.items[found.first + rank - 1];
        gaps[item] = lastGap(found);
        heights[item] = checkDistance(distance(item, other), item, other, describe);
      });
      index.setCores(gaps);
      coreGaps = gaps;
      return heights;
    },
    find: (searches, listener) =>
      index.search(searches, (item, found) => {
        const { items, gaps, first, count } = found;
        for (let at = first; at < first + count; at++) listener.edge(item, items[at], gaps[at]);
        const limit = searches.limitOf?.(item) ?? Infinity;
        listener.horizon(
          item,
          count === searches.wanted ? lastGap(found) : Math.max(limit, coreGaps?.[item] ?? 0),
        );
      }),
  };
}

/** Where the rows are one part of a composition, the index finds the candidates and the metric measures them. */
export function byBound(
  index: InvertedIndex,
  { dissimilarity, cores: given, maxHeight = Infinity }: Problem,
  { geometry, originals }: Guide & { readonly originals: Int32Array },
  describe: DescribeItem,
): Finder {
  const { size, distance } = dissimilarity;
  const heightAt = geometry.heightAt as (gap: number) => number;
  const measure = (item: number, other: number) =>
    checkDistance(distance(item, other), item, other, describe);
  const horizonOf = (found: Found, wanted: number) =>
    found.count < wanted ? Infinity : heightAt(lastGap(found));
  let cores = given?.heights ?? new Float64Array(size);
  return {
    breadth: 32,
    async findCores(rank, progress) {
      const heights = new Float64Array(size);
      let open = Array.from(originals.filter((original, item) => original === item));
      for (let wanted = Math.min(4 * rank, size); open.length > 0; wanted = Math.min(4 * wanted, size)) {
        const items = open;
        open = [];
        await index.search({ items, wanted, progress }, (item, found) => {
          const others = found.items.subarray(found.first, found.first + found.count);
          heights[item] =
            Float64Array.from(others, (other) => measure(item, other)).sort()[rank - 1] ?? Infinity;
          if (heights[item] > horizonOf(found, wanted)) open.push(item);
        });
      }
      cores = heights.map((_, item) => heights[originals[item]]);
      return cores;
    },
    find({ items: all, wanted, progress }, listener) {
      const offer = (item: number, other: number) => {
        const height = Math.max(measure(item, other), cores[item], cores[other]);
        if (height <= maxHeight && height < Infinity) listener.edge(item, other, height);
      };
      const items = Int32Array.from(all).filter((item) => {
        if (originals[item] === item && cores[item] <= maxHeight) return true;
        if (originals[item] !== item) offer(item, originals[item]);
        listener.horizon(item, Infinity);
        return false;
      });
      return index.search({ items, wanted, progress }, (item, found) => {
        for (let at = found.first; at < found.first + found.count; at++) offer(item, found.items[at]);
        listener.horizon(item, Math.max(horizonOf(found, wanted), cores[item]));
      });
    },
  };
}

function lastGap({ gaps, first, count }: Found): number {
  return gaps[first + count - 1];
}
