import { range, sort } from "d3-array";
import { type Generate, reorder, tabulate } from "./cells.js";
import { gaussian } from "./typical.js";

/** Gaussian, but one row in a thousand lies from a thousand to a billion times farther out. */
export const outliers: Generate = (shape, { normal, uniform }) =>
  tabulate(Float64Array, shape, (row) => {
    const reach = row % 1000 === 0 ? 10 ** (3 + 6 * uniform()) : 1;
    return () => reach * normal();
  });

/** Twenty Gaussian clusters, a million times farther apart than they are wide. */
export const islands: Generate = (shape, draw) => {
  const centres = gaussian({ rows: 20, columns: shape.columns }, draw);
  return tabulate(Float64Array, shape, () => {
    const first = draw.below(20) * shape.columns;
    return (column) => 1e6 * centres[first + column] + draw.normal();
  });
};

/** The first points of the smallest cubic lattice that has enough. Every edge of the tree is 1 long. */
export const lattice: Generate = (shape) => {
  const side = Math.max(2, Math.ceil(shape.rows ** (1 / shape.columns)));
  return tabulate(Float64Array, shape, (row) => (column) => Math.floor(row / side ** column) % side);
};

/** Gaussian, but each row appears about a hundred times. */
export const duplicates: Generate = (shape, draw) => {
  const distinct = Math.ceil(shape.rows / 100);
  const originals = gaussian({ rows: distinct, columns: shape.columns }, draw);
  return tabulate(Float64Array, shape, () => {
    const first = draw.below(distinct) * shape.columns;
    return (column) => originals[first + column];
  });
};

/** A single 1 in each row, so that all distinct rows are equally far apart. */
export const oneHot: Generate = (shape) =>
  tabulate(Float64Array, shape, (row) => (column) => Number(column === row % shape.columns));

/** One-hot rows with a trace of noise, so that all distances agree to about nine digits and none are equal. */
export const nearTies: Generate = (shape, draw) =>
  oneHot(shape, draw).map((cell) => cell + 1e-9 * draw.normal());

/** Gaussian, in the order of the first column. */
export const sorted: Generate = (shape, draw) => {
  const cells = gaussian(shape, draw);
  return reorder(
    cells,
    shape.columns,
    sort(range(shape.rows), (row) => cells[row * shape.columns]),
  );
};

/** Gaussian, with columns whose scales run from a millionth to a million. */
export const scales: Generate = (shape, { normal }) => {
  const units = range(shape.columns).map(
    (column) => 10 ** ((12 * column) / Math.max(1, shape.columns - 1) - 6),
  );
  return tabulate(Float64Array, shape, () => (column) => units[column] * normal());
};
