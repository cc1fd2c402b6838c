const DIGIT_BITS = 11;

/** The splits from lowest to highest. Equal ones stay in Prim's order, so each comes after those below it. */
export function findMergeOrder(heights: Float64Array): Int32Array {
  // Heights are not negative, so their bits sort as they do; a radix sort is stable and takes linear time.
  const bits = new DataView(new ArrayBuffer(8 * heights.length));
  for (let position = 0; position < heights.length; position++) {
    bits.setFloat64(8 * position, heights[position] + 0); // −0 would sort last
  }
  let splits = new Int32Array(heights.length - 1).map((_, index) => index + 1);
  let spare = new Int32Array(splits.length);
  for (const wordOffset of [4, 0]) {
    let words = splits.map((split) => bits.getInt32(8 * split + wordOffset));
    let spareWords = new Int32Array(splits.length);
    for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
      const slots = firstSlots(words, shift);
      for (let index = 0; index < splits.length; index++) {
        const slot = slots[digit(words[index], shift)]++;
        spare[slot] = splits[index];
        spareWords[slot] = words[index];
      }
      [splits, spare, words, spareWords] = [spare, splits, spareWords, words];
    }
  }
  return splits;
}

function digit(word: number, shift: number): number {
  return (word >>> shift) & ((1 << DIGIT_BITS) - 1);
}

function firstSlots(words: Int32Array, shift: number): Int32Array {
  const slots = new Int32Array((1 << DIGIT_BITS) + 1);
  for (let index = 0; index < words.length; index++) slots[digit(words[index], shift) + 1]++;
  for (let value = 1; value < slots.length; value++) slots[value] += slots[value - 1];
  return slots;
}
