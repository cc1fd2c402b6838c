export { narrowInteger, narrowIntegers, sliceColumn, toHex } from "./columns.js";
export { toDecimal } from "./decimal.js";
export { findPandasRange, withPandasIndex } from "./pandas-index.js";
export { toClock, toDate, toDuration } from "./times.js";
