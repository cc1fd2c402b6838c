import { distance, similarity } from "ml-distance";
import type { Measure } from "./entry.js";

/**
 * Two values of at least 0 that differ, in terms that cannot overflow. Their sum is `high × spread`, and their
 * ratio may vanish where its logarithm, `rise`, does not.
 */
interface Pair {
  readonly high: number;
  readonly low: number;
  readonly gap: number;
  /** low / high */
  readonly ratio: number;
  /** 1 + ratio */
  readonly spread: number;
  /** ln(high / low) */
  readonly rise: number;
}

function sum(term: (a: number, b: number) => number): Measure {
  return (a, b) => a.reduce((total, value, column) => total + term(value, b[column]), 0);
}

/** A sum to which equal values add nothing. Each column stands alone, so a huge one cannot drown the others. */
function sumOfPairs(term: (pair: Pair, a: number, b: number) => number): Measure {
  return sum((a, b) => {
    if (a === b) return 0;
    const [high, low] = a > b ? [a, b] : [b, a];
    const gap = high - low;
    const rise = gap / low < Infinity ? Math.log1p(gap / low) : Math.log(high) - Math.log(low);
    return term({ high, low, gap, ratio: low / high, spread: 1 + low / high, rise }, a, b);
  });
}

/** The power of two at a row's largest value. Dividing by it does not round. */
function unitOf(row: Float64Array): number {
  const largest = row.reduce((most, value) => Math.max(most, Math.abs(value)), Number.MIN_VALUE);
  return 2 ** Math.min(Math.floor(Math.log2(largest)), 1023);
}

const inUnits = (row: Float64Array, unit: number) => row.map((value) => value / unit);

/** For a ratio of sums, which scaling both rows together does not change. */
function scalingBoth(measure: Measure): Measure {
  return (a, b, p) => {
    const unit = Math.max(unitOf(a), unitOf(b));
    return measure(inUnits(a, unit), inUnits(b, unit), p);
  };
}

/** For an angle, which scaling either row does not change. */
function scalingEach(measure: Measure): Measure {
  return (a, b, p) => measure(inUnits(a, unitOf(a)), inUnits(b, unitOf(b)), p);
}

const share = ({ gap, high, spread }: Pair) => gap / high / spread;
const halfGap = (a: number, b: number) => Math.abs(a / 2 - b / 2);
const halfSum = sum(halfGap);
const squaredShares = sumOfPairs((pair) => share(pair) ** 2);
const fidelity = sum((a, b) => Math.sqrt(a) * Math.sqrt(b));
const jensenShannon = sumOfPairs(({ high, ratio, spread }) => {
  const ofLow = ratio > 0 ? ratio * Math.log((2 * ratio) / spread) : 0;
  return high * ((Math.log(2 / spread) + ofLow) / 2);
});
const sorensen = scalingBoth(distance.sorensen);
const soergel = scalingBoth(distance.soergel);

/** The functions in forms that hold for values as extreme as 1e200 and 1e-200, even in one row. */
export const EXTREME_FORMS: Readonly<Record<string, Measure>> = {
  additiveSymmetric: sumOfPairs(({ gap, low, spread }) => (gap / Math.sqrt(low)) ** 2 * spread),
  avg: (a, b, p) => halfSum(a, b, p) + a.reduce((most, value, c) => Math.max(most, halfGap(value, b[c])), 0),
  bhattacharyya: (a, b, p) => -Math.log(fidelity(a, b, p)),
  canberra: sumOfPairs(share),
  clark: (a, b, p) => Math.sqrt(squaredShares(a, b, p)),
  cosine: scalingEach(similarity.cosine),
  czekanowski: sorensen,
  dice: scalingBoth(distance.dice),
  divergence: (a, b, p) => 2 * squaredShares(a, b, p),
  fidelity,
  gower: (a, b, p) => sum((x, y) => Math.abs(x / a.length - y / a.length))(a, b, p),
  harmonicMean: sum((a, b) => (a > 0 && b > 0 ? 2 * Math.min(a, b) * (Math.max(a, b) / (a + b)) : 0)),
  innerProduct(a, b, p) {
    const product = distance.innerProduct(a, b);
    if (Number.isFinite(product)) return product;
    return scalingEach(distance.innerProduct)(a, b, p) * unitOf(a) * unitOf(b);
  },
  // Σ (a² + b² − ab) is half of Σ (a² + b²) and Σ (a − b)² together.
  jaccard: scalingBoth((a, b) => 2 / (1 + 1 / distance.dice(a, b))),
  jeffreys: sumOfPairs(({ gap, rise }) => gap * rise),
  jensenDifference: jensenShannon,
  jensenShannon,
  kulczynski: scalingBoth(distance.kulczynski),
  kullbackLeibler: sumOfPairs(({ rise }, a, b) => (a > 0 ? a * Math.sign(a - b) * rise : 0)),
  kumarHassebrook: scalingBoth(similarity.kumarHassebrook),
  kumarJohnson: sumOfPairs(
    ({ gap, high, low, spread }) => ((gap / low ** 0.75) * high ** 0.25 * spread * Math.SQRT1_2) ** 2,
  ),
  lorentzian: sum((a, b) =>
    Number.isFinite(a - b) ? Math.log1p(Math.abs(a - b)) : Math.log(halfGap(a, b)) + Math.LN2,
  ),
  motyka: scalingBoth(distance.motyka),
  neyman: sumOfPairs(({ gap }, a) => (gap / Math.sqrt(a)) ** 2),
  pearson: sumOfPairs(({ gap }, _, b) => (gap / Math.sqrt(b)) ** 2),
  pearsonSimilarity: scalingEach(similarity.pearson),
  probabilisticSymmetric: sumOfPairs((pair) => 2 * (pair.gap * share(pair))),
  ruzicka: scalingBoth(similarity.ruzicka),
  soergel,
  sorensen,
  squared: sumOfPairs((pair) => pair.gap * share(pair)),
  // m / √ab is cosh(rise / 2), which is 1 + 2 sinh²(rise / 4).
  taneja: sumOfPairs(({ high, spread, rise }) => {
    const logOfCosh = rise < 1 ? Math.log1p(2 * Math.sinh(rise / 4) ** 2) : rise / 2 + Math.log(spread / 2);
    return high * ((spread / 2) * logOfCosh);
  }),
  tanimoto: soergel,
  topsoe: (a, b, p) => 2 * jensenShannon(a, b, p),
  waveHedges: sumOfPairs(({ gap, high }) => gap / high),
};
