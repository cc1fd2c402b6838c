import { range } from "d3-array";
import { isPrinting } from "../theme.js";

/** How many columns fit across the paper, besides the one that names each row. */
const ACROSS = 7;

/**
 * A table's columns in sets: one on a screen, which scrolls, and on paper as many as it takes to lose none. The first
 * set has the room of some columns taken.
 */
export function inSheets<Column>(columns: readonly Column[], taken: number): (readonly Column[])[] {
  if (!isPrinting.value) return [columns];
  return range(-taken, columns.length, ACROSS).map((start) =>
    columns.slice(Math.max(start, 0), start + ACROSS),
  );
}
