const FIRST_BITS = 12;

/** Numbers tokens from 0, in the order in which they are first met. A token is a hash in two halves. */
export class Vocabulary {
  size = 0;
  #hashes = new Int32Array(2 ** FIRST_BITS);
  /** Open addressing, at most half full. A slot holds a token's number plus 1, below some bits of its hash. */
  #slots = new Int32Array(2 ** FIRST_BITS);

  /** The tokens so far, in order. */
  get hashes(): Int32Array {
    return this.#hashes.subarray(0, 2 * this.size);
  }

  /** Writes the number of each token into `numbers`. */
  number(tokens: Int32Array, numbers: Int32Array): void {
    while (2 * this.size + tokens.length >= this.#slots.length) this.#grow();
    const [hashes, slots, mask] = [this.#hashes, this.#slots, this.#slots.length - 1];
    let { size } = this;
    for (let at = 0, token = size; at < numbers.length; at++) {
      const low = tokens[2 * at];
      const high = tokens[2 * at + 1];
      // Text that was seen before goes on as it did then, which spares a leap into a table far larger than the cache.
      token++;
      if (token >= size || hashes[2 * token] !== low || hashes[2 * token + 1] !== high) {
        for (let slot = low & mask; ; slot = (slot + 1) & mask) {
          const entry = slots[slot];
          if (entry === 0) {
            token = size++;
            slots[slot] = size | (high & ~mask);
            hashes[2 * token] = low;
            hashes[2 * token + 1] = high;
            break;
          }
          token = (entry & mask) - 1;
          if (((entry ^ high) & ~mask) === 0 && hashes[2 * token] === low && hashes[2 * token + 1] === high)
            break;
        }
      }
      numbers[at] = token;
    }
    this.size = size;
  }

  #grow(): void {
    const length = 2 * this.#slots.length;
    const [hashes, slots, mask] = [new Int32Array(length), new Int32Array(length), length - 1];
    hashes.set(this.hashes);
    for (let token = 0; token < this.size; token++) {
      let slot = hashes[2 * token] & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = (token + 1) | (hashes[2 * token + 1] & ~mask);
    }
    [this.#hashes, this.#slots] = [hashes, slots];
  }
}
