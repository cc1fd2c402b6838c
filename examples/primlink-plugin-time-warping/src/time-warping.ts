import { costly, defineMetric, type Items, PrimlinkError, toMatrix, type Vector } from "primlink";

/** A series, with the least and the greatest reading within the window of each step. */
interface Series {
  readonly values: Float64Array;
  readonly lows: Float64Array;
  readonly highs: Float64Array;
}

/** Dynamic time warping: the Euclidean distance of two series, once their steps are aligned in the best way. */
export const timeWarping = defineMetric({
  name: "timeWarping",
  description: "Dynamic time warping between rows of readings",
  takes: "vectors",
  // Worker threads import this module, and share the work.
  module: import.meta.url,
  options: {
    window: { type: "number", default: 12, description: "The most steps by which a reading may be moved" },
  },
  create({ window }) {
    if (!(Number.isInteger(window) && window >= 0)) {
      throw new PrimlinkError("BAD_OPTION", `The window must be a whole number of steps, not ${window}.`);
    }
    const metric = costly({
      precompute: (row: ArrayLike<number>) => envelop(Float64Array.from(row), window),
      distance: (a, b, limit) => warp(a.values, b.values, window, limit),
      atLeast: (a, b) => Math.sqrt(Math.max(outside(a.values, b), outside(b.values, a))),
    });
    // toMatrix refuses rows of unlike lengths, and readings that are no numbers.
    return { bind: (rows: Items<Vector>, describe) => metric.bind(toMatrix(rows, describe), describe) };
  },
});

function envelop(values: Float64Array, window: number): Series {
  const around = (step: number) => values.subarray(Math.max(step - window, 0), step + window + 1);
  const lows = values.map((_, step) => around(step).reduce((a, b) => Math.min(a, b)));
  const highs = values.map((_, step) => around(step).reduce((a, b) => Math.max(a, b)));
  return { values, lows, highs };
}

/** Keogh's bound, squared. Each reading is aligned with one in its window, so it adds at least its gap to their range. */
function outside(values: Float64Array, { lows, highs }: Series): number {
  let sum = 0;
  for (let step = 0; step < values.length; step++) {
    // x + |x| is 2x or 0, with no branch to mispredict. This loop runs for every pair.
    const above = values[step] - highs[step];
    const below = lows[step] - values[step];
    const twice = above + Math.abs(above) + (below + Math.abs(below));
    sum += twice * twice;
  }
  return sum / 4;
}

/** `row[j]` is the least sum of squares that aligns the steps of `a` so far with the first j of `b`. */
function warp(a: Float64Array, b: Float64Array, window: number, limit: number): number {
  const row = new Float64Array(b.length + 1).fill(Infinity, 1);
  for (let i = 0; i < a.length; i++) {
    const start = Math.max(i - window, 0);
    let diagonal = row[start];
    let least = Infinity;
    row[start] = Infinity;
    for (let j = start, end = Math.min(i + window + 1, b.length); j < end; j++) {
      const gap = a[i] - b[j];
      const sum = gap * gap + Math.min(diagonal, row[j], row[j + 1]);
      diagonal = row[j + 1];
      row[j + 1] = sum;
      if (sum < least) least = sum;
    }
    // Every alignment passes through this row, and its sum only grows.
    if (Math.sqrt(least) > limit) return Infinity;
  }
  return Math.sqrt(row[b.length]);
}
