import { bisect, cumsum, range } from "d3-array";
import { type Generate, tabulate } from "./cells.js";

/** Independent standard normal values. */
export const gaussian: Generate = (shape, { normal }) => tabulate(Float64Array, shape, () => normal);

/** Gaussian points of three dimensions, mapped linearly into all the columns. */
export const flat: Generate = (shape, draw) => {
  const axes = gaussian({ rows: shape.columns, columns: 3 }, draw);
  return tabulate(Float64Array, shape, () => {
    const [x, y, z] = [draw.normal(), draw.normal(), draw.normal()];
    return (column) => x * axes[3 * column] + y * axes[3 * column + 1] + z * axes[3 * column + 2];
  });
};

/** Like text embeddings: 200 topics around one direction, sized by Zipf's law, and 5% near-duplicates. */
export const embeddings: Generate = (shape, draw) => {
  const { rows, columns } = shape;
  const direction = gaussian({ rows: 1, columns }, draw);
  const topics = range(200).map(() => direction.map((value) => value + draw.normal()));
  const shares = cumsum(topics, (_, rank) => 1 / (rank + 1));
  const cells = tabulate(Float32Array, shape, () => {
    const topic = topics[bisect(shares, draw.uniform() * shares[topics.length - 1])];
    return (column) => topic[column] + 0.8 * draw.normal();
  });
  for (let row = 0; row < rows; row++) {
    if (draw.uniform() >= 0.05) continue;
    const first = draw.below(rows) * columns;
    const copy = cells.subarray(first, first + columns).map((value) => value + 0.01 * draw.normal());
    cells.set(copy, row * columns);
  }
  return cells;
};

/** Like fingerprints, a byte per bit: about 20 copies of each original, with 5% of the bits flipped. */
export const bits: Generate = (shape, { uniform, below }) => {
  const originals = range(Math.ceil(shape.rows / 20)).map(() => range(shape.columns).map(() => below(2)));
  return tabulate(Uint8Array, shape, () => {
    const original = originals[below(originals.length)];
    return (column) => original[column] ^ Number(uniform() < 0.05);
  });
};

/** Like chemical fingerprints: about 20 copies of each original, which has 2% to 12% of its bits set, with 1% flipped. */
export const fingerprints: Generate = (shape, { uniform, below }) => {
  const originals = range(Math.ceil(shape.rows / 20)).map(() => {
    const share = 0.02 + 0.1 * uniform();
    return range(shape.columns).map(() => Number(uniform() < share));
  });
  return tabulate(Uint8Array, shape, () => {
    const original = originals[below(originals.length)];
    return (column) => original[column] ^ Number(uniform() < 0.01);
  });
};

/** The character codes of random words in the letters a to d. */
export const words: Generate = (shape, { below }) => tabulate(Uint8Array, shape, () => () => 97 + below(4));
