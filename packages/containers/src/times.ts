// Times of day, durations and periods are stored as counts. They are spelt as pandas spells them in CSV, so that a
// frame means the same in every container.

const DAY = 86_400_000;

/** A date that spells all the digits that were stored, though it counts only milliseconds. */
class FineDate extends Date {
  constructor(
    milliseconds: number,
    private readonly finer: string,
  ) {
    super(milliseconds);
  }

  override toJSON(): string {
    return super.toJSON()?.replace("Z", `${this.finer}Z`);
  }
}

/** The instant so many ticks after 1970 began. A tick is 10^−`digits` seconds. */
export function toDate(ticks: bigint, digits: number): Date {
  if (digits <= 3) return new Date(Number(ticks) * 10 ** (3 - digits));
  const [milliseconds, rest] = divide(ticks, digits === 6 ? 1000n : 1_000_000n);
  if (rest === 0n) return new Date(Number(milliseconds));
  return new FineDate(
    Number(milliseconds),
    String(rest)
      .padStart(digits - 3, "0")
      .replace(/000$/, ""),
  );
}

/** A time of day, such as 09:30:00. */
export function toClock(ticks: bigint, digits: number): string {
  const [seconds, rest] = divide(ticks, 10n ** BigInt(digits));
  const clock = [seconds / 3600n, (seconds / 60n) % 60n, seconds % 60n].map((part) =>
    String(part).padStart(2, "0"),
  );
  const fraction = String(rest).padStart(digits, "0").padEnd(9, "0").replace(/000$/, "");
  return clock.join(":") + (rest > 0n ? `.${fraction}` : "");
}

/** A duration, such as 2 days 09:30:00. Months have no fixed length, so any stand before that. */
export function toDuration(ticks: bigint, digits: number, months = 0): string {
  const [days, rest] = divide(ticks, 86_400n * 10n ** BigInt(digits));
  return `${months ? `${months} months ` : ""}${days} days ${days < 0n ? "+" : ""}${toClock(rest, digits)}`;
}

const WEEKDAYS = "SUNMONTUEWEDTHUFRISAT";
/** The milliseconds in each of pandas' fixed frequencies, under their old names too, and how much of the time is spelt. */
const FIXED: Readonly<Record<string, readonly [step: number, length: number]>> = {
  D: [DAY, 10],
  h: [3_600_000, 16],
  H: [3_600_000, 16],
  min: [60_000, 16],
  T: [60_000, 16],
  s: [1000, 19],
  S: [1000, 19],
  ms: [1, 23],
  L: [1, 23],
};

/** One of pandas' periods, which are counted from the one in which 1970 began: 2024-03, 2024Q1. */
export function toPeriod(ordinal: bigint, frequency: string): string {
  const [, unit = "", anchor = ""] = /^\d*([a-z]+)(?:-([A-Z]{3}))?$/i.exec(frequency) ?? [];
  const count = Number(ordinal);
  const spell = (time: number, length = 10) =>
    (new Date(time).toJSON() ?? "").slice(0, length).replace("T", " ");
  if (Object.hasOwn(FIXED, unit)) return spell(count * FIXED[unit][0], FIXED[unit][1]);
  if (/^(us|U|ns|N)$/.test(unit)) return toDate(ordinal, /n/i.test(unit) ? 9 : 6).toJSON();
  if (/^[YA]E?$/.test(unit)) return String(1970 + count);
  if (/^QE?$/.test(unit)) return `${1970 + Math.floor(count / 4)}Q${(count & 3) + 1}`;
  if (/^ME?$/.test(unit)) return spell(Date.UTC(1970, count), 7);
  // 1970 began on a Thursday. Week 0 ends on the Sunday before, or on the later day that it is anchored to.
  if (unit === "B") return spell((7 * Math.floor((count + 3) / 5) + ((((count + 3) % 5) + 5) % 5) - 3) * DAY);
  if (unit !== "W") return `${ordinal} ${frequency}`;
  const last = 7 * count - 4 + WEEKDAYS.indexOf(anchor) / 3;
  return `${spell((last - 6) * DAY)}/${spell(last * DAY)}`;
}

/** The quotient, rounded down, and what is left. */
function divide(ticks: bigint, unit: bigint): [bigint, bigint] {
  const rest = ((ticks % unit) + unit) % unit;
  return [(ticks - rest) / unit, rest];
}
