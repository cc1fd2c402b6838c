import { euclidean, hamming } from "primlink";
import { expect, test } from "vitest";
import { describeJob, nameRun, prepareRun } from "../src/run.js";

const context = { describe: String, checkpoint() {} };
const prepare = (items, metric, blockSize = 2) =>
  prepareRun({ dissimilarity: { size: items.length }, source: { metric, items } }, blockSize, String);
const name = (...given) => nameRun(prepare(...given), context);

test("a run is named by its items, metric, options and blocks", async () => {
  expect(await name([1, 2, 3], hamming())).toBe(await name([1, 2, 3], hamming({ share: false })));
  const names = await Promise.all([
    name([1, 2, 3], hamming()),
    name([1, 2, 4], hamming()),
    name([2, 1, 3], hamming()),
    name([1, 2, "3"], hamming()),
    name([1, 2, 3], euclidean()),
    name([1, 2, 3], hamming({ missing: [null] })),
    name([1, 2, 3], hamming({ missing: [Number.NaN] })),
    name([1, 2, 3], hamming(), 3),
  ]);
  expect(new Set(names).size).toBe(names.length);
});

test("a job does not depend on where its metric's module is", () => {
  const at = (module) => prepare([1, 2, 3], { recipe: { name: "edit", options: {}, module } });
  expect(describeJob(at("file:///opt/edit.js"), "run", 0)).toEqual(describeJob(at(undefined), "run", 0));
});

test("too many items are refused before any work", () => {
  expect(() => prepare({ length: 30_000_001 }, euclidean())).toThrow(
    expect.objectContaining({ code: "TOO_LARGE" }),
  );
});
