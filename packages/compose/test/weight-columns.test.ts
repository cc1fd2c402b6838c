import { euclidean } from "@primlink/metric-euclidean";
import { expect, test } from "vitest";
import { weightColumns } from "../src/index.js";
import { between, bind } from "./records.js";

test("each column is multiplied by its weight, on a copy", () => {
  const matrix = { data: Uint8Array.of(0, 0, 0, 1, 8, 200), rows: 2, columns: 3 };
  expect(bind(weightColumns([3, 0.5, 0], euclidean()), matrix).distance(0, 1)).toBe(5);
  expect([...matrix.data]).toEqual([0, 0, 0, 1, 8, 200]);
});

test("weights that do not fit are refused", () => {
  expect(() => between(weightColumns([1, 2], euclidean()), [1, 2, 3], [4, 5, 6])).toThrow(
    /2 weights, but the rows have 3/,
  );
  expect(() => weightColumns([1, NaN], euclidean())).toThrow(/not NaN/);
});
