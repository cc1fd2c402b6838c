import {
  type DescribeItem,
  type Dissimilarity,
  defineMetric,
  type Floor,
  type Items,
  PrimlinkError,
  toArray,
  toMilliseconds,
} from "@primlink/core";

/** A `Date`, or ISO text such as "2024-03-01" or "2024-03-01T08:30Z". `null`, `undefined` and `""` are missing. */
export type Day = Date | string | null | undefined;

/** The days between two dates, with a fraction if they have times. Text with no zone is in UTC. */
export const days = defineMetric({
  name: "days",
  description: "The days between two dates",
  takes: "strings",
  column: "date",
  module: import.meta.url,
  options: {
    ifMissing: {
      type: "string",
      choices: ["error", "near", "far"],
      default: "error",
      description: "A missing date is an error, at 0 from all, or at Infinity from all",
    },
  },
  create: ({ ifMissing }) => ({
    bind(items: Items<Day>, describe) {
      const times = toTimes(toArray(items), describe);
      const missing = times.findIndex(Number.isNaN);
      if (missing < 0 || ifMissing === "near") return bindTimes(times, 0);
      if (ifMissing === "far") return bindTimes(times, Infinity);
      const message = `The date of ${describe(missing)} is missing. Give it one, or set the option ifMissing to far (it links to nothing) or near (it is 0 days from all).`;
      throw new PrimlinkError("BAD_VALUE", message, { items: [missing] });
    },
  }),
});

const DAY = 86_400_000;
const GAP: Floor = { op: "norm", first: 0, count: 1, p: 1 };
/** Infinity where the second axis differs, and otherwise 0. A factor must be finite, so it takes two. */
const APART: Floor = {
  op: "scale",
  factor: 2 ** 600,
  of: { op: "scale", factor: 2 ** 600, of: { op: "differs", axis: 1 } },
};

function bindTimes(times: Float64Array, toMissing: number): Dissimilarity {
  // Whole days, or else whole milliseconds: their gaps are exact, so equal spans are at equal distances.
  const hasTimes = times.some((time) => time % DAY);
  const [ticks, perDay] = hasTimes ? [times, DAY] : [times.map((time) => time / DAY), 1];
  const gap: Floor = hasTimes ? { op: "divide", divisor: DAY, of: GAP } : GAP;
  const isFar = toMissing > 0;
  return {
    size: times.length,
    distance(i, j) {
      const gap = Math.abs(ticks[i] - ticks[j]);
      if (Number.isNaN(gap)) return i === j ? 0 : toMissing;
      return gap / perDay;
    },
    geometry: {
      kind: "floor",
      dimensions: isFar ? 2 : 1,
      writePoint(item, target, offset) {
        target[offset] = ticks[item];
        // Each item that is far from all stands alone on a second axis.
        if (isFar) target[offset + 1] = Number.isNaN(ticks[item]) ? item + 1 : 0;
      },
      floor: isFar ? { op: "max", of: [gap, APART] } : gap,
      isExact: true,
    },
  };
}

/** Milliseconds, or NaN where a date is missing. */
function toTimes(dates: readonly unknown[], describe: DescribeItem): Float64Array {
  // Many records share each day, and a look-up is several times as fast as parsing.
  const parsed = new Map<unknown, number>([null, undefined, ""].map((missing) => [missing, NaN]));
  return new Float64Array(dates.length).map((_, item) => {
    const date = dates[item];
    const known = typeof date === "object" && date !== null ? undefined : parsed.get(date);
    if (known !== undefined) return known;
    const time = toMilliseconds(date);
    if (Number.isNaN(time)) throw notADate(date, item, describe);
    if (typeof date === "string" && parsed.size < 1 << 16) parsed.set(date, time);
    return time;
  });
}

function notADate(value: unknown, item: number, describe: DescribeItem): PrimlinkError {
  const found = typeof value === "string" ? JSON.stringify(value) : String(value);
  const advice = typeof value === "number" ? " For numbers of days, use euclidean." : "";
  const message = `Found ${found} in ${describe(item)}. It must be a Date, or a whole ISO date such as "2024-03-01".${advice}`;
  return new PrimlinkError("BAD_VALUE", message, { items: [item] });
}
