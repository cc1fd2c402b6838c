import { toJson } from "primlink";
import { expect, test } from "vitest";
import { EXAMPLES } from "../../src/examples/examples.js";
import { analyse } from "../../src/worker/analyse.js";
import { toFailure } from "../../src/worker/remarks.js";

let files = 0;
const inputOf = (text) => ({ file: new File([text], `data ${files++}`), reading: {} });
const run = (text, settings) => analyse({ ...inputOf(text), ...settings }, () => {});
const heightsOf = ({ tree }) => [...tree.heights.subarray(1).toSorted()];
const TABLE = "name,x,y,colour\na,0,0,red\nb,3,4,red\nc,3,5,blue\n";

test.each([
  ["a table of two columns", TABLE, ["Columns"]],
  ["a wider table", "name,x,y,z\na,0,0,1\nb,3,4,2\nc,3,5,9\n", ["Projection", "Unfolded"]],
  ["a matrix", ",a,b,c\na,0,1,4\nb,1,0,3.5\nc,4,3.5,0\n", ["Projection", "Unfolded"]],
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
  const measure = new Map([["x", 0]]);
  expect(heightsOf(await run(TABLE, { measure }))).toEqual([1, 4]);
});

test.each([
  ["euclidean(x, y) + 10 * category(colour)", [5, 11]],
  ["max(euclidean(x, y), 10 * category(colour))", [5, 10]],
])("measures by %s", async (measure, heights) => {
  const outcome = await run(TABLE, { measure });
  expect(heightsOf(outcome)).toEqual(heights);
  expect(outcome.tree).toMatchObject({ labels: ["a", "b", "c"], metric: measure });
});

test.each([
  ["name,longitude,latitude\na,10,50\nb,11,50\n", "haversine", []],
  ["name,lat,lon,people\na,50,10,7\nb,50,11,900\n", "haversine", ["people"]],
  ["name,lat,long\na,150,10\nb,250,11\n", "euclidean", []],
])("%j starts with %s", async (text, metric, columns) => {
  const { tree, metadata, projections } = await run(text);
  expect([tree.metric, ...metadata.map(({ name }) => name)]).toEqual([metric, ...columns]);
  expect(projections[0].name === "Map").toBe(metric === "haversine");
});

test("joins metadata beside the left-out columns, and counts what does not match", async () => {
  const { metadata, warnings } = await run(TABLE, { metadata: inputOf("age,id\n7,c\n5,a\n9,z\n") });
  expect(metadata.map(({ name, texts }) => [name, ...texts])).toEqual([
    ["colour", "red", "red", "blue"],
    ["age", "5", "", "7"],
  ]);
  expect(warnings.map(({ about }) => about)).toEqual(["metadata", "metadata"]);
});

test("keeps the names of a table, for the cuts that it has", async () => {
  const { tree, cuts } = await run(TABLE, { previous: inputOf("label,height_2\nb,82\n") });
  expect(cuts).toEqual([{ height: 2 }]);
  expect(tree.names.height_2.names[1]).toBe("82");
});

test.each([undefined, "manhattan(x, y) + category(colour)", new Map([["x", 2]])])(
  "grows the tree of a fresh run by %s, wherever the new rows are",
  async (measure) => {
    const previous = inputOf(toJson((await run(TABLE, { measure })).tree));
    const later = "name,x,y,colour\nd,40,0,red\nc,3,5,blue\ne,1,2,blue\nb,3,4,red\na,0,0,red\n";
    const grown = await run(later, { measure, previous });
    expect(grown.growth).toContain("Grew the tree");
    expect(heightsOf(grown)).toEqual(heightsOf(await run(later, { measure })));
  },
);

test.each([
  ["a question", "0,1,5\n1,0,4\n5,4,0\n", {}, { choices: expect.any(Array) }],
  ["a mistake", TABLE, { measure: "euclidean(x, why)" }, { span: [13, 16] }],
  ["a companion's fault", TABLE, { metadata: inputOf("id,age\na,5\na,9\n") }, { about: "metadata" }],
])("%s is posted as data", async (_, text, settings, failure) => {
  expect(await run(text, settings).catch(toFailure)).toMatchObject(failure);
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
