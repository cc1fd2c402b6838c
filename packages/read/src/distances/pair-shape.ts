import { areDistinct, columnOf, hasFractions } from "../table/column-type.js";
import type { Table } from "../table/table.js";
import { countShared, type PairColumns, selfValues } from "./pair-columns.js";
import { topOnDiagonal } from "./similarity.js";
import { agree } from "./triangle.js";

/** Whether the numbers in a column could be the names of items. */
export function canBeItems({ sample }: Table, column: number): boolean {
  return !hasFractions(sample, column) && !sample.some((row) => row.number(column) < 0);
}

/** Whether no pair comes twice in one direction. */
export function arePairsDistinct({ sample }: Table, { from, to }: PairColumns): boolean {
  return areDistinct(sample.map((row) => `${row.text(from)}\n${row.text(to)}`));
}

/** Whether the rows are a matrix in long form: symmetric about a diagonal of 0 or of a top, or just one triangle of it. */
export function isAllPairs(table: Table, { from, to, values: [value] }: PairColumns): boolean {
  const { sample } = table;
  const listed = new Map(sample.map((row) => [`${row.text(from)}\n${row.text(to)}`, row.number(value)]));
  const mirrored = sample.filter(
    (row) => row.text(from) !== row.text(to) && listed.has(`${row.text(to)}\n${row.text(from)}`),
  );
  const selves = selfValues(table, from, to, value);
  const items = new Set([...columnOf(sample, from), ...columnOf(sample, to)]).size;
  const others = sample.length - selves.length - mirrored.length / 2;
  if (items < 3 || others < 3) return false;
  const isTop = topOnDiagonal(selves) !== undefined;
  const isSymmetric = mirrored.every((row) =>
    agree(row.number(value), listed.get(`${row.text(to)}\n${row.text(from)}`) as number),
  );
  if (!isTop && !(isSymmetric && selves.every((self) => self === 0))) return false;
  const isWhole = others === (items * (items - 1)) / 2 && (items > 3 || selves.length === items);
  const starts = new Set(columnOf(sample, from)).size;
  const isBegun =
    !table.isComplete &&
    selves.length > 0 &&
    selves.length >= Math.min(starts, new Set(columnOf(sample, to)).size) - 1 &&
    10 * starts <= sample.length;
  return isWhole || isBegun;
}

/**
 * Whether two columns of numbers are the ends of some edges. Measurements that share so many values are now and then
 * equal in one row, and lie close together; ids do neither.
 */
export function isLikeGraph(table: Table, { from, to, values: [value] }: PairColumns): boolean {
  const selves = selfValues(table, from, to, value);
  const [starts, ends] = [from, to].map((column) => new Set(table.sample.map((row) => row.number(column))));
  const shared = countShared(table, from, to);
  const isDiagonal =
    selves.length >= shared - 1 && (selves.every((self) => self === 0) || topOnDiagonal(selves));
  if (selves.length > 0 && !isDiagonal) return false;
  if (shared < 2 || 2 * shared < Math.min(starts.size, ends.size)) return false;
  const ids = [...new Set([...starts, ...ends])];
  const areScattered =
    Math.max(...ids) - Math.min(...ids) > 20 * ids.length && ids.some((id) => id % 5 !== 0);
  return areScattered || (shared >= 10 && table.sample.length >= 3 * Math.min(starts.size, ends.size));
}

/**
 * Whether the sample lists the neighbours of the first few items of many, so that the ends share few numbers. A table
 * of subjects and visits, or a lattice, begins likewise, but comes back to the same few numbers.
 */
export function isNeighbourList({ sample, isComplete }: Table, { from, to }: PairColumns): boolean {
  const [starts, ends] = [from, to].map((column) => sample.map((row) => row.number(column)));
  const items = new Set(starts).size;
  const [first, last] = [starts[0], starts[starts.length - 1]];
  const isInOrder = starts.every((start, row) => row === 0 || start >= starts[row - 1]);
  const areCounted = items >= 10 && 2 * items <= sample.length && last - first < 2 * items;
  const areSpread = 3 * new Set(ends).size > sample.length && Math.max(...ends) > last;
  return !isComplete && isInOrder && areCounted && areSpread;
}

/** Whether the sample holds only the first item's pairs, as it does when thousands are compared all against all. */
export function isFirstOfMany({ sample, isComplete }: Table, { from, to }: PairColumns): boolean {
  const sizes = [from, to].map((column) => new Set(columnOf(sample, column)).size);
  return !isComplete && Math.min(...sizes) <= 2 && Math.max(...sizes) > sample.length / 3;
}

/** Whether the ends are text of one pattern, as "run12.fna" and "run345.fna" are. */
export function areSpeltAlike({ sample }: Table, { from, to }: PairColumns): boolean {
  const patternOf = (text: string) => text.replace(/\d+/g, "0");
  return sample
    .slice(0, 20)
    .every((row) => /\p{L}/u.test(row.text(from)) && patternOf(row.text(from)) === patternOf(row.text(to)));
}
