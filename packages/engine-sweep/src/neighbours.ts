import type { NeighbourQuery } from "@primlink/core";
import { chainCopies } from "./duplicates.js";
import { Nearest } from "./nearest.js";
import type { Run } from "./run.js";
import type { Subject } from "./subject.js";
import { countPairs } from "./tiles.js";

interface Neighbour {
  readonly item: number;
  readonly gap: number;
}

/** Each query's neighbours of the wanted ranks, row after row. */
export async function answer(
  run: Run,
  subject: Subject,
  { ranks: [first, last] }: NeighbourQuery,
): Promise<Int32Array> {
  const { size, firstQuery } = run.constants;
  const width = last - first + 1;
  const found = new Int32Array((size - firstQuery) * width).fill(-1);
  // Queries would meet the cells one after another, and not at random.
  if (firstQuery === 0) await subject.rows.divide?.(countPairs(run.constants, subject.distinct));
  const nearest = new Nearest(run, subject);
  await nearest.search(0.99);
  await nearest.finish(false);
  await listNeighbours(run, subject, (item, neighbours) => {
    for (let rank = first; rank <= Math.min(last, neighbours.length); rank++)
      found[(item - firstQuery) * width + rank - first] = neighbours[rank - 1].item;
  });
  return found;
}

/**
 * Hands over each query's nearest items, in order, by adding the copies to the nearest originals. An original comes
 * before its copies, so the nearest k items all stem from the nearest k originals.
 */
export function listNeighbours(
  run: Run,
  { distance }: Subject,
  take: (item: number, neighbours: readonly Neighbour[]) => void,
): Promise<void> {
  const { originals, nearEdges, from, to, highs } = run.arrays;
  const { size, firstQuery, ranks } = run.constants;
  const nextCopy = chainCopies(run);

  return run.each(size - firstQuery, Math.ceil(2048 / ranks), (query) => {
    const original = firstQuery + query;
    if (originals[original] !== original) return;
    const near: Neighbour[] = [];
    let hasCopies = false;
    const addWithCopies = (first: number, gap: number) => {
      hasCopies ||= nextCopy[first] >= 0;
      for (let item = first, count = 0; item >= 0 && count <= ranks; item = nextCopy[item], count++)
        near.push({ item, gap });
    };
    if (firstQuery === 0) addWithCopies(original, 0);
    for (let entry = query * ranks; entry < (query + 1) * ranks && nearEdges[entry] >= 0; entry++) {
      const edge = nearEdges[entry];
      if (near.length > ranks && highs[edge] > near[near.length - 1].gap) break;
      addWithCopies(from[edge] ^ to[edge] ^ original, highs[edge]);
    }
    // Where the rounding of the gaps made them equal, the heights decide.
    const byHeight = (a: number, b: number) =>
      originals[a] === originals[b] ? 0 : distance(original, a) - distance(original, b);
    if (hasCopies) near.sort((a, b) => a.gap - b.gap || byHeight(a.item, b.item) || a.item - b.item);
    const nearest = near.slice(0, ranks + 1);
    for (let item = original; item >= 0; item = nextCopy[item])
      take(
        item,
        nearest.filter((neighbour) => neighbour.item !== item),
      );
  });
}
