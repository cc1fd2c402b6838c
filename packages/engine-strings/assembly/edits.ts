// Myers' bit vectors, in Hyyrö's form: the query is the rows of the table of edits, and each lane has a string of the
// batch as its columns. The table never falls along a diagonal, so the diagonal that ends in its corner gives both the
// distance and an early stop.
import { Words, words } from "@primlink/threads/assembly/lanes";
import { Span } from "@primlink/threads/assembly/span";
import { gather } from "./gather";
import { alphabet, batch, carries, edits, masks } from "./layout";
import { textOf } from "./pool";

/**
 * Writes the edits from the query to each string of the batch, or a number above `limit` where they are. Returns how
 * many steps that took. Bands grow fourfold, so near strings stay cheap under any limit.
 */
export function countEdits(rows: i32, columns: i32, limit: i32): i32 {
  if (rows <= 32) {
    const rises = inline.always(crossStrip(masks, 0, columns, columns - rows, false));
    words.write(edits.at(0), words.add(words.splat(abs(columns - rows)), rises));
    return columns;
  }
  let steps = 0;
  for (let band = abs(columns - rows) + 32; 2 * band <= limit; band *= 4) {
    steps += crossStrips(rows, columns, band);
    if (!words.below(words.splat(band), words.read(edits.at(0)))) return steps;
  }
  return steps + crossStrips(rows, columns, limit);
}

function crossStrips(rows: i32, columns: i32, limit: i32): i32 {
  const excess = columns - rows;
  // A path that strays further than this from the diagonals of its two ends costs more than the limit.
  const slack = (limit - abs(excess)) >> 1;
  let total = words.splat(abs(excess));
  let steps = 0;
  let ready = 0;
  for (let top = 0; top < rows && words.below(total, words.splat(limit + 1)); top += 32) {
    const first = max(top + min(excess, 0) - slack, 0);
    const end = min(top + 32 + max(excess, 0) + slack, columns);
    // Outside the band, the table is taken to rise at every step.
    for (; ready < end; ready++) words.write(carries.at(ready * words.LANES), words.splat(1));
    total = words.add(
      total,
      inline.always(crossStrip(masks.row(top >> 5, alphabet), first, end, top + excess, true)),
    );
    steps += end - first;
  }
  words.write(edits.at(0), total);
  return steps;
}

/**
 * How much the diagonal that enters a strip at column `corner` rises within it. A carry's low bit says that the row
 * above the strip rises at that column, and its high bit that it falls.
 */
function crossStrip(table: Span<u32>, first: i32, end: i32, corner: i32, hasCarries: bool): Words {
  const a = textOf(batch[0]);
  const b = textOf(batch[1]);
  const c = textOf(batch[2]);
  const d = textOf(batch[3]);
  const all = words.splat(-1);
  const one = words.splat(1);
  let risesDown = all;
  let fallsDown = words.splat(0);
  let rises = fallsDown;
  for (let column = first; column < end; column++) {
    let equal = inline.always(gather(table, a, b, c, d, column));
    const carry = hasCarries ? words.read(carries.at(column * words.LANES)) : one;
    if (hasCarries) equal = words.or(equal, words.shiftRight(carry, 31));
    const spread = words.xor(words.add(words.and(equal, risesDown), risesDown), risesDown);
    const level = words.or(spread, words.or(equal, fallsDown));
    let risesAcross = words.or(fallsDown, words.xor(words.or(level, risesDown), all));
    let fallsAcross = words.and(level, risesDown);
    if (hasCarries) {
      const out = words.or(words.shiftRight(risesAcross, 31), words.and(fallsAcross, words.splat(1 << 31)));
      words.write(carries.at(column * words.LANES), out);
    }
    risesAcross = words.or(words.add(risesAcross, risesAcross), hasCarries ? words.and(carry, one) : one);
    fallsAcross = words.add(fallsAcross, fallsAcross);
    if (hasCarries) fallsAcross = words.or(fallsAcross, words.shiftRight(carry, 31));
    risesDown = words.or(fallsAcross, words.xor(words.or(level, risesAcross), all));
    fallsDown = words.and(level, risesAcross);
    const onDiagonal = words.splat(i32(u32(column - corner) < 32) << (column - corner));
    rises = words.or(rises, words.and(words.xor(level, all), onDiagonal));
  }
  return words.total(words.tally(rises));
}
