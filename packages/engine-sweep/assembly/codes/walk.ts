// The kernel for long rows of which each is much like the one before, as related genomes are in Prim's order. It keeps
// the count of the current row against every column, and mends those counts at the few places where the next differs.
//
// It sees only the lowest byte of each code, so it may miss a mismatch, but never adds one. Against a column's byte b,
// a row's byte a adds 1 − [b = a] to the count. If 0 is missing it adds 1 − [b = a] − [b = 0], or nothing if it is 0.
// So a count is a base, less some terms, each of which asks whether a place holds some byte.
import { Words, words } from "@primlink/threads/assembly/lanes";
import { Span } from "@primlink/threads/assembly/span";
import { noteUse, WALK } from "../filters";
import {
  byteTable,
  enteringTerms,
  hasMask,
  leavingTerms,
  places,
  planes,
  results,
  rowBytes,
  sketchWords,
} from "../layout";
import { PANEL, rowIn, wholePanelAt } from "../panels";
import { byteOf, GROUP, panelWithin, rateSheets, SHEET, screenSheet } from "./bytes";

/** The words that hold one place's bytes for a sheet. */
const ENTRY = SHEET / 4;
/** A row's terms take as long as to count it afresh where they are about this many for each of its words. */
const TERMS_PER_WORD = 2;
/** How many rows' worth of that it may fall behind, since the next family of rows begins with a leap. */
const PATIENCE = 12;

let base = 0;
let entering = 0;
let leaving = 0;

/** Sweeps rows from `top` on while that pays, and returns the first that it has left. */
export function walk(top: i32, bottom: i32, left: i32, right: i32): i32 {
  const width = (right - left + SHEET - 1) & -SHEET;
  rateSheets(top, bottom, left, right);
  for (let index = 0; index < width; index += GROUP) tabulate(index, left, right);
  memory.fill(results.at(0), 0, width * sizeof<i32>());
  base = 0;
  const allowance = (TERMS_PER_WORD * places * planes) / 32;
  let row = top;
  for (let credit = PATIENCE * allowance; row < bottom && credit > 0; row++) {
    listTerms(rowIn(row), rowIn(max(row - 1, top)), row === top);
    credit += allowance / 2 - entering - leaving;
    for (let index = 0; index < width; index += SHEET) {
      const sheet = byteTable.row(index / SHEET, places * ENTRY);
      addTerms(enteringTerms, entering, true, sheet, results.from(index));
      addTerms(leavingTerms, leaving, false, sheet, results.from(index));
      screenSheet(row, left + index, left, right, results.from(index), base);
    }
  }
  if (row - top > 1) noteUse(WALK);
  return row;
}

/** Fills one vector of each place's entry, for the group of columns at an index. */
function tabulate(index: i32, left: i32, right: i32): void {
  const near = wholePanelAt(panelWithin(left + index, left, right));
  const far = wholePanelAt(panelWithin(left + index + PANEL, left, right));
  const table = byteTable.row(index / SHEET, places * ENTRY).from((index % SHEET) / 4);
  for (let place = 0, word = sketchWords; place < places; place += 32, word += planes + i32(hasMask)) {
    const square = table.row(place, ENTRY);
    for (let bit = 0; bit < 32; bit++) {
      const plane = bit & 7;
      const source = (bit < 16 ? near : far).row(word + plane, PANEL).from(bit & 8 ? words.LANES : 0);
      words.write(square.at(bit * ENTRY), plane < planes ? words.read(source.at(0)) : words.splat(0));
    }
    transpose(square);
  }
}

/** As in slice.ts, but for 32 vectors that are an entry apart. */
function transpose(square: Span<i32>): void {
  for (let side = 16; side > 0; side >>= 1) {
    const mask = words.splat(i32(u32.MAX_VALUE / u32((1 << side) + 1)));
    let word = 0;
    do {
      const low = words.read(square.at(word * ENTRY));
      const high = words.read(square.at((word + side) * ENTRY));
      const swapped = words.and(words.xor(words.shiftRight(low, side), high), mask);
      words.write(square.at(word * ENTRY), words.xor(low, words.shiftLeft(swapped, side)));
      words.write(square.at((word + side) * ENTRY), words.xor(high, swapped));
      word = (word + side + 1) & ~side;
    } while (word < 32);
  }
}

/** Lists the terms that a row has and the one before it lacks, and the other way round. */
function listTerms(row: Span<i32>, before: Span<i32>, isFirst: bool): void {
  const depth = min(planes, 8);
  entering = leaving = 0;
  for (let first = 0, word = sketchWords; first < places; first += 32, word += planes + i32(hasMask)) {
    let changed = isFirst ? -1 : 0;
    for (let plane = word; plane < word + depth; plane++) changed |= row[plane] ^ before[plane];
    for (; changed !== 0; changed &= changed - 1) {
      const bit = ctz(changed);
      let byte = 0;
      for (let plane = 0; plane < depth; plane++) byte |= ((row[word + plane] >>> bit) & 1) << plane;
      change(first + bit, isFirst ? -1 : rowBytes[first + bit], hasMask && byte === 0 ? -1 : byte);
    }
  }
}

/** A term is a place and a byte in one word. Here −1 stands for a byte that adds nothing. */
function change(place: i32, old: i32, next: i32): void {
  rowBytes[place] = next;
  if (old >= 0) leavingTerms[leaving++] = (place << 8) | old;
  if (next >= 0) enteringTerms[entering++] = (place << 8) | next;
  base += i32(next >= 0) - i32(old >= 0);
  if (!hasMask) return;
  if (old >= 0 && next < 0) leavingTerms[leaving++] = place << 8;
  if (old < 0 && next >= 0) enteringTerms[entering++] = place << 8;
}

/** Changes the counts of a sheet by some terms, as many at a time as a byte can count. */
function addTerms(terms: Span<i32>, count: i32, isEntering: bool, sheet: Span<i32>, counts: Span<i32>): void {
  const LANES = words.LANES;
  for (let at = 0; at < count; ) {
    const end = min(at + 255, count);
    let a = words.splat(0),
      b = a,
      c = a,
      d = a;
    do {
      const entry = sheet.row(terms[at] >> 8, ENTRY);
      const byte = words.readByteSplat(terms.at(at));
      a = words.countEqualBytes(a, byte, words.read(entry.at(0)));
      b = words.countEqualBytes(b, byte, words.read(entry.at(LANES)));
      c = words.countEqualBytes(c, byte, words.read(entry.at(2 * LANES)));
      d = words.countEqualBytes(d, byte, words.read(entry.at(3 * LANES)));
    } while (++at < end);
    widen(a, isEntering, counts);
    widen(b, isEntering, counts.from(GROUP));
    widen(c, isEntering, counts.from(2 * GROUP));
    widen(d, isEntering, counts.from(3 * GROUP));
  }
}

function widen(bytes: Words, isEntering: bool, counts: Span<i32>): void {
  for (let byte = 0; byte < 4; byte++) {
    const address = counts.at(byte * words.LANES);
    const own = byteOf(bytes, byte);
    words.write(
      address,
      isEntering ? words.sub(words.read(address), own) : words.add(words.read(address), own),
    );
  }
}
