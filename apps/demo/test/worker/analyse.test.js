import { toJson } from "primlink";
import { expect, test } from "vitest";
import { EXAMPLES } from "../../src/examples/examples.js";
import { analyse } from "../../src/worker/analyse.js";

const run = (text, settings) =>
  analyse({ file: new File([text], "data"), reading: {}, ...settings }, () => {});
const heightsOf = ({ tree }) => [...tree.heights.subarray(1).toSorted()];
const TABLE = "name,x,y,colour\na,0,0,red\nb,3,4,red\nc,3,5,blue\n";

test.each([
  ["a table of two columns", TABLE, ["Columns"]],
  ["a wider table", "name,x,y,z\na,0,0,1\nb,3,4,2\nc,3,5,9\n", ["Projection", "Unfolded"]],
  ["a matrix", ",a,b,c\na,0,1,4\nb,1,0,3\nc,4,3,0\n", ["Projection", "Unfolded"]],
  ["profiles", "FILE\tp\tq\na\t1\t1\nb\t1\t2\nc\tLNF\t3\n", ["Unfolded", "Projection"]],
  ["a sparse edge list", "from,to,distance\na,b,1\nc,d,2\n", ["Unfolded"]],
])("lays out %s", async (_, text, names) => {
  expect((await run(text)).projections.map(({ name }) => name)).toEqual(names);
});

test("opens a tree that was saved", async () => {
  const first = await run(TABLE);
  expect(toJson((await run(toJson(first.tree))).tree)).toBe(toJson(first.tree));
});

test("weights columns", async () => {
  const measure = { kind: "weighted", weights: new Map([["x", 0]]) };
  expect(heightsOf(await run(TABLE, { measure }))).toEqual([1, 4]);
});

test.each([
  ["sum", [5, 11]],
  ["maximum", [5, 10]],
])("composes numbers and a category by %s", async (combine, heights) => {
  const parts = [
    { metric: "euclidean", columns: ["x", "y"] },
    { metric: "hamming", columns: ["colour"], weight: 10 },
  ];
  const outcome = await run(TABLE, { measure: { kind: "composed", combine, parts } });
  expect(heightsOf(outcome)).toEqual(heights);
  expect(outcome.tree.labels).toEqual(["a", "b", "c"]);
});

test.each([
  ["Shapes", [170, 160, 160, 90, 90, 80]],
  ["Typing profiles", [34, 22, 17, 12, 9, 6, 4]],
])("the cut of the %s example finds the groups that were planted", async (title, planted) => {
  const { write, cut } = EXAMPLES.find((example) => example.title === title);
  const sizes = [];
  for (const index of (await run(write())).tree.cut(cut)) sizes[index] = (sizes[index] ?? 0) + 1;
  expect(sizes.filter((size) => size > 1).sort((a, b) => b - a)).toEqual(planted);
});
