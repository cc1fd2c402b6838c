import { type MetadataColumn, PrimlinkError } from "@primlink/core";
import { accumulate, firstAtLeast, forEachMerge } from "./merges.js";
import type { Tally } from "./tally.js";

/** Each item's known group, as any text; "" if it is not known. */
export type Truth = Pick<MetadataColumn, "texts">;

/** How well clusters match the known groups, over the pairs of known items. NaN where there is no pair to judge. */
export interface Scores {
  /** Of the pairs in one cluster, the share that are in one group. */
  readonly precision: number;
  /** Of the pairs in one group, the share that are in one cluster. */
  readonly recall: number;
  readonly f1: number;
}

/** The scores of any clusters, as `tree.cut` gives them. Each item of noise is a cluster of its own. */
export function scoreClusters(clusters: Int32Array, truth: Truth): Scores {
  const { groups, starts } = numberGroups(truth, clusters.length);
  const [sizes, shared] = [0, 1].map(() => new Int32Array(clusters.length));
  const lined = new Int32Array(starts[starts.length - 1]);
  const ends = starts.slice();
  for (let item = 0; item < clusters.length; item++)
    if (groups[item] >= 0) lined[ends[groups[item]]++] = clusters[item];
  let [right, together] = [0, 0];
  for (let group = 1; group < starts.length; group++) {
    const [start, end] = [starts[group - 1], starts[group]];
    for (let at = start; at < end; at++) {
      if (lined[at] < 0) continue;
      together += sizes[lined[at]]++;
      right += shared[lined[at]]++;
    }
    for (let at = start; at < end; at++) if (lined[at] >= 0) shared[lined[at]] = 0;
  }
  return toScores(right, together, countPairs(starts));
}

/**
 * The scores at each level. Any items in Prim's order merge as a row does, each at the highest gap since the one before.
 * So one row of all the known items counts the pairs that are together, and a row for each group those that are right.
 */
export function scoreLevels(
  order: Int32Array,
  { heights, gaps }: Tally,
  truth: Truth,
): (level: number) => Scores {
  const { groups, starts } = numberGroups(truth, order.length);
  const [known, byGroup] = [0, 1].map(() => new Int32Array(starts[starts.length - 1]).fill(heights.length));
  const ends = starts.slice();
  const latest = new Int32Array(starts.length);
  // The positions so far whose gap is higher than any after it.
  const peaks = new Int32Array(order.length);
  for (let position = 0, top = 0, count = 0, latestKnown = 0; position < order.length; position++) {
    while (top > 0 && gaps[peaks[top - 1]] <= gaps[position]) top--;
    peaks[top++] = position;
    const group = groups[order[position]];
    if (group < 0) continue;
    if (count > 0) known[count] = gaps[peaks[firstAtLeast(peaks, latestKnown + 1, top)]];
    if (ends[group] > starts[group])
      byGroup[ends[group]] = gaps[peaks[firstAtLeast(peaks, latest[group] + 1, top)]];
    latest[group] = latestKnown = position;
    ends[group]++;
    count++;
  }
  const [right, together] = [byGroup, known].map((row) => countJoinedPairs(row, heights.length));
  const wanted = countPairs(starts);
  return (level) => toScores(right[level], together[level], wanted);
}

function countJoinedPairs(gaps: Int32Array, levels: number): Float64Array {
  const gains = new Float64Array(levels + 1);
  forEachMerge(gaps, (start, split, end) => {
    gains[gaps[split]] += (split - start) * (end - split);
  });
  return accumulate(gains);
}

/** Each item's group, or −1; and with the groups set in a row, where each starts and the last ends. */
function numberGroups({ texts }: Truth, size: number) {
  if (texts?.length !== size) {
    const message = `The known groups need \`texts\`: one for each of the ${size} items, or "" where it is not known.`;
    throw new PrimlinkError("BAD_OPTION", message);
  }
  const numbers = new Map<string, number>();
  const groups = new Int32Array(size).fill(-1);
  const starts = new Int32Array(size + 1);
  for (let item = 0; item < size; item++) {
    if (!texts[item]) continue;
    groups[item] = numbers.get(texts[item]) ?? numbers.set(texts[item], numbers.size).size - 1;
    starts[groups[item] + 1]++;
  }
  for (let group = 0; group < numbers.size; group++) starts[group + 1] += starts[group];
  return { groups, starts: starts.subarray(0, numbers.size + 1) };
}

function countPairs(starts: Int32Array): number {
  let pairs = 0;
  for (let group = 1; group < starts.length; group++) {
    const size = starts[group] - starts[group - 1];
    pairs += (size * (size - 1)) / 2;
  }
  return pairs;
}

function toScores(right: number, together: number, wanted: number): Scores {
  const f1 = wanted > 0 ? (2 * right) / (together + wanted) : NaN;
  return { precision: right / together, recall: right / wanted, f1 };
}
