import { cluster } from "@primlink/core";
import { cosine } from "@primlink/metric-cosine";
import { euclidean } from "@primlink/metric-euclidean";
import { hamming } from "@primlink/metric-hamming";
import { describe, expect, test } from "vitest";
import { assign } from "../src/index.js";

const clustered = async (items, metric, labels?) => ({
  items,
  metric,
  tree: await cluster(items, { metric, labels }),
});
const matrix = (data, columns) => ({ data, rows: data.length / columns, columns });
const listed = ({ nearest, distances }) => Array.from(nearest, (item, index) => [item, distances[index]]);
const axes = await clustered([Float64Array.of(1, 0), Float64Array.of(0, 1)], cosine(), ["east", "north"]);

test("strings under Hamming: of equally near items the first wins", async () => {
  const known = await clustered(["TTTT", "ACGT", "ACGA"], hamming());
  expect(listed(await assign(["ACGC", "ACGA"], known)).join(" ")).toBe("1,1 2,0");
});

test("records under a bare function", async () => {
  const known = await clustered([{ age: 30 }, { age: 50 }], (a, b) => Math.abs(a.age - b.age));
  expect(listed(await assign([{ age: 47 }], known))).toEqual([[1, 3]]);
});

test.each([
  ["a matrix of the same type", matrix(Uint8Array.of(9, 4), 2), 4],
  ["a matrix of another type", matrix(Float64Array.of(9, -0.1), 2), 0.1],
  ["an array of rows", [[9, 300]], 300],
])("a clustered matrix takes %s, with no rounding", async (_, newItems, distance) => {
  const known = await clustered(matrix(Uint8Array.of(0, 0, 9, 0), 2), euclidean());
  expect(listed(await assign(newItems, known))).toEqual([[1, distance]]);
});

test("no new items, and a tree of one", async () => {
  const known = await clustered([5], euclidean());
  expect(listed(await assign([], known))).toEqual([]);
  expect(listed(await assign([7], known))).toEqual([[0, 2]]);
});

test("the cheapest engine that finds neighbours is asked, and a scan does without one", async () => {
  const known = await clustered([0, 10], euclidean());
  const asked = [];
  const neighbours = ({ source }, query) => {
    asked.push([source.items, query]);
    return Int32Array.of(1);
  };
  const lastReport = async (engines) => {
    const reports = [];
    const found = await assign([7], { ...known, engines, onProgress: (report) => reports.push(report) });
    expect(listed(found)).toEqual([[1, 3]]);
    return reports.at(-1);
  };
  expect(await lastReport([{ name: "free", cost: () => 0, neighbours }])).toEqual({
    engine: "free",
    fraction: 1,
  });
  expect(asked).toEqual([[[0, 10, 7], { ranks: [1, 1], from: 2 }]]);
  expect(await lastReport([{ name: "old", cost: () => 0 }])).toEqual({ engine: "scan", fraction: 1 });
});

test("a run can be cancelled in the middle of one item's scan", async () => {
  const known = await clustered([...Array(1000).keys()], euclidean());
  const controller = new AbortController();
  let measured = 0;
  const metric = (a, b) => {
    if (b < 0 && ++measured === 10) controller.abort(new Error("Enough"));
    return Math.abs(a - b);
  };
  await expect(assign([-1], { ...known, metric, signal: controller.signal })).rejects.toThrow("Enough");
  expect(measured).toBeLessThan(100);
});

describe("errors", () => {
  const refusal = (code, message, items = []) => ({ code, items, message: expect.stringMatching(message) });
  const zeroSecond = [Float64Array.of(1, 1), Float64Array.of(0, 0)];

  test.each([
    [{}, /new row 1 is all zeros/],
    [{ labels: ["a", "b"] }, /new row 1 \("b"\) is all zeros/],
    [{ describe: (item) => `line ${item + 2}` }, /line 3 is all zeros/],
  ])("a new item is named as the caller counts it: %o", async (naming, message) => {
    await expect(assign(zeroSecond, { ...axes, ...naming })).rejects.toMatchObject(
      refusal("ZERO_VECTOR", message, [1]),
    );
  });

  test("rows of another length", async () => {
    await expect(assign([[1, 2, 3]], axes)).rejects.toMatchObject(
      refusal("RAGGED_ROWS", /new row 0 has 3 values, but clustered row 0 \("east"\) has 2/, [0]),
    );
    const asMatrix = { ...axes, items: matrix(Float64Array.of(1, 0, 0, 1), 2) };
    await expect(assign(matrix(new Float64Array(4), 4), asMatrix)).rejects.toMatchObject(
      refusal("RAGGED_ROWS", /new row 0 has 4 values/, [0]),
    );
  });

  test("a distance of NaN names both items", async () => {
    const known = await clustered([1, 2], (a, b) => Math.abs(a - b));
    await expect(assign([3, "x"], known)).rejects.toMatchObject(
      refusal("BAD_DISTANCE", /clustered row 0 and new row 1 is NaN/, [1]),
    );
  });

  test.each([
    [{ items: [[1, 0]] }, "TREE_MISMATCH", /has 2 items, but 1 were given/],
    [{ metric: euclidean() }, "TREE_MISMATCH", /"north"\) at 1, but they now measure 1.41/],
    [{ metric: undefined }, "BAD_OPTION", /metric must be/],
    [{ tree: undefined }, "BAD_OPTION", /needs \{ tree, items, metric \}/],
    [{ items: undefined }, "BAD_ITEMS", /must be an array/],
    [{ labels: [] }, "BAD_OPTION", /1 new items but 0 labels/],
  ])("%o is refused", async (change, code, message) => {
    await expect(assign([[1, 1]], { ...axes, ...change })).rejects.toMatchObject(refusal(code, message));
  });

  test("a metric that the new items would rescale is refused", async () => {
    const bind = (values) => ({
      size: values.length,
      distance: (i, j) => Math.abs(values[i] - values[j]) / Math.max(...values),
    });
    const known = await clustered([0, 10], { name: "relative", bind });
    expect(listed(await assign([2], known))).toEqual([[0, 0.2]]);
    await expect(assign([20], known)).rejects.toMatchObject(refusal("TREE_MISMATCH", /fix its scale/));
  });
});
