// Puts the pairs of a tile to the quick test of parts.ts, a strip of rows at a time, and judges those that fail it.
import { Span } from "@primlink/threads/assembly/span";
import { noteUse, POINT_SKETCHES } from "../filters";
import { hasTables, items, levels, openPanels, results, sketchWords, strip } from "../layout";
import { PANEL, panelAt, STRIP, weaveStrip, wholePanelAt } from "../panels";
import { dotWith, separation } from "./frame";
import { judge } from "./interval";
import { sweepByTables } from "./lookup";
import { columnTermsAt, isSketched, setColumns, setRows, setRowTerms } from "./parts";
import { findDoubtful, multiply } from "./products";
import { headEnd, integersOf } from "./quantise";
import { centreStrip, sketchHead } from "./sketch";

/** How many strips wait after a test at a lower level has not paid. */
const PATIENCE = 12;
/** The rows for which it pays to tabulate the columns. */
const ROWS_PER_TABLE = 256;
/** A pair that its sketch leaves in doubt costs this many words, and this many times the sketch's. */
const WORDS_PER_DOUBT = 400;
const LONE_SLOWNESS = 12;
/** Enough for a few thousand such pairs in a row. */
const MOST_SAVINGS: f64 = 4e6;

/** How many levels before the last the first test comes. It follows the data, and changes only the time taken. */
let lead = 0;
let wait = 0;
/** The time that sketches have saved of late, in words multiplied. */
let savings: f64 = 0;

export function sweepProducts(top: i32, bottom: i32, left: i32, right: i32): void {
  if (ASC_FEATURE_SIMD && hasTables && separation === 0 && bottom - top >= ROWS_PER_TABLE)
    left = sweepByTables(top, bottom, left, right);
  if (left === right) return;
  const rest = ASC_FEATURE_RELAXED_SIMD ? sweepSketches(top, bottom, left, right) : top;
  if (rest >= bottom) return;
  for (let column = left; column < right; column += PANEL) wholePanelAt(column);
  setColumns(left, right, false);
  for (let first = rest; first < bottom; first += STRIP)
    judgeStrip(first, bottom, left, right, testStrip(first, bottom, left, right));
}

/** Sweeps rows from `top` on by their sketches while that pays, and returns the first that it has left. */
function sweepSketches(top: i32, bottom: i32, left: i32, right: i32): i32 {
  const savedPerRow = f64(right - left) * f64(sketchWords);
  const lostPerDoubt = f64(WORDS_PER_DOUBT + LONE_SLOWNESS * sketchWords);
  let first = top;
  if (savings >= 0) setColumns(left, right, true);
  for (; first < bottom && savings >= 0; first += STRIP) {
    const doubtful = judgeStrip(first, bottom, left, right, testStrip(first, bottom, left, right));
    savings = min(savings + STRIP * savedPerRow - doubtful * lostPerDoubt, MOST_SAVINGS);
  }
  // Where sketches were too coarse they are tried again, for a small share of the time.
  if (first < bottom) savings += (savedPerRow * (bottom - first)) / 16;
  return first;
}

/** Tests ever longer heads, and returns how many panels are open after the last. */
function testStrip(first: i32, bottom: i32, left: i32, right: i32): i32 {
  setRows(first, bottom, left);
  const panels = (right - left + PANEL - 1) / PANEL;
  let open = panels;
  for (let at = 0; at < panels; at++) openPanels[at] = at * PANEL;
  for (let firstLevel = levels - lead, level = firstLevel, done = 0; level <= levels && open > 0; level++) {
    setRowTerms(first, bottom, level);
    open = extendHeads(first, bottom, panelAt(left), open, done, level, columnTermsAt(level, left, right));
    if (level === firstLevel && levels > 1) adaptLead(open, panels);
    done = level;
  }
  return open;
}

/** Takes the strip and the open panels from one level to a higher one, and returns how many stay open. */
function extendHeads(
  first: i32,
  bottom: i32,
  panels: Span<i32>,
  open: i32,
  done: i32,
  level: i32,
  terms: Span<f32>,
): i32 {
  if (level === 0) {
    // An empty head multiplies as a word of zeros does.
    for (let strand = 0; strand < STRIP; strand++) strip[strand] = 0;
    return multiply<i16>(panels, open, 0, 1, true, terms);
  }
  if (ASC_FEATURE_RELAXED_SIMD && isSketched) {
    weaveStrip(first, bottom, sketchHead(done), sketchHead(level));
    noteUse(POINT_SKETCHES);
    centreStrip(sketchHead(done), sketchHead(level));
    return multiply<i8>(panels, open, sketchHead(done), sketchHead(level), done === 0, terms);
  }
  weaveStrip(first, bottom, headEnd(done), headEnd(level));
  return multiply<i16>(panels, open, headEnd(done), headEnd(level), done === 0, terms);
}

/** Gives their intervals to the pairs of the open panels that fail the test. Returns how many those are. */
function judgeStrip(first: i32, bottom: i32, left: i32, right: i32, open: i32): i32 {
  let doubtful = 0;
  for (let at = 0; at < open; at++) {
    const index = openPanels[at];
    const terms = columnTermsAt(levels, left, right);
    for (let row = first; row < min(first + STRIP, bottom); row++) {
      const dots = results.from(STRIP * index + (row - first) * PANEL);
      for (let lanes = findDoubtful(row - first, index, terms); lanes !== 0; lanes &= lanes - 1) {
        const column = left + index + ctz(lanes);
        if (column >= right) break;
        judge(row, column, isSketched ? dotWith(items[row], integersOf(items[column])) : dots[ctz(lanes)]);
        doubtful++;
      }
    }
  }
  return doubtful;
}

/** A first test that closes few panels came too early, and one that closes most might have come sooner. */
function adaptLead(open: i32, panels: i32): void {
  if (4 * open > 3 * panels && lead > 0) {
    lead--;
    wait = PATIENCE;
  } else if (4 * open < panels && lead < levels && --wait < 0) {
    lead++;
    wait = 0;
  }
}
