export { type BitRows, packBytes, packHex } from "./bit-rows.js";
export { bindSets, bindUnitRows } from "./overlap.js";
export { bindSetTable, type TableGeometry } from "./set-table.js";
export { areSparse, type SparseGeometry, type SparseRow } from "./sparse-rows.js";
