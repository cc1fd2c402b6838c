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
  weights,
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

/** Weights are whole numbers, of which this many make a row's norm. */
export const UNIT = 32768.0;

/**
 * For each entry of a row, writes its size beside the norm, rounded up, into `weights`; and into `tails` the share of
 * the squares that lies in it and the entries after it.
 */
export function weigh(item: i32): void {
  const start = starts[item];
  const first = firstShared[item];
  const total = max(squares[item], f64.MIN_NORMAL_VALUE);
  const scale = UNIT / sqrt(total);
  let sum = 0.0;
  for (let at = starts[item + 1] - 1; at >= first; at--) {
    sum += valueAt(at) * valueAt(at);
    tails[at - start] = sum / total;
    weights[at - start] = i32(abs(valueAt(at)) * scale) + 1;
  }
}
