// A tile's columns are copied into panels, two vectors wide, with one column to a lane. A word of a row, in
// every lane, then meets a word of each column at once, and no sum ever has to cross lanes.
import { words } from "@primlink/threads/assembly/lanes";
import { Span } from "@primlink/threads/assembly/span";
import { items, packedWords, panels, rows, rowWords, sketchWords, strip } from "./layout";

export const PANEL = 2 * words.LANES;
/** The rows that meet a panel at once. Their eight sums and the operands just fit the registers of x86-64. */
export const STRIP = 4;

/** The slots of the columns in the panels. */
let firstColumn = 0;
let endColumn = 0;

/** Copies the items of a range of slots; of those with a sketch, only that. The last item fills out the last panel. */
export function packPanels(start: i32, end: i32): void {
  firstColumn = start;
  endColumn = end;
  for (let column = start; column < end; column += PANEL)
    pack(column, 0, sketchWords > 0 ? sketchWords : rowWords);
}

/** The panel that begins with the column in a slot, with all its words. */
export function wholePanelAt(column: i32): Span<i32> {
  if (packedWords[column - firstColumn] < rowWords) {
    // To write too far would spoil the next panel.
    pack(column, sketchWords, rowWords - words.LANES);
    pack(column, rowWords - words.LANES, rowWords);
  }
  return panelAt(column);
}

function pack(column: i32, startWord: i32, endWord: i32): void {
  const panel = panelAt(column);
  packedWords[column - firstColumn] = endWord;
  if (PANEL >= STRIP) {
    for (let lane = 0; lane < PANEL; lane += STRIP)
      weave(column + lane, endColumn, startWord, endWord, panel.from(lane), PANEL);
  } else {
    for (let lane = 0; lane < PANEL; lane++) {
      const source = rowIn(min(column + lane, endColumn - 1));
      for (let word = startWord; word < endWord; word++) panel[word * PANEL + lane] = source[word];
    }
  }
}

/** Interleaves a range of the words of four rows in `strip`, so that a kernel needs one pointer for them. */
export function weaveStrip(first: i32, bottom: i32, startWord: i32, endWord: i32): void {
  weave(first, bottom, startWord, endWord, strip, STRIP);
}

/** It may write up to three words too far, where the next words or the padding will be. */
function weave(first: i32, end: i32, startWord: i32, endWord: i32, target: Span<i32>, width: i32): void {
  const row0 = rowIn(min(first, end - 1));
  const row1 = rowIn(min(first + 1, end - 1));
  const row2 = rowIn(min(first + 2, end - 1));
  const row3 = rowIn(min(first + 3, end - 1));
  const stride = width * sizeof<i32>();
  let word = startWord;
  do {
    const a = words.read(row0.at(word));
    const b = words.read(row1.at(word));
    const c = words.read(row2.at(word));
    words.weave(target.at(0) + word * stride, stride, a, b, c, words.read(row3.at(word)));
    word += words.LANES;
  } while (word < endWord);
}

/** The panel that begins with the column in a slot. */
export function panelAt(column: i32): Span<i32> {
  return panels.row(column - firstColumn, rowWords);
}

/** The words of the item in a slot. */
export function rowIn(slot: i32): Span<i32> {
  return rows.row(items[slot], rowWords);
}
