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
/** Below this share of the squares, a gap from the product has lost too many digits. */
const NEAR = 1.0 / 1024;

/** Spreads a row over the columns, so that measuring another takes one look for each of that one's entries. */
export function spreadRow(item: i32, isPresent: bool): void {
  for (let at = firstShared[item], end = starts[item + 1]; at < end; at++) {
    if (measure === JACCARD) marks[columns[at]] = u8(isPresent);
    else spread[columns[at]] = isPresent ? values[at] : 0;
  }
}

/** The gap from the item that is spread to another. */
export function gapBetween(item: i32, other: i32): f64 {
  const isLopsided = countShared(other) / LOPSIDED > countShared(item);
  const product = isLopsided ? seekProduct(item, other) : gatherProduct(other);
  const both = squares[item] + squares[other];
  if (measure === JACCARD) return both > 0 ? (both - 2 * product) / (both - product) : 1;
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

function gatherProduct(other: i32): f64 {
  const end = starts[other + 1];
  if (measure === JACCARD) {
    let count = 0;
    for (let at = firstShared[other]; at < end; at++) count += marks[columns[at]];
    return count;
  }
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
