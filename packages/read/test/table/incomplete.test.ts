import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { expectRefusal, lines, npy, readFields, readRows } from "../support.js";

const DROP = { dropIncomplete: true };
const feature = (id, coordinates) => ({
  type: "Feature",
  id,
  geometry: coordinates && { type: "Point", coordinates },
});

test.each([
  ...["", "NA", "nan", "?", "-", "#N/A"].map((gap) => `id,x,y\na,1,2\nb,${gap},9\nc,3,4\n`),
  'id,v\na,"[1,2]"\nb,\nc,"[3,4]"\n',
  'id,v\na,"[1,2]"\nb,"[nan,2]"\nc,"[3,4]"\n',
  '[{"id":"a","x":1,"y":2},{"id":"b","y":9},{"id":"c","x":3,"y":4}]',
  '[{"id":"a","v":[1,2]},{"id":"b","v":[null,1]},{"id":"c","v":[3,4]}]',
  "id,geom\na,POINT (2 1)\nb,POINT EMPTY\nc,POINT (4 3)\n",
  JSON.stringify({
    type: "FeatureCollection",
    features: [feature("a", [2, 1]), feature("b", null), feature("c", [4, 3])],
  }),
])("names the option for %j, and then drops and lists the row", async (text) => {
  await expect(read(text)).rejects.toThrow("`dropIncomplete`");
  const { items, labels, account, remarks } = await read(text, DROP);
  expect([[...items.data], labels, account.dropped]).toEqual([[1, 2, 3, 4], ["a", "c"], ["b"]]);
  expect(remarks).toMatchObject([{ code: "DROPPED_ROWS", text: "Dropped 1 incomplete row: b." }]);
});

test("keeps labels, metadata, places and rows in step", async () => {
  const text = `x,kind\n${lines(3000, (at) => `${at % 3 ? at / 2 : ""},k${at}`)}`;
  const labels = Array.from({ length: 3000 }, (_, at) => `n${at}`);
  const dataset = await read(text, { ...DROP, labels, keepMetadata: true });
  expect([dataset.describe(1999), dataset.metadata[0].texts[1999], dataset.account.dropped[1]]).toEqual([
    'line 3001 ("n2999")',
    "k2999",
    "n3",
  ]);
  const { rowOf, dropped } = await dataset.readRows(text);
  expect([rowOf[1999], dropped.length]).toEqual([2999, 1000]);
});

test("drops from arrays, records and tokens, by the marks that it is given", async () => {
  expect(await readRows(npy("<f8", [3, 1], Float64Array.of(1, Number.NaN, 2)), DROP)).toEqual([[1], [2]]);
  expect(await readRows("x\n1\n-999\n2\n", { ...DROP, missing: ["-999"] })).toEqual([[1], [2]]);
  expect(await readRows("id,p,q\na,x,-\nb,NA,y\n", { ...DROP, takes: "tokens" })).toEqual([["x", "-"]]);
  expect((await readFields("id,x,note\na,1,\nb,,n\n", { x: "number" }, DROP)).items).toEqual([{ x: 1 }]);
});

test("drops no mistyped cell, and not every row", async () => {
  await expectRefusal(read("x\n1\n2\n3l\n", DROP), "BAD_CELL", '"3l"');
  await expectRefusal(read("x,y\n1,\n,2\n", DROP), "NO_ITEMS", "every row");
  await expectRefusal(read("FILE,p\na,1\nb,LNF\n", DROP), "BAD_OPTION", "`minCalled: 0.95`");
});
