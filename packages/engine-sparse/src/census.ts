import type { SparseGeometry } from "@primlink/compact-rows";
import { PrimlinkError, type RunContext } from "@primlink/core";

type Rows = SparseGeometry["rows"];

/** What must be known of some rows before there is room for them. */
export interface Census {
  /** The same rows, with no great stretch of unused columns. */
  readonly rows: Rows;
  readonly width: number;
  /** How many rows hold each column, up to 65,535. */
  readonly holders: Uint16Array;
  readonly entries: number;
  /** The entries whose column is in another row too. */
  readonly sharedEntries: number;
  readonly longest: number;
}

/** Within this factor of 1, neither a square of a value nor one of a difference can overflow or underflow. */
const WIDEST_RANGE = 1e100;

export async function takeCensus(
  { measure, rows: given }: SparseGeometry,
  context: RunContext,
): Promise<Census> {
  let [entries, longest, width] = [0, 0, 0];
  for (const { indices, values = [] } of given) {
    entries += indices.length;
    longest = Math.max(longest, indices.length);
    if (indices.length > 0) width = Math.max(width, indices[indices.length - 1] + 1);
    if (measure === "euclidean") checkRange(values);
  }
  let rows = given;
  if (width > 2 * entries) [rows, width] = renumber(given, entries);
  const holders = new Uint16Array(width);
  let sharedEntries = entries;
  await inSteps(rows.length, context, (item) => {
    sharedEntries -= tallyHolders(rows[item].indices, holders);
  });
  return { rows, width, holders, entries, sharedEntries, longest };
}

/** Does something for each row, and lets the event loop turn in between. */
export async function inSteps(size: number, { checkpoint }: RunContext, step: (item: number) => void) {
  for (let item = 0; item < size; item++) {
    step(item);
    const pause = item % 256 === 0 && checkpoint(0);
    if (pause) await pause;
  }
}

/** Returns by how many the columns with only one holder have risen. */
function tallyHolders(indices: ArrayLike<number>, holders: Uint16Array): number {
  let lone = 0;
  for (let at = 0; at < indices.length; at++) {
    const count = holders[indices[at]];
    holders[indices[at]] = count + +(count < 0xffff);
    lone += +(count === 0) - +(count === 1);
  }
  return lone;
}

function renumber(rows: Rows, entries: number): [Rows, number] {
  const all = new Float64Array(entries);
  let end = 0;
  for (const { indices } of rows) {
    all.set(indices, end);
    end += indices.length;
  }
  const used = all.sort().filter((index, at) => index !== all[at - 1]);
  const numberOf = (index: number) => {
    let [low, high] = [0, used.length - 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (used[middle] < index) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return [
    rows.map(({ indices, values }) => ({ indices: Array.from(indices, numberOf), values })),
    used.length,
  ];
}

function checkRange(values: ArrayLike<number>): void {
  for (let at = 0; at < values.length; at++) {
    const size = Math.abs(values[at]);
    if (size === 0 || (size < WIDEST_RANGE && size > 1 / WIDEST_RANGE)) continue;
    const message = `The sparse engine takes sizes from 1e-100 to 1e100, not ${values[at]}. Rescale the values.`;
    throw new PrimlinkError("CANNOT_RUN", message);
  }
}
