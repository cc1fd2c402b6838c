export { narrowInteger, narrowIntegers, sliceColumn, toHex } from "./columns.js";
export { withPandasIndex } from "./pandas-index.js";
