// Edits obey the triangle inequality, so two strings are at least as far apart as their distances to a third differ.
import { words } from "@primlink/threads/assembly/lanes";
import { countEdits } from "./edits";
import { batch, count, edits, pivotEdits, pivots } from "./layout";
import { clearMasks, setMasks } from "./masks";
import { lengthOf } from "./pool";

const STRINGS_PER_CALL = 16;

/** Measures some strings against one pivot. The pivots are spread evenly, so each family has some by its size. */
export function measurePivot(call: i32): void {
  const slot = call % pivots;
  const pivot = i32((f64(slot) + 0.5) * (f64(count) / f64(pivots)));
  const end = min((call / pivots + 1) * STRINGS_PER_CALL, count);
  setMasks(pivot);
  for (let first = (call / pivots) * STRINGS_PER_CALL; first < end; ) {
    const length = lengthOf(first);
    let last = first;
    while (last + 1 < min(first + words.LANES, end) && lengthOf(last + 1) === length) last++;
    for (let lane = 0; lane < words.LANES; lane++) batch[lane] = min(first + lane, last);
    countEdits(lengthOf(pivot), length, max(lengthOf(pivot), length));
    for (let lane = 0; first <= last; lane++) pivotEdits.row(first++, pivots)[slot] = edits[lane];
  }
  clearMasks(pivot);
}

/** Until the pivots are measured all their distances are 0, and rule nothing out. */
export function arePivotsBeyond(a: i32, b: i32, limit: i32): bool {
  for (let slot = 0; slot < pivots; slot += words.LANES) {
    const own = words.read(pivotEdits.row(a, pivots).at(slot));
    const other = words.read(pivotEdits.row(b, pivots).at(slot));
    if (words.below(words.splat(limit), words.sub(words.most(own, other), words.least(own, other))))
      return true;
  }
  return false;
}
