// The kernel for plain bits, where the rows are many. WebAssembly counts bits slowly, so this looks them up instead:
// for every four bits of a row, and each of their 16 values, a table holds how many differ from those of each column.
import { Words, words } from "@primlink/threads/assembly/lanes";
import { Span } from "@primlink/threads/assembly/span";
import { BIT_TABLES, noteUse } from "../filters";
import { bitTable, results, rowWords } from "../layout";
import { PANEL, panelAt, rowIn } from "../panels";
import { byteOf, GROUP, panelWithin, rateSheets, SHEET, screenSheet } from "./bytes";

/** The words of an entry of the table, which has a byte for each column of a sheet. */
const ENTRY = SHEET / 4;
/** A byte can hold the count for this many words, but for 256, which becomes 0 and so is merely looked at again. */
const WORDS_PER_BYTE = 8;

export function sweepBits(top: i32, bottom: i32, left: i32, right: i32): void {
  noteUse(BIT_TABLES);
  rateSheets(top, bottom, left, right);
  for (let first = left; first < right; first += SHEET) {
    for (let group = 0; group < 4; group++)
      tabulate(first + group * GROUP, left, right, bitTable.from(group * words.LANES));
    for (let row = top; row < bottom; row++) {
      countRow(rowIn(row));
      screenSheet(row, first, left, right, results, 0);
    }
  }
}

/** Fills one vector of every entry, for a group of columns. */
function tabulate(first: i32, left: i32, right: i32, table: Span<i32>): void {
  const near = panelAt(panelWithin(first, left, right));
  const far = panelAt(panelWithin(first + PANEL, left, right));
  const ones = words.splat(0x01010101);
  for (let nibble = 0; nibble < 8 * rowWords; nibble++, table = table.from(16 * ENTRY)) {
    const word = (nibble >> 3) * PANEL;
    const shift = 4 * (nibble & 7);
    const bits = words.or(
      words.or(toByte(near.at(word), shift, 0), toByte(near.at(word + words.LANES), shift, 1)),
      words.or(toByte(far.at(word), shift, 2), toByte(far.at(word + words.LANES), shift, 3)),
    );
    let set = words.splat(0);
    for (let bit = 0; bit < 4; bit++) set = words.add(set, words.and(words.shiftRight(bits, bit), ones));
    words.write(table.at(0), set);
    // To set a bit of the row adds a difference where the column lacks it, and takes one away where it has it.
    for (let bit = 0; bit < 4; bit++) {
      const has = words.and(words.shiftRight(bits, bit), ones);
      const change = words.sub(ones, words.add(has, has));
      for (let value = 0; value < 1 << bit; value++)
        words.write(
          table.at((value + (1 << bit)) * ENTRY),
          words.add(words.read(table.at(value * ENTRY)), change),
        );
    }
  }
}

function toByte(address: usize, shift: i32, byte: i32): Words {
  return words.shiftLeft(words.and(words.shiftRight(words.read(address), shift), words.splat(15)), 8 * byte);
}

/** Leaves in `results` a row's count for each column of the table, or less. */
function countRow(row: Span<i32>): void {
  const LANES = words.LANES;
  let table = bitTable;
  let bytes = changetype<Span<u8>>(row);
  let earlier = words.splat(0);
  do {
    const end = min(bytes.at(4 * WORDS_PER_BYTE), row.at(rowWords));
    let a = words.splat(0),
      b = a,
      c = a,
      d = a;
    do {
      const bits = i32(bytes[0]);
      const low = table.row(bits & 15, ENTRY);
      const high = table.row(bits >> 4, ENTRY).from(16 * ENTRY);
      a = words.addBytes(a, words.add(words.read(low.at(0)), words.read(high.at(0))));
      b = words.addBytes(b, words.add(words.read(low.at(LANES)), words.read(high.at(LANES))));
      c = words.addBytes(c, words.add(words.read(low.at(2 * LANES)), words.read(high.at(2 * LANES))));
      d = words.addBytes(d, words.add(words.read(low.at(3 * LANES)), words.read(high.at(3 * LANES))));
      table = table.from(2 * 16 * ENTRY);
      bytes = bytes.from(1);
    } while (bytes.at(0) !== end);
    inline.always(widen(a, results, earlier));
    inline.always(widen(b, results.from(GROUP), earlier));
    inline.always(widen(c, results.from(2 * GROUP), earlier));
    inline.always(widen(d, results.from(3 * GROUP), earlier));
    earlier = words.splat(-1);
  } while (bytes.at(0) !== row.at(rowWords));
}

/** Adds bytes to as much of the counts as a mask keeps. */
function widen(bytes: Words, counts: Span<i32>, kept: Words): void {
  const LANES = words.LANES;
  words.write(counts.at(0), words.add(byteOf(bytes, 0), words.and(kept, words.read(counts.at(0)))));
  words.write(counts.at(LANES), words.add(byteOf(bytes, 1), words.and(kept, words.read(counts.at(LANES)))));
  words.write(
    counts.at(2 * LANES),
    words.add(byteOf(bytes, 2), words.and(kept, words.read(counts.at(2 * LANES)))),
  );
  words.write(
    counts.at(3 * LANES),
    words.add(byteOf(bytes, 3), words.and(kept, words.read(counts.at(3 * LANES)))),
  );
}
