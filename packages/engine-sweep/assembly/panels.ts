// A tile's columns are copied into panels, two vectors wide, with one column to a lane. A word of a row, in
// every lane, then meets a word of each column at once, and no sum ever has to cross lanes.
import { words } from "@primlink/threads/assembly/lanes";
import { Span } from "@primlink/threads/assembly/span";
import { items, panels, rows, rowWords } from "./layout";

export const PANEL = 2 * words.LANES;

/** The slot of the first column in the panels. */
export let firstColumn = 0;

/** Copies the items of a range of slots. The last panel is filled out with the last of them. */
export function packPanels(start: i32, end: i32): void {
  firstColumn = start;
  for (let column = start; column < end; column += PANEL) {
    for (let lane = 0; lane < PANEL; lane++) {
      const source = rowIn(min(column + lane, end - 1));
      const target = panelAt(column).from(lane);
      for (let word = 0; word < rowWords; word++) target[word * PANEL] = source[word];
    }
  }
}

/** The panel that begins with the column in a slot. */
export function panelAt(column: i32): Span<i32> {
  return panels.row(column - firstColumn, rowWords);
}

/** The words of the item in a slot. */
export function rowIn(slot: i32): Span<i32> {
  return rows.row(items[slot], rowWords);
}
