/** Every pair of indices below `size`, once, the lesser first. */
export function* pairs(size: number): Generator<[number, number], void, undefined> {
  for (let j = 1; j < size; j++) for (let i = 0; i < j; i++) yield [i, j];
}
