import { type Run, type Stretch, within } from "./run.js";

/** One level of a search: the gaps above `floor` and up to `ceiling`. */
export interface Level {
  readonly floor: number;
  readonly ceiling: number;
  readonly progress: Stretch;
}

/** What searching a level took, and how many strings are left that must search further. */
export interface Outcome {
  readonly secondsEach: number;
  readonly left: number;
}

const EDITS = [1, 2, 3, 4, 6, 9, 13, 19, 28, 42, 63];
/** How much more a level costs each string than the one before, and the most of a last search that it may cost. */
const GROWTH = 3;
const AFFORDABLE = 0.4;
/** Within fewer edits than this, most comparisons stop too soon for pivots to pay. */
const WIDE_BAND = 24;

/**
 * Searches at rising gaps while that pays, and then up to the ceiling. The index makes a low level cheap, and each
 * settles strings that then need search no further.
 */
export async function climb(
  run: Run,
  whole: Level,
  queries: number,
  searchLevel: (level: Level) => Promise<Outcome>,
): Promise<void> {
  const { count, trimmed } = run.constants;
  const { measure } = run.geometry;
  const meanLength = run.pool.characters / Math.max(count, 1);
  const secondsToScan = count * (1 + meanLength / 4) * 0.3e-9;
  const gapAt = (edits: number) => (measure === "share" ? edits / (meanLength + trimmed) : edits);
  let { floor, progress } = whole;
  let outcome = { secondsEach: 0, left: queries };
  for (const edits of measure === "jaroWinkler" ? [] : EDITS) {
    const ceiling = gapAt(edits);
    const { secondsEach, left } = outcome;
    const pays = left * GROWTH * secondsEach + count * 2e-7 <= AFFORDABLE * left * secondsToScan;
    if (!pays || edits > meanLength / 2 || ceiling > 0.6 * whole.ceiling) break;
    const after = within(progress, 0.1);
    outcome = await searchLevel({ floor, ceiling, progress: [progress[0], after] });
    [floor, progress] = [ceiling, [after, progress[1]]];
  }
  if (outcome.left === 0) return;
  if (whole.ceiling >= gapAt(WIDE_BAND)) await run.measurePivots(outcome.left);
  await searchLevel({ floor, ceiling: whole.ceiling, progress });
}
