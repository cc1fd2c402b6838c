import { category } from "@primlink/metric-category";
import { metricSuite } from "@primlink/testing";
import { describe, expect, test } from "vitest";

const bind = (items, options = {}) => category(options).bind(items, (row) => `row ${row}`);
const values = ["oak", "elm", "oak", 1, "1", 0, false, 2n, null, undefined, "", NaN, "elm"];

describe.each([
  ["own", [1, 0]],
  ["near", [0, 0]],
  ["far", [1, 1]],
])("with ifMissing %s", (ifMissing, expected) => {
  for (const { name, run } of metricSuite(category({ ifMissing }), values)) test(name, run);

  test.each([null, undefined, "", NaN])("%o is missing", (missing) => {
    const { distance } = bind(["oak", missing, null], { ifMissing });
    expect([distance(0, 1), distance(1, 2)]).toEqual(expected);
  });
});

test.each([
  ["oak", "oak", 0],
  ["oak", "Oak", 1],
  [1, "1", 1],
  [0, false, 1],
  [0, null, 1],
  [new Date(5), new Date(5), 0],
])("%o and %o are at %i", (a, b, expected) => {
  expect(bind([a, b]).distance(0, 1)).toBe(expected);
});

test("a matrix of one column holds categories", () => {
  const { distance } = bind({ data: Uint8Array.of(3, 4, 3), rows: 3, columns: 1 });
  expect([distance(0, 1), distance(0, 2)]).toEqual([1, 0]);
});

test("a list is refused, and a missing value if that is asked for", () => {
  expect(() => bind(["oak", ["elm"]])).toThrow("row 1 is a list or an object");
  expect(() => bind(["oak", null], { ifMissing: "error" })).toThrow("The category of row 1 is missing");
});
