import type { Dendrogram } from "../dendrogram/dendrogram.js";

/**
 * A typical member of each cluster, found without the items: the one with the least total distance to the others
 * along the spanning tree. Whatever the edges' lengths, that is the member whose removal leaves the smallest
 * largest piece. Of two such, the first in the input. A cluster that the tree does not connect goes by its largest part.
 */
export function typicalMembers({ size, order, attachedTo }: Dendrogram, clusters: Int32Array): Int32Array {
  const hangsWithin = (position: number) =>
    position > 0 && clusters[attachedTo[position]] === clusters[order[position]];
  // By item: the members that hang from it, itself included, and the most that do so through one edge.
  const below = new Int32Array(size).fill(1);
  const heaviest = new Int32Array(size);
  for (let position = size - 1; position > 0; position--) {
    if (!hangsWithin(position)) continue;
    const [anchor, weight] = [attachedTo[position], below[order[position]]];
    below[anchor] += weight;
    heaviest[anchor] = Math.max(heaviest[anchor], weight);
  }
  const partSizes = new Int32Array(size);
  for (let position = 0; position < size; position++) {
    const item = order[position];
    partSizes[item] = hangsWithin(position) ? partSizes[attachedTo[position]] : below[item];
  }

  const count = clusters.reduce((most, cluster) => Math.max(most, cluster + 1), 0);
  const typical = new Int32Array(count).fill(-1);
  for (let item = 0; item < size; item++) {
    const cluster = clusters[item];
    const isCentral = 2 * Math.max(heaviest[item], partSizes[item] - below[item]) <= partSizes[item];
    if (cluster < 0 || !isCentral) continue;
    if (typical[cluster] < 0 || partSizes[item] > partSizes[typical[cluster]]) typical[cluster] = item;
  }
  return typical;
}
