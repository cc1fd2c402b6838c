// Which counts of mismatches are wanted.
//
// Two sets that differ in x members are 2x / (|A| + |B| + x) apart. That is below a limit β just if
// x < (|A| + |B|) · β / (2 − β). So one test serves sets and codes: a count is wanted while it is below
// (sizeA + sizeB) · max(rateA, rateB), where codes have a size of ½ and their limit as the rate.
import { Floats, floats, Words, words } from "@primlink/threads/assembly/lanes";
import { Span } from "@primlink/threads/assembly/span";
import { lesser } from "../bits";
import { columnLimit, offer, pairLimit } from "../goal";
import {
  columnRates,
  columnSizes,
  hasMask,
  isSets,
  items,
  planes,
  rowWords,
  setSizes,
  sketchWords,
} from "../layout";
import { PANEL, rowIn } from "../panels";

/** The test rounds five times in 32-bit floats, each by at most 2^−24. */
const ROUNDING: f64 = 1 + 1.0 / 1048576;

export function rateColumns(left: i32, right: i32): void {
  for (let index = 0, width = (right - left + PANEL - 1) & -PANEL; index < width; index++) {
    const column = min(left + index, right - 1);
    columnSizes[index] = sizeOf(column);
    columnRates[index] = rateOf(columnLimit(left, column));
  }
}

/** A set's size is a little more, so that even two empty sets are wanted. */
export function sizeOf(slot: i32): f32 {
  return isSets ? f32(setSizes[items[slot]]) + 0.001 : 0.5;
}

/** Counts are whole, so their rate can lie halfway between two, which rejects a tie for all the rounding. */
export function rateOf(limit: f64): f32 {
  if (!isSets) return f32(ROUNDING * (ceil(limit) - 0.5));
  const beta = lesser(limit, 1);
  return limit === 0 ? 0 : f32((ROUNDING * beta) / (2 - beta) + 1e-20);
}

/** The counts below which a row's pairs are wanted, with a vector of the rated columns from an index on. */
export function countLimits(size: Floats, rate: Floats, index: i32): Floats {
  const sizes = floats.add(size, floats.read(columnSizes.at(index)));
  return floats.mul(sizes, floats.most(rate, floats.read(columnRates.at(index))));
}

/** Counts and offers the pair in two slots, unless a count that is at most its own rules it out. */
export function judgeAfresh(row: i32, column: i32, least: i32): void {
  const enough = isSets ? i32.MAX_VALUE : i32(lesser(ceil(pairLimit(row, column)), i32.MAX_VALUE));
  if (least >= enough) return;
  judge(row, column, countUpTo(enough, rowIn(row).from(sketchWords), rowIn(column).from(sketchWords)));
}

/** The mismatches of two rows' slices, or some number of them that is enough. */
function countUpTo(enough: i32, a: Span<i32>, b: Span<i32>): i32 {
  const end = a.at(rowWords - sketchWords);
  const depth = planes;
  const stride = depth + i32(hasMask);
  let differing = 0;
  do {
    const places = depth >= words.LANES ? differByVectors(a, b, depth) : differByWords(a, b, depth);
    differing += popcnt(stride > depth ? places & a[depth] & b[depth] : places);
    a = a.from(stride);
    b = b.from(stride);
  } while (differing < enough && a.at(0) !== end);
  return differing;
}

/** The places at which two slices differ. The last vector may overlap the one before. */
function differByVectors(a: Span<i32>, b: Span<i32>, depth: i32): i32 {
  const last = depth - words.LANES;
  let places = words.or(xorAt(a, b, 0), xorAt(a, b, last));
  for (let plane = words.LANES; plane < last; plane += words.LANES)
    places = words.or(places, xorAt(a, b, plane));
  return words.union(places);
}

function xorAt(a: Span<i32>, b: Span<i32>, plane: i32): Words {
  return words.xor(words.read(a.at(plane)), words.read(b.at(plane)));
}

function differByWords(a: Span<i32>, b: Span<i32>, depth: i32): i32 {
  let places = 0;
  for (let plane = 0; plane < depth; plane++) places |= a[plane] ^ b[plane];
  return places;
}

/** Offers the pair in two slots, with its exact gap. */
export function judge(row: i32, column: i32, differing: i32): void {
  const a = items[row];
  const b = items[column];
  const limit = pairLimit(row, column);
  const either = isSets && differing > 0 ? (f64(setSizes[a]) + f64(setSizes[b]) + f64(differing)) / 2 : 1;
  const gap = f64(differing) / either;
  if (gap < limit) offer(a, b, gap, gap, limit);
}
