/** Seeded rows of whole numbers from 1 to 1000. */
export function makeRows(rows, columns, seed = 1) {
  let state = seed;
  const draw = () => {
    state = (state * 48_271) % (2 ** 31 - 1);
    return 1 + (state % 1000);
  };
  return { data: new Float64Array(rows * columns).map(draw), rows, columns };
}
