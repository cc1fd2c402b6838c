/** A number for some pairs of items, in either order. A `Map` ends at 2²⁴ entries, and takes three times the memory. */
export class PairMap {
  #count = 0;
  /** A slot is 16 bytes, seen both ways: the lesser item, the greater, which is 0 in an empty slot, and the number. */
  #items = new Int32Array(4 * 64);
  #values = new Float64Array(this.#items.buffer);

  get(i: number, j: number): number | undefined {
    const slot = this.#find(Math.min(i, j), Math.max(i, j));
    return this.#items[4 * slot + 1] === 0 ? undefined : this.#values[2 * slot + 1];
  }

  set(i: number, j: number, value: number): void {
    if (6 * this.#count >= this.#items.length) this.#grow();
    const lesser = Math.min(i, j);
    const greater = Math.max(i, j);
    const slot = this.#find(lesser, greater);
    if (this.#items[4 * slot + 1] === 0) this.#count++;
    this.#items[4 * slot] = lesser;
    this.#items[4 * slot + 1] = greater;
    this.#values[2 * slot + 1] = value;
  }

  #find(lesser: number, greater: number): number {
    const items = this.#items;
    const slots = items.length / 4;
    // The top bits of the hash keep the slots in order as the map grows, so growing writes memory in a stream.
    const hash = Math.imul(Math.imul(lesser, 0x2c1b3c6d) ^ Math.imul(greater, 0x297a2d39), 0x9e3779b1);
    for (let slot = hash >>> (Math.clz32(slots) + 1); ; slot = (slot + 1) & (slots - 1)) {
      const found = items[4 * slot + 1];
      if (found === 0 || (found === greater && items[4 * slot] === lesser)) return slot;
    }
  }

  #grow(): void {
    const [items, values] = [this.#items, this.#values];
    this.#items = new Int32Array(2 * items.length);
    this.#values = new Float64Array(this.#items.buffer);
    this.#count = 0;
    for (let slot = 0; 4 * slot < items.length; slot++) {
      if (items[4 * slot + 1] !== 0) this.set(items[4 * slot], items[4 * slot + 1], values[2 * slot + 1]);
    }
  }
}
