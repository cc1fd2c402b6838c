// The kernel that counts where bit-sliced codes differ (see slice.ts). Bits are codes with one slice.
import { Words, words } from "@primlink/threads/assembly/lanes";
import { boundBetween } from "./bounds";
import { propose } from "./candidates";
import { columnBounds, hasMask, items, planes, results, rowWords } from "./layout";
import { PANEL, panelAt, rowIn } from "./panels";

/** After this many words of differences the tallies are totalled, and a block that is past its bounds is left. */
const WORDS_PER_LOOK = 8;

export function sweepMismatches(top: i32, bottom: i32, left: i32, right: i32): void {
  for (let column = left; column < right + PANEL; column++) {
    columnBounds[column - left] = countBound(left, min(column, right - 1));
  }
  for (let row = top; row < bottom; row += 2) sweepTwoRows(row, min(row + 1, bottom - 1), left, right);
}

function countBound(earlier: i32, later: i32): i32 {
  return i32(min(boundBetween(earlier, later), f64(i32.MAX_VALUE)));
}

function sweepTwoRows(first: i32, second: i32, left: i32, right: i32): void {
  const LANES = words.LANES;
  const row0 = rowIn(first);
  const row1 = rowIn(second);
  const bound0 = words.splat(countBound(first, left));
  const bound1 = words.splat(countBound(second, left));
  const zero = words.splat(0);
  for (let column = left; column < right; column += PANEL) {
    const panel = panelAt(column);
    for (let pair = 0; pair < 2 * PANEL; pair += LANES) words.write(results.at(pair), zero);
    let open = -1;
    for (let word = 0; word < rowWords && open !== 0; ) {
      const end = min(word + WORDS_PER_LOOK * (planes + i32(hasMask)), rowWords);
      let tallyA0 = zero,
        tallyB0 = zero,
        tallyA1 = zero,
        tallyB1 = zero;
      while (word < end) {
        let a0 = zero,
          b0 = zero,
          a1 = zero,
          b1 = zero;
        for (const last = word + planes; word < last; word++) {
          const a = words.read(panel.at(word * PANEL));
          const b = words.read(panel.at(word * PANEL + LANES));
          const x0 = words.readSplat(row0.at(word));
          a0 = words.or(a0, words.xor(x0, a));
          b0 = words.or(b0, words.xor(x0, b));
          const x1 = words.readSplat(row1.at(word));
          a1 = words.or(a1, words.xor(x1, a));
          b1 = words.or(b1, words.xor(x1, b));
        }
        if (hasMask) {
          const a = words.read(panel.at(word * PANEL));
          const b = words.read(panel.at(word * PANEL + LANES));
          a0 = words.and(a0, words.and(a, words.readSplat(row0.at(word))));
          b0 = words.and(b0, words.and(b, words.readSplat(row0.at(word))));
          a1 = words.and(a1, words.and(a, words.readSplat(row1.at(word))));
          b1 = words.and(b1, words.and(b, words.readSplat(row1.at(word))));
          word++;
        }
        tallyA0 = words.add(tallyA0, words.tally(a0));
        tallyB0 = words.add(tallyB0, words.tally(b0));
        tallyA1 = words.add(tallyA1, words.tally(a1));
        tallyB1 = words.add(tallyB1, words.tally(b1));
      }
      const boundA = words.read(columnBounds.at(column - left));
      const boundB = words.read(columnBounds.at(column - left + LANES));
      open =
        total(tallyA0, 0, words.most(bound0, boundA)) | total(tallyB0, LANES, words.most(bound0, boundB));
      open |= total(tallyA1, PANEL, words.most(bound1, boundA));
      open |= total(tallyB1, PANEL + LANES, words.most(bound1, boundB));
    }
    for (; open !== 0; open &= open - 1) {
      const pair = ctz(open);
      const pairRow = first + pair / PANEL;
      const pairColumn = column + (pair % PANEL);
      const count = f64(results[pair]);
      if (pairRow <= second && pairColumn < right && count < boundBetween(pairRow, pairColumn)) {
        propose(items[pairRow], items[pairColumn], count, count);
      }
    }
  }
}

/** Adds a tally to the counts in `results`, and returns a bit, in the same place, for each still below its bound. */
function total(tally: Words, pair: i32, bounds: Words): i32 {
  const counts = words.add(words.read(results.at(pair)), words.total(tally));
  words.write(results.at(pair), counts);
  return words.below(counts, bounds) << pair;
}
