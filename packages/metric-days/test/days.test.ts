import { days } from "@primlink/metric-days";
import { metricSuite } from "@primlink/testing";
import { describe, expect, test } from "vitest";

const between = (a, b, options = {}) =>
  days(options)
    .bind([a, b], (row) => `row ${row}`)
    .distance(0, 1);
const whole = ["2024-03-01", "2024-02-27", "1969-12-31", new Date("2024-03-01"), "0099-01-01"];

describe.each([
  ["whole days", {}, whole],
  ["times", {}, [...whole, "2024-03-01T08:30", "2024-03-08 08:30:00.5+01:00"]],
  ["missing dates near", { ifMissing: "near" }, [...whole, null, ""]],
  ["missing dates far", { ifMissing: "far" }, [...whole, null, undefined]],
])("on %s", (_, options, items) => {
  for (const { name, run } of metricSuite(days(options), items)) test(name, run);
});

test.each([
  ["2024-02-27", "2024-03-01", 3],
  ["2023-02-27", new Date("2023-03-01"), 2],
  ["2024-03-01T00:00", "2024-03-01T18:00:00Z", 0.75],
  ["2024-03-01T06:00+06:00", "2024-02-29T18:30-0530", 0],
  ["2014-11-05T08:20", "2014-11-19T08:20", 14],
  ["0099-12-31", "0100-01-01", 1],
])("%o and %o are %d days apart", (a, b, expected) => {
  expect(between(a, b)).toBe(expected);
});

test.each(["2023-02-29", "2024-13-01", "2024-03", "01/03/2024", "March 1", 19_000, new Date("never"), {}])(
  "%o is refused",
  (value) => {
    expect(() => between("2024-03-01", value)).toThrow(/in row 1. It must be a Date, or a whole ISO date/);
  },
);

test("a missing date is an error, or near, or far", () => {
  expect(() => between("2024-03-01", null)).toThrow(/The date of row 1 is missing.*ifMissing/);
  expect(["near", "far"].map((ifMissing) => between("2024-03-01", "", { ifMissing }))).toEqual([0, Infinity]);
});
