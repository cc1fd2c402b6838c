import type { Dendrogram } from "@primlink/core";
import type { Ledger } from "../history/history.js";

/** In place of a name: no old cluster is reached, or several are. */
const [NONE, SEVERAL] = [-1, -2];

/**
 * By cluster, the fresh items on the spanning tree's paths between members of different old clusters. An item is
 * fresh if it had no name or is a suspect. They come in the order of `byLabel`.
 */
export function findBridges(
  { size, order, attachedTo }: Dendrogram,
  clusters: Int32Array,
  { members, suspects }: Ledger,
  byLabel: Int32Array,
): Map<number, number[]> {
  const isSuspect = new Set(suspects);
  const isFresh = (item: number) => members[item] < 0 || isSuspect.has(item);
  const isLinked = (position: number) =>
    position > 0 && clusters[order[position]] === clusters[attachedTo[position]];

  // Linked fresh items form a chain, which may branch. It ends at the old items that it touches, and at the
  // suspects within it. For each fresh item, count the ends at or below it and note which names they have.
  const ends = new Int32Array(size);
  const branches = new Int32Array(size);
  const reached = new Int32Array(size).fill(NONE);
  const reach = (item: number, name: number, count: number) => {
    ends[item] += count;
    branches[item]++;
    reached[item] = reached[item] === NONE || reached[item] === name ? name : SEVERAL;
  };
  for (let position = size - 1; position >= 0; position--) {
    const [item, parent] = [order[position], attachedTo[position]];
    if (isFresh(item) && members[item] >= 0) reach(item, members[item], 1);
    if (!isLinked(position)) continue;
    if (!isFresh(parent)) {
      if (isFresh(item)) reach(item, members[parent], 1);
    } else if (!isFresh(item)) reach(parent, members[item], 1);
    else if (ends[item] > 0) reach(parent, reached[item], ends[item]);
  }

  // The top of a chain knows all its ends. An item lies between two if they are not all down one branch of it.
  const tops = new Int32Array(size);
  for (const [position, item] of order.entries()) {
    tops[item] = isLinked(position) && isFresh(attachedTo[position]) ? tops[attachedTo[position]] : item;
  }
  const bridges = new Map<number, number[]>();
  for (const item of byLabel) {
    if (ends[item] === 0 || reached[tops[item]] !== SEVERAL) continue;
    if (branches[item] === 1 && ends[item] === ends[tops[item]]) continue;
    if (!bridges.has(clusters[item])) bridges.set(clusters[item], []);
    bridges.get(clusters[item])?.push(item);
  }
  return bridges;
}
