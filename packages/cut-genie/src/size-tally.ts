/** The sizes of the clusters as they merge, with their Gini index in logarithmic time. */
export class SizeTally {
  /** How many clusters have each size. */
  readonly counts: Int32Array;
  /** Fenwick trees over the sizes: of the number of clusters, and of their items. */
  readonly #clusterSums: Int32Array;
  readonly #itemSums: Int32Array;
  #clusters = 0;
  #items = 0;
  /** Σ|cᵢ − cⱼ| over pairs. It is a whole number below n² / 4, so it is exact for up to 189 million items. */
  #spread = 0;

  /** Starts with every item alone. */
  constructor(size: number) {
    [this.counts, this.#clusterSums, this.#itemSums] = [0, 1, 2].map(() => new Int32Array(size + 1));
    this.#add(1, size);
  }

  get gini(): number {
    return this.#spread / ((this.#clusters - 1) * this.#items);
  }

  merge(a: number, b: number): void {
    this.#add(a, -1);
    this.#add(b, -1);
    this.#add(a + b, 1);
  }

  #add(size: number, count: number): void {
    let clustersBelow = 0;
    let itemsBelow = 0;
    for (let at = size; at > 0; at -= at & -at) {
      clustersBelow += this.#clusterSums[at];
      itemsBelow += this.#itemSums[at];
    }
    const shortfall = size * clustersBelow - itemsBelow;
    const excess = this.#items - itemsBelow - size * (this.#clusters - clustersBelow);
    this.#spread += count * (shortfall + excess);

    for (let at = size; at < this.counts.length; at += at & -at) {
      this.#clusterSums[at] += count;
      this.#itemSums[at] += count * size;
    }
    this.counts[size] += count;
    this.#clusters += count;
    this.#items += count * size;
  }
}
