export { type BitRows, packBytes, packHex } from "./bit-rows.js";
export { sumOfSquaredDifferences } from "./differences.js";
export { bindSets, bindUnitRows } from "./overlap.js";
export { areSparse, bindSparse, type SparseGeometry, type SparseRow } from "./sparse-rows.js";
