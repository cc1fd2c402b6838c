import { euclidean } from "@primlink/metric-euclidean";
import { expect, test, vi } from "vitest";
import { field, project } from "../src/index.js";
import { between, bind, records } from "./records.js";

test("fields nest, and take a bare function", () => {
  const metric = field(
    "home",
    field("at", (a, b) => Math.abs(a - b)),
  );
  expect(between(metric, { home: { at: 2 } }, { home: { at: 9 } })).toBe(7);
});

test("a column of a matrix is a field", () => {
  const matrix = { data: Float64Array.of(1, 10, 2, 30), rows: 2, columns: 2 };
  expect(bind(field(1, euclidean()), matrix).distance(0, 1)).toBe(20);
});

test("errors name the field and the row", () => {
  const at = field("at", euclidean());
  expect(() => between(at, { at: [1] }, { at: [NaN] })).toThrow('NaN in the field "at" of row 1');
  expect(() => between(at, { at: [1] }, {})).toThrow('the field "at" of row 1, not undefined');
  expect(() => between(at, { at: [1] }, null)).toThrow("Expected a record in row 1, not null");
  expect(() =>
    between(
      field("ta", () => 0),
      { at: 1 },
      { at: 2 },
    ),
  ).toThrow('No record has the field "ta". The first has "at"');
});

test("a projection is made once per item", () => {
  const select = vi.fn(({ height }) => [height, height]);
  const { distance } = bind(project(select, euclidean()), records);
  expect(distance(0, 1)).toBeCloseTo(Math.SQRT2 * Math.abs(records[0].height - records[1].height), 12);
  expect(select.mock.calls).toEqual(records.map((record) => [record]));
});

test("arguments in the wrong order are refused", () => {
  expect(() => project(euclidean(), (item) => item)).toThrow(/function first/);
  expect(() => field("at", euclidean)).toThrow(/Call the metric/);
});
