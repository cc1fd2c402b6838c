import { expect, test } from "vitest";
import { precomputed } from "../src/index.js";
import { between, bind } from "./records.js";

const square = [
  [0, 1, 2, 3],
  [1, 0, 4, Infinity],
  [2, 4, 0, 6],
  [3, Infinity, 6, 0],
];

test.each([
  ["rows", square],
  ["a matrix", { data: Float32Array.from(square.flat()), rows: 4, columns: 4 }],
  ["a condensed vector", Float64Array.of(1, 2, 3, 4, Infinity, 6)],
])("it reads %s", (_, table) => {
  const { distance } = bind(precomputed(table), [0, 1, 2, 3]);
  expect(square.map((row, i) => row.map((_, j) => distance(i, j)))).toEqual(square);
});

test("keys name the rows, and items may repeat them", () => {
  const metric = precomputed(square, ["a", "b", "c", "d"]);
  expect([between(metric, "d", "c"), between(metric, "b", "b")]).toEqual([6, 0]);
  expect(() => between(metric, "a", "e")).toThrow('Found "e" in row 1');
  expect(() => between(precomputed(square), 0, 4)).toThrow("row number from 0 to 3");
});

test("rounding is forgiven", () => {
  expect(
    between(
      precomputed([
        [2e-16, 0.3],
        [0.1 + 0.2, -2e-16],
      ]),
      1,
      0,
    ),
  ).toBe(0.3);
});

test.each([
  [
    [
      [0, 1, 2],
      [1, 0, 3],
      [5, 4, 0],
    ],
    ["a", "b", "c"],
    'not symmetric: from "a" to "c" is 2, but back is 5',
  ],
  [
    [
      [0, Infinity],
      [1, 0],
    ],
    undefined,
    "not symmetric",
  ],
  [
    [
      [1, 0.5],
      [0.5, 1],
    ],
    undefined,
    "at 1 from itself",
  ],
  [
    [
      [0, -1],
      [-1, 0],
    ],
    undefined,
    "is -1",
  ],
  [[[0, 1], [1]], undefined, "not square"],
  [[1, NaN, 3], undefined, "row 0 of the table and row 2 of the table is NaN"],
  [[1, 2], undefined, "2 is that for no n"],
  [[1], ["a"], "2 rows, but there are 1 keys"],
  [[1], ["a", "a"], '"a" names two rows'],
  [undefined, undefined, "square table"],
])("%j with keys %j is refused", (table, keys, message) => {
  expect(() => precomputed(table, keys)).toThrow(message);
});
