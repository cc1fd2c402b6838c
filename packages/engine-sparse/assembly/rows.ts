import {
  columns,
  firstShared,
  holders,
  JACCARD,
  measure,
  rowsPerCall,
  size,
  sortKeys,
  sortLoads,
  squares,
  starts,
  tails,
  values,
} from "./layout";
import { sortPairs } from "./sort";

/** Orders the columns, rarest first. */
export function rankOf(column: i32): u64 {
  return (u64(holders[column]) << 32) | u64(column);
}

export function valueAt(at: i32): f64 {
  return measure === JACCARD ? 1 : values[at];
}

/** Puts the entries of some rows in the order of their ranks. */
export function rankRows(call: i32): void {
  for (let item = call * rowsPerCall; item < min((call + 1) * rowsPerCall, size); item++) {
    const start = starts[item];
    const count = starts[item + 1] - start;
    let unshared = 0;
    for (let slot = 0; slot < count; slot++) {
      sortKeys[slot] = rankOf(columns[start + slot]);
      sortLoads[slot] = reinterpret<u64>(valueAt(start + slot));
      unshared += i32(sortKeys[slot] >> 32 === 1);
    }
    sortPairs(sortKeys, sortLoads, count);
    let sum = 0.0;
    for (let slot = count - 1; slot >= 0; slot--) {
      const value = reinterpret<f64>(sortLoads[slot]);
      columns[start + slot] = i32(sortKeys[slot]);
      if (measure !== JACCARD) values[start + slot] = value;
      sum += value * value;
    }
    firstShared[item] = start + unshared;
    squares[item] = sum;
  }
}

/** Fills `tails` with the share of a row's sum of squares that lies in each entry and those after it. */
export function weighTails(item: i32): void {
  const start = starts[item];
  const total = max(squares[item], f64.MIN_NORMAL_VALUE);
  let sum = 0.0;
  for (let at = starts[item + 1] - 1; at >= firstShared[item]; at--) {
    sum += valueAt(at) * valueAt(at);
    tails[at - start] = sum / total;
  }
}

/** Weights are whole numbers, of which this many make a row's norm. */
export const UNIT = 32768.0;

/** The size of an entry beside the norm of its row, rounded up. */
export function weightAt(item: i32, at: i32): i32 {
  return i32((UNIT * abs(valueAt(at))) / sqrt(max(squares[item], f64.MIN_NORMAL_VALUE))) + 1;
}
