import { expect, test } from "vitest";
import { toClock, toDate, toDecimal, toDuration } from "../src/index.js";

test("a decimal is the nearest number, and a long whole one is exact", () => {
  expect([toDecimal(1265n, 3), toDecimal(-5n, 2), toDecimal(12n, -2)]).toEqual([1.265, -0.05, 1200]);
  expect(toDecimal(10n ** 21n + 100n, 2)).toBe(10n ** 19n + 1n);
  expect(toDecimal(10n ** 21n + 1n, 2, true)).toBe("10000000000000000000.01");
});

test("a date spells every digit, also before 1970", () => {
  expect([toDate(-1n, 9), toDate(1_000_001_000n, 9), toDate(5n, 0)].map((date) => date.toJSON())).toEqual([
    "1969-12-31T23:59:59.999999999Z",
    "1970-01-01T00:00:01.000001Z",
    "1970-01-01T00:00:05.000Z",
  ]);
});

test("times and durations are spelt as pandas spells them", () => {
  expect(toClock(34_200_250n, 3)).toBe("09:30:00.250000");
  expect([toDuration(93_600n, 0), toDuration(-3600n, 0)]).toEqual(["1 days 02:00:00", "-1 days +23:00:00"]);
});
