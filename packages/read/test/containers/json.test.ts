import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { distancesOf, expectRefusal, inPieces, lines, readRows } from "../support.js";

test.each([
  ["rows", '[["a",1,2],["b",3,4]]'],
  ["rows under a header", '[["name","x","y"],["a",1,2],["b",3,4]]'],
  ["rows of a label and a vector", '[["a",[1,2]],["b",[3,4]]]'],
  ["records", '[\n {"x":1,"y":2,"name":"a"},\n {"name":"b","y":4,"x":3}\n]'],
  ["nested records", '[{"id":"a","at":{"x":1,"y":2}},{"id":"b","at":{"x":3,"y":4}}]'],
  [
    "records with a vector",
    '[{"id":"a","year":2001,"tags":["p"],"v":[1,2]},{"id":"b","year":2002,"tags":[],"v":[3,4]}]',
  ],
  ["lines of rows", '["a",1,2]\n["b",3,4]\n'],
  ["lines of records", '\ufeff{"text":"a","embedding":[1,2]}\r\n\r\n{"text":"b","embedding":[3,4]}'],
  ["records under a key", '{"model":"m","data":[{"id":"a","embedding":[1,2]},{"id":"b","embedding":[3,4]}]}'],
  ["ids beside vectors", '{"ids":["a","b"],"embeddings":[[1,2],[3,4]]}'],
  ["a list per column", '{"name":["a","b"],"x":[1,3],"y":[2,4]}'],
  ["pandas' columns", '{"name":{"0":"a","1":"b"},"x":{"0":1,"1":3},"y":{"0":2,"1":4}}'],
  ["pandas' index", '{"0":{"name":"a","x":1,"y":2},"1":{"name":"b","x":3,"y":4}}'],
  ["pandas' split", '{"columns":["x","y"],"index":["a","b"],"data":[[1,2],[3,4]]}'],
])("reads %s", async (_, text) => {
  const { items, labels } = await read(inPieces(Buffer.from(text), 3));
  expect([...items.data]).toEqual([1, 2, 3, 4]);
  expect(labels).toEqual(["a", "b"]);
});

test("reads bare numbers, and never takes them for a header", async () => {
  expect(await readRows("[2, 9, 10]")).toEqual([[2], [9], [10]]);
  expect((await readRows("[[0,1,2],[3.5,4.5,5.5]]")).join(" ")).toBe("0,1,2 3.5,4.5,5.5");
});

test("asks whether keys are columns or items", async () => {
  const text = '{"p":[1,2,3],"q":[4,5,6]}';
  await expectRefusal(read(text), "AMBIGUOUS_INPUT", "--header", "--no-header");
  expect((await readRows(text, { header: true })).join(" ")).toBe("1,4 2,5 3,6");
  expect(await read(text, { header: false })).toMatchObject({
    labels: ["p", "q"],
    items: { rows: 2, columns: 3 },
  });
});

test("asks which of two vectors to use", async () => {
  const text = '[{"a":[1,2],"b":[5]},{"a":[3,4],"b":[6]}]';
  await expectRefusal(read(text), "AMBIGUOUS_INPUT", "a, b", "--columns");
  expect(await readRows(text, { columns: ["b"] })).toEqual([[5], [6]]);
});

test("reads distances and edges", async () => {
  const pair = [
    [0, 2],
    [2, 0],
  ];
  expect(distancesOf(await read('{"a":{"a":0,"b":2},"b":{"a":2,"b":0}}'))).toEqual(pair);
  expect(distancesOf(await read("[[0,2],[2,0]]", { kind: "matrix" }))).toEqual(pair);
  expect(distancesOf(await read('[{"distance":2,"source":7,"target":9}]'))).toEqual(pair);
});

test("does not round a long id", async () => {
  const text = '{"id":9007199254740993,"x":1}\n{"id":9007199254740992,"x":2}\n';
  expect((await read(text)).labels).toEqual(["9007199254740993", "9007199254740992"]);
});

test("warns of a field that appears late", async () => {
  const { warnings } = await read(`${lines(1500, () => '{"x":1.5}')}{"x":1,"z":2}\n`);
  expect(warnings).toEqual([expect.stringContaining('"z" first appears in line 1501')]);
});

test("takes __proto__ for a name like any other", async () => {
  const { items } = await read('[{"__proto__":1,"y":2},{"__proto__":3,"y":4}]', { takes: "records" });
  expect(Object.entries(items[1])).toEqual([
    ["__proto__", 3],
    ["y", 4],
  ]);
});

test.each([
  ['[{"x":1,"y":2},{"x":3,"y":null}]', "BAD_CELL", 'Record 2, column 2 ("y")'],
  ['{"v":[1,2]}\n{"v":[1,"two"]}', "BAD_CELL", 'Line 2, column 1 ("v[1]"): "two"'],
  ['{"v":[1,2]}\n{"v":[1]}', "RAGGED_ROWS", 'Line 2 has 1 value in "v"'],
  ["[[1,2],[3,4],[5]]", "RAGGED_ROWS", "Record 3 has 1 cell"],
  ['[{"x":1},[2]]', "BAD_FILE", "Record 2"],
  ["[\n[1,2],\n[NaN,4]\n]", "BAD_FILE", "Line 3 is not valid JSON"],
  ["[[1,2],\n[3,4],]", "BAD_FILE", "Line 2 is not valid JSON"],
  ['// mine\n[{"x":1}]', "BAD_FILE", "Line 1 is not valid JSON"],
  ["[[1,2],[3,4]", "BAD_FILE", "cut short"],
  ['{"a":[[1]],"b":[[2]]}', "AMBIGUOUS_INPUT", "--sheet a, or --sheet b"],
  ["[".repeat(200), "TOO_LARGE", "nested"],
])("refuses %.40s", (text, code, part) => expectRefusal(read(text), code, part));
