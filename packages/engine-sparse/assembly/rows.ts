import {
  columns,
  firstShared,
  holders,
  JACCARD,
  measure,
  rarityStarts,
  spareKeys,
  spareLoads,
  squares,
  starts,
  tails,
  values,
  weights,
} from "./layout";

/** Four classes for each doubling of the rows that hold a column, from 0 for one row to 63. */
function rarityOf(column: i32): i32 {
  return (reinterpret<i32>(f32(holders[column])) >> 21) - 4 * 127;
}

/** Orders the columns, rarest first. */
export function rankOf(column: i32): u64 {
  return (u64(rarityOf(column)) << 32) | u64(column);
}

export function valueAt(at: i32): f64 {
  return measure === JACCARD ? 1 : values[at];
}

/** Puts a row's entries in the order of their ranks. Its columns rise, so it is enough to deal them into classes. */
export function rankRow(item: i32): void {
  const start = starts[item];
  const count = starts[item + 1] - start;
  memory.fill(rarityStarts.at(0), 0, 4 * 64);
  for (let slot = 0; slot < count; slot++) {
    spareKeys[slot] = rankOf(columns[start + slot]);
    if (measure !== JACCARD) spareLoads[slot] = reinterpret<u64>(values[start + slot]);
    rarityStarts[i32(spareKeys[slot] >> 32)] += 1;
  }
  firstShared[item] = start + rarityStarts[0];
  for (let rarity = 0, at = start; at < start + count; rarity++) {
    at += rarityStarts[rarity];
    rarityStarts[rarity] = at - rarityStarts[rarity];
  }
  for (let slot = 0; slot < count; slot++) {
    const rarity = i32(spareKeys[slot] >> 32);
    const at = rarityStarts[rarity];
    rarityStarts[rarity] = at + 1;
    columns[at] = i32(spareKeys[slot]);
    if (measure !== JACCARD) values[at] = reinterpret<f64>(spareLoads[slot]);
  }
  let sum = 0.0;
  for (let at = start + count - 1; at >= start && measure !== JACCARD; at--) sum += values[at] * values[at];
  squares[item] = measure === JACCARD ? count : sum;
}

/** Weights are whole numbers, of which this many make a row's norm. */
export const UNIT = 32768.0;

/**
 * For each entry of a row, writes its size beside the norm, rounded up, into `weights`; and into `tails` the share of
 * the squares that lies in it and the entries after it. Returns where those shares fall below `cut`, and may stop there.
 */
export function weigh(item: i32, cut: f64): i32 {
  const start = starts[item];
  const end = starts[item + 1];
  const total = max(squares[item], f64.MIN_NORMAL_VALUE);
  const scale = UNIT / sqrt(total);
  let at = firstShared[item];
  if (measure !== JACCARD) {
    for (let last = end - 1, sum = 0.0; last >= at; last--) {
      sum += values[last] * values[last];
      tails[last - start] = sum / total;
    }
  }
  for (; at < end; at++) {
    if (measure === JACCARD) tails[at - start] = f64(end - at) / total;
    if (tails[at - start] < cut) break;
    weights[at - start] = i32(abs(valueAt(at)) * scale) + 1;
  }
  return at;
}
