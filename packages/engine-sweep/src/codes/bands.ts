// Under a ceiling, the columns of codes are cut into more bands than a wanted pair has mismatches. Such a pair then
// agrees wholly on some band, so only items with one hash of a band need to meet. A missing code agrees with any
// other, which no hash can show: an item that has one is incomplete, and meets every item.
import type { Run } from "../run.js";
import { countPairs } from "../tiles.js";

/** To sort an item by one band, and fetch it again, costs about as much as this many pairs. */
const PAIRS_PER_BAND = 150;
const WORDS_PER_CALL = 2 ** 19;

export interface Banding {
  /** For each band, the share of all pairs that agree on it. */
  readonly shares: readonly number[];
  /** The share of all pairs that have an incomplete item. */
  readonly incomplete: number;
}

/** Hashes the bands of every item. Returns nothing if a sweep of all pairs would be about as fast. */
export async function hashBands(run: Run, distinct: number): Promise<Banding | undefined> {
  const { size, bands, rowWords } = run.constants;
  const affordable = 0.6 - (bands * distinct * PAIRS_PER_BAND) / countPairs(run.constants, distinct);
  if (bands === 0 || !(affordable > 0)) return undefined;
  const perCall = Math.ceil(WORDS_PER_CALL / (rowWords + bands));
  await run.share("hashBands", Math.ceil(size / perCall), [perCall]);

  const shares: number[] = [];
  await run.each(bands, 1, (band) => {
    shares.push(countBuckets(run, band).reduce((sum, count) => sum + count * (count - 1), 0) / distinct ** 2);
  });
  const incomplete = 1 - (countBuckets(run, bands)[0] / distinct) ** 2;
  return shares.reduce((sum, share) => sum + share, incomplete) < affordable
    ? { shares, incomplete }
    : undefined;
}

/** How many originals each bucket of a band holds. */
function countBuckets(
  { arrays: { buckets, originals }, constants: { size } }: Run,
  band: number,
): Int32Array {
  const counts = new Int32Array(size);
  for (let item = 0; item < size; item++) if (originals[item] === item) counts[buckets[band * size + item]]++;
  return counts;
}
