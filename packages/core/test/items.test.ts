import { describe, expect, it } from "vitest";
import { isMatrix, toArray, toMatrix } from "../src/index.js";
import { refusal } from "./refusal.js";

const name = (item: number) => `row ${item}`;
const matrix = { data: Float32Array.of(1, 2, 3, 4), rows: 2, columns: 2 };

it("tells a matrix from an array", () => {
  expect([isMatrix(matrix), isMatrix([[1, 2]])]).toEqual([true, false]);
});

it("gives the rows of a matrix as views", () => {
  expect(toArray(matrix)).toEqual([Float32Array.of(1, 2), Float32Array.of(3, 4)]);
  expect(toArray(matrix)[1].buffer).toBe(matrix.data.buffer);
});

describe("toMatrix", () => {
  it("does not copy a matrix", () => {
    expect(toMatrix(matrix, name)).toBe(matrix);
  });

  it("stays in single precision only if every row is", () => {
    expect(toMatrix(toArray(matrix), name)).toEqual(matrix);
    expect(toMatrix([Float32Array.of(1), [0.1]], name).data).toEqual(Float64Array.of(1, 0.1));
  });

  it("takes lone numbers as rows of one", () => {
    expect(toMatrix([5, 6], name)).toEqual({ data: Float64Array.of(5, 6), rows: 2, columns: 1 });
  });

  it.each([
    [[3], "RAGGED_ROWS", "row 1 has 1 values, but row 0 has 2"],
    [[3, Number.NaN], "BAD_VALUE", "Found NaN in row 1, at index 1"],
    [[-Infinity, 3], "BAD_VALUE", "Found -Infinity in row 1, at index 0"],
    [[3, "4"], "BAD_VALUE", 'Found "4" in row 1'],
    [[3, null], "BAD_VALUE", "Found null in row 1"],
    [[3, 4n], "BAD_VALUE", "Found the bigint 4 in row 1"],
    ["34", "BAD_ITEMS", "Expected numbers in row 1"],
    [{ x: 3 }, "BAD_ITEMS", "Expected numbers in row 1"],
    [null, "BAD_ITEMS", "Expected numbers in row 1"],
  ])("names the row %o", (row, code, text) => {
    expect(() => toMatrix([[1, 2], row], name)).toThrow(refusal(code, text, { items: [1] }));
  });

  it("names the row of a matrix", () => {
    const data = Float32Array.of(1, 2, Number.NaN, 4);
    expect(() => toMatrix({ ...matrix, data }, name)).toThrow(refusal("BAD_VALUE", "row 1, at index 0"));
  });

  it("refuses rows with no values", () => {
    expect(() => toMatrix([[], []], name)).toThrow(refusal("BAD_ITEMS", "no values in row 0"));
  });
});
