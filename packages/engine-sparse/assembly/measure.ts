import {
  COSINE,
  columns,
  firstShared,
  JACCARD,
  marks,
  measure,
  spread,
  squares,
  starts,
  values,
} from "./layout";
import { rankOf, valueAt } from "./rows";

/** A row that is this many times as long as the query is searched, not walked. */
const LOPSIDED = 64;
const MEMBERS_PER_CHECK = 16;
/** Below this share of the squares, a gap from the product has lost too many digits. */
const NEAR = 1.0 / 1024;

/** Spreads a row over the columns, so that measuring another takes one look for each of that one's entries. */
export function spreadRow(item: i32, isPresent: bool): void {
  for (let at = firstShared[item], end = starts[item + 1]; at < end; at++) {
    if (measure === JACCARD) marks[columns[at]] = u8(isPresent);
    else spread[columns[at]] = isPresent ? values[at] : 0;
  }
}

/** The gap from the item that is spread to another. If that is too wide for the least cosine, it may be overstated. */
export function gapBetween(item: i32, other: i32, least: f64): f64 {
  const isLopsided = countShared(other) / LOPSIDED > countShared(item);
  if (measure === JACCARD) {
    const members = f64(starts[item + 1] - starts[item] + starts[other + 1] - starts[other]);
    const shared = isLopsided ? seekProduct(item, other) : countMarked(other, (least * members) / 2);
    return members > 0 ? (members - 2 * shared) / (members - shared) : 1;
  }
  const product = isLopsided ? seekProduct(item, other) : gatherProduct(other);
  const both = squares[item] + squares[other];
  if (measure === COSINE) return 1 - product < NEAR ? sumOfDifferences(item, other) / 2 : min(1 - product, 2);
  const square = both - 2 * product;
  return sqrt(square < 16 * NEAR * both ? sumOfDifferences(item, other) : square);
}

/** How many of a row's columns any other row has. */
export function countShared(item: i32): i32 {
  return starts[item + 1] - firstShared[item];
}

/** Under the cosine a term is rounded as the metrics round it, so that the order of the sum changes no bit. */
function termOf(a: f64, b: f64): f64 {
  return measure === COSINE ? a * b + 3 - 3 : a * b;
}

/** Gives up once too few members are left. The commonest go first, since the rarest are what brought the row here. */
function countMarked(other: i32, needed: f64): f64 {
  const first = firstShared[other];
  let count = 0;
  for (let at = starts[other + 1]; at > first && f64(count + at - first) >= needed; ) {
    for (const stop = max(at - MEMBERS_PER_CHECK, first); at > stop; ) count += marks[columns[--at]];
  }
  return count;
}

function gatherProduct(other: i32): f64 {
  const end = starts[other + 1];
  let sum = 0.0;
  for (let at = firstShared[other]; at < end; at++) sum += termOf(spread[columns[at]], values[at]);
  return sum;
}

function seekProduct(item: i32, other: i32): f64 {
  let sum = 0.0;
  for (let at = firstShared[item], low = firstShared[other]; at < starts[item + 1]; at++) {
    const rank = rankOf(columns[at]);
    for (let high = starts[other + 1] - 1; low < high; ) {
      const middle = low + ((high - low) >> 1);
      if (rankOf(columns[middle]) < rank) low = middle + 1;
      else high = middle;
    }
    if (columns[low] === columns[at]) sum += termOf(valueAt(at), valueAt(low));
  }
  return sum;
}

function sumOfDifferences(item: i32, other: i32): f64 {
  const endA = starts[item + 1];
  const endB = starts[other + 1];
  let sum = 0.0;
  for (let a = starts[item], b = starts[other]; a < endA || b < endB; ) {
    const rankA = a < endA ? rankOf(columns[a]) : u64.MAX_VALUE;
    const rankB = b < endB ? rankOf(columns[b]) : u64.MAX_VALUE;
    const difference = (rankA > rankB ? 0 : values[a++]) - (rankA < rankB ? 0 : values[b++]);
    sum += difference * difference;
  }
  return sum;
}
