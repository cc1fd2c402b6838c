import { type Generate, tabulate } from "./cells.js";

// Row e of these is an edge from item e + 1: the earlier item at its other end, and its height.

/** Each item hangs from a random earlier one, at a random height. */
export const bushy: Generate = (shape, { below, uniform }) =>
  tabulate(Float64Array, shape, (row) => (column) => (column === 0 ? below(row + 1) : uniform()));

/** Each item hangs from the one before it by a longer edge, so the dendrogram is as deep as it can be. */
export const chain: Generate = (shape, { uniform }) =>
  tabulate(Float64Array, shape, (row) => (column) => (column === 0 ? row : (row + uniform()) / shape.rows));
