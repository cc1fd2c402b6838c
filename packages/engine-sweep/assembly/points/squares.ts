// Squares of distances on the grid of grid.ts, looked up and not multiplied, so that one addition serves 16 columns.
//
// Rows stand in runs of 4 cells, so a coordinate has 64 values. For each axis and each value, a table holds the square
// of the difference from each column, shifted down. A pair's entries are added in a byte that stops at 255. So for two
// points that are u apart on the grid, the sum is at most u² / 2^shift.
import { Span } from "@primlink/threads/assembly/span";
import {
  axisCells,
  dimensions,
  openRows,
  openSums,
  rowCells,
  rowSums,
  rowWords,
  squareTable,
} from "../layout";

/** The columns of a table. */
export const SHEET = 64;
export const RUN: i16 = 4;
const AXIS_BYTES = (256 / i32(RUN)) * SHEET;

/** Fills the table for some columns. The last of them fills out the sheet. */
export function tabulate(cells: Span<u8>, count: i32, shift: i32): void {
  const growth = i16x8.splat(2 * RUN * RUN);
  for (let axis = 0; axis < dimensions; axis++) {
    for (let lane = 0; lane < SHEET; lane++)
      axisCells[lane] = cells.row(min(lane, count - 1), 2 * rowWords)[axis];
    for (let lane = 0; lane < SHEET; lane += 16) {
      // With t = 4·value + 2 − cell, the middles are t − ½ apart. The entry is t(t − 1), just below that squared.
      const nearT = i16x8.sub(i16x8.splat(RUN / 2), v128.load(axisCells.at(lane)));
      const farT = i16x8.sub(i16x8.splat(RUN / 2), v128.load(axisCells.at(lane + 8)));
      let near = i16x8.sub(i16x8.mul(nearT, nearT), nearT);
      let far = i16x8.sub(i16x8.mul(farT, farT), farT);
      let nearStep = i16x8.add(i16x8.mul(nearT, i16x8.splat(2 * RUN)), i16x8.splat(RUN * (RUN - 1)));
      let farStep = i16x8.add(i16x8.mul(farT, i16x8.splat(2 * RUN)), i16x8.splat(RUN * (RUN - 1)));
      let entry = squareTable.at(axis * AXIS_BYTES + lane);
      const end = entry + AXIS_BYTES;
      do {
        v128.store(entry, i8x16.narrow_i16x8_u(i16x8.shr_u(near, shift), i16x8.shr_u(far, shift)));
        near = i16x8.add(near, nearStep);
        far = i16x8.add(far, farStep);
        nearStep = i16x8.add(nearStep, growth);
        farStep = i16x8.add(farStep, growth);
        entry += SHEET;
      } while (entry !== end);
    }
  }
}

/** Lists, with their sums, the rows that have one below their own entry of `rowSums` or some other sum. Counts them. */
export function addUp(rows: i32, mostForColumns: i32): i32 {
  const end = squareTable.at(dimensions * AXIS_BYTES);
  const forColumns = i8x16.splat(i8(mostForColumns));
  let open = 0;
  let row = 0;
  do {
    let cells = rowCells.row(row, 2 * rowWords).at(0);
    let table = squareTable.at(0);
    let a = i8x16.splat(0),
      b = a,
      c = a,
      d = a;
    do {
      const x = table + usize(load<u8>(cells)) * (SHEET / RUN);
      const y = table + usize(load<u8>(cells, 1)) * (SHEET / RUN);
      a = i8x16.add_sat_u(a, i8x16.add_sat_u(v128.load(x), v128.load(y, AXIS_BYTES)));
      b = i8x16.add_sat_u(b, i8x16.add_sat_u(v128.load(x, 16), v128.load(y, AXIS_BYTES + 16)));
      c = i8x16.add_sat_u(c, i8x16.add_sat_u(v128.load(x, 32), v128.load(y, AXIS_BYTES + 32)));
      d = i8x16.add_sat_u(d, i8x16.add_sat_u(v128.load(x, 48), v128.load(y, AXIS_BYTES + 48)));
      cells += 2;
      table += 2 * AXIS_BYTES;
    } while (table !== end);
    const enough = i8x16.max_u(v128.load8_splat(rowSums.at(row)), forColumns);
    if (!v128.any_true(i8x16.sub_sat_u(enough, i8x16.min_u(i8x16.min_u(a, b), i8x16.min_u(c, d))))) continue;
    const sums = openSums.row(open, SHEET).at(0);
    v128.store(sums, a);
    v128.store(sums, b, 16);
    v128.store(sums, c, 32);
    v128.store(sums, d, 48);
    openRows[open++] = row;
  } while (++row < rows);
  return open;
}
