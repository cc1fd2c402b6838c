import { euclidean, hamming } from "primlink";
import { expect, test } from "vitest";
import { prepareRun } from "../src/run.js";
import { makeStage } from "./stages.js";

const name = async (values, ...more) =>
  (
    await makeStage(
      values.map((value) => [value]),
      ...more,
    )
  ).name;

test("a stage is named by all that decides its jobs", async () => {
  expect(await name([1, 2, 3], hamming())).toBe(await name([1, 2, 3], hamming({ share: false })));
  const names = await Promise.all([
    name([1, 2, 3], hamming()),
    name([1, 2, 4], hamming()),
    name([2, 1, 3], hamming()),
    name([1, 2, "3"], hamming()),
    name([1, 2, 3], euclidean()),
    name([1, 2, 3], hamming({ missing: [null] })),
    name([1, 2, 3], hamming({ missing: [Number.NaN] })),
    name([1, 2, 3], hamming(), { blockSize: 3 }),
    name([1, 2, 3], hamming(), { split: 2 }),
    name([1, 2, 3], hamming(), { maxHeight: 0 }),
    name([1, 2, 3], hamming(), { goal: { neighbours: 1 } }),
    name([1, 2, 3], hamming(), { cores: { heights: Float64Array.of(1, 1, 1) } }),
  ]);
  expect(new Set(names).size).toBe(names.length);
});

test("a job does not depend on where its metric's modules are", async () => {
  const at = async (module) => {
    const recipe = { name: "sum", options: {}, module, parts: [{ name: "edit", options: {}, module }] };
    return (await makeStage([1, 2, 3], { ...euclidean(), recipe })).describeJob(0);
  };
  expect(await at("file:///opt/edit.js")).toEqual(await at(undefined));
});

test("too many items are refused before any work", () => {
  const problem = { dissimilarity: { size: 30_000_001 }, source: { metric: euclidean(), items: [] } };
  expect(() => prepareRun(problem)).toThrow(expect.objectContaining({ code: "TOO_LARGE" }));
});
