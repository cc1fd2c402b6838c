import type { SparseGeometry } from "@primlink/compact-rows";
import type { Dissimilarity, Problem } from "@primlink/core";

const SECONDS_TO_START = 0.01;
const SECONDS_PER_ITEM = 2e-6;
const SECONDS_PER_ENTRY = 4e-8;
/** For each entry of two rows that have a column in common. A ceiling leaves about a tenth of that. */
const SECONDS_PER_OVERLAP = 4e-11;
/** What a metric takes over each entry of a row to measure one pair, and what other engines expect of a pair. */
const SECONDS_TO_MEASURE_ENTRY = 5e-9;
const SECONDS_PER_OPAQUE_PAIR = 1e-7;
const MOST_SAMPLED = 1024;

/** About how long one thread would need, judged from a sample of the part's pairs. */
export function estimateSeconds(
  { split, minSamples }: Problem,
  { size, distance }: Dissimilarity,
  { geometry, ranks, ceiling }: { geometry: SparseGeometry; ranks: boolean; ceiling: number },
): number {
  const { measure, rows, gapOf, heightAt = Number } = geometry;
  const entries = countEntries(geometry);
  const pairs = split ? split * (size - split) : (size * (size - 1)) / 2;
  const sample = pairs > 0 ? samplePairs(size, split).map(([i, j]) => (gapOf ?? distance)(i, j)) : [];
  const unitOf = gapOf ? Number : heightAt;
  const shareOf = (test: (gap: number) => boolean) => sample.filter(test).length / (sample.length || 1);
  const overlapping = measure === "euclidean" ? 1 : shareOf((gap) => gap !== unitOf(1));
  const length = entries / rows.length;
  const searching = pairs * overlapping * length * SECONDS_PER_OVERLAP * (ceiling < 1 ? 0.1 : 1);
  const perPair = SECONDS_PER_OPAQUE_PAIR + length * SECONDS_TO_MEASURE_ENTRY;
  const confirming = ranks ? 0 : 2 * pairs * shareOf((gap) => gap <= unitOf(ceiling)) * perPair;
  const building = SECONDS_TO_START + size * SECONDS_PER_ITEM + entries * SECONDS_PER_ENTRY;
  return building + (minSamples ? 2 : 1) * (searching + confirming);
}

/** Engines that call the metric cannot see that long rows are slow to measure. This puts a time on their scale. */
export function toCost(seconds: number, geometry: SparseGeometry): number {
  const length = countEntries(geometry) / geometry.rows.length;
  return seconds * Math.min(1, SECONDS_PER_OPAQUE_PAIR / (length * SECONDS_TO_MEASURE_ENTRY));
}

function countEntries({ rows }: SparseGeometry): number {
  return rows.reduce((count, { indices }) => count + indices.length, 0);
}

/** Pairs from all over, by the multiples of two irrational numbers. With a split they lie across it. */
function samplePairs(size: number, split: number | undefined): [number, number][] {
  return Array.from({ length: Math.min(size, MOST_SAMPLED) }, (_, step) => {
    const [first, second] = [(step * Math.SQRT2) % 1, (step * Math.E) % 1];
    if (split) return [Math.floor(first * split), split + Math.floor(second * (size - split))];
    const item = Math.floor(first * size);
    return [item, (item + 1 + Math.floor(second * (size - 1))) % size];
  });
}
