const FIRST_LENGTH = 2 ** 12;
const MOST_LOAD = 0.75;
/** The slots of this many tokens are fetched together, since memory serves several as fast as one. */
const AHEAD = 6;

/** Numbers tokens from 0, in the order in which they are first met. A token is a hash in two halves. */
export class Vocabulary {
  size = 0;
  #hashes = new Int32Array(FIRST_LENGTH);
  /** Open addressing. A slot holds a token's number plus 1, below some bits of its hash. */
  #slots = new Int32Array(FIRST_LENGTH);

  /** The tokens so far, in order. */
  get hashes(): Int32Array {
    return this.#hashes.subarray(0, 2 * this.size);
  }

  /** Writes the number of each token into `numbers`. */
  number(tokens: Int32Array, numbers: Int32Array): void {
    this.#reserve(this.size + numbers.length);
    const [hashes, slots, mask] = [this.#hashes, this.#slots, this.#slots.length - 1];
    for (let at = 0, token = this.size, fetched = 0; at < numbers.length; at++) {
      const low = tokens[2 * at];
      const high = tokens[2 * at + 1];
      // Text that was seen before goes on as it did then, which spares a leap into a table far larger than the cache.
      token++;
      if (token >= this.size || hashes[2 * token] !== low || hashes[2 * token + 1] !== high) {
        // The numbers ahead are only a place to put what is fetched.
        if (at >= fetched) {
          for (fetched = at; fetched < Math.min(at + AHEAD, numbers.length); fetched++)
            numbers[fetched] = slots[tokens[2 * fetched] & mask];
        }
        token = this.#find(low, high);
      }
      numbers[at] = token;
    }
  }

  #find(low: number, high: number): number {
    const hashes = this.#hashes;
    const slots = this.#slots;
    const mask = slots.length - 1;
    let slot = low & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      if (((slots[slot] ^ high) & ~mask) !== 0) continue;
      const token = (slots[slot] & mask) - 1;
      if (hashes[2 * token] === low && hashes[2 * token + 1] === high) return token;
    }
    hashes[2 * this.size] = low;
    hashes[2 * this.size + 1] = high;
    slots[slot] = ++this.size | (high & ~mask);
    return this.size - 1;
  }

  #reserve(count: number): void {
    if (2 * count > this.#hashes.length) {
      // What is not yet written costs no memory.
      const hashes = new Int32Array(Math.min(8 * count, 2 * count + 2 ** 27));
      hashes.set(this.hashes);
      this.#hashes = hashes;
    }
    if (count <= MOST_LOAD * this.#slots.length) return;
    const [hashes, size] = [this.#hashes, this.size];
    // A fresh page that is read before it is written is mapped twice.
    const slots = new Int32Array(2 ** Math.ceil(Math.log2((count < 2 ** 22 ? 8 : 2) * count))).fill(0);
    for (let token = 0, mask = slots.length - 1; token < size; token++) {
      let slot = hashes[2 * token] & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = (token + 1) | (hashes[2 * token + 1] & ~mask);
    }
    this.#slots = slots;
  }
}
