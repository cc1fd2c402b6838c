import fc from "fast-check";
import { expect, test } from "vitest";
import { parseElements, parseSequence } from "../../src/containers/json/entries.js";
import { read } from "../../src/index.js";
import { distancesOf, expectRefusal, inPieces, lines, questionFrom, readRows } from "../support.js";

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
  await expectRefusal(read(text), "AMBIGUOUS_INPUT", "`header: true`", "`header: false`");
  expect((await readRows(text, { header: true })).join(" ")).toBe("1,4 2,5 3,6");
  expect(await read(text, { header: false })).toMatchObject({
    labels: ["p", "q"],
    items: { rows: 2, columns: 3 },
  });
});

test("asks which of two vectors to use", async () => {
  const text = '[{"a":[1,2],"b":[5]},{"a":[3,4],"b":[6]}]';
  await expectRefusal(read(text), "AMBIGUOUS_INPUT", "a, b", '`columns: ["a"]`');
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
  ['{"a":[[1]],"b":[[2]]}', "AMBIGUOUS_INPUT", '`sheet: "a"`, or `sheet: "b"`'],
  ["[".repeat(200), "TOO_LARGE", "nested"],
])("refuses %.40s", (text, code, part) => expectRefusal(read(text), code, part));

const [P, Q] = [
  [0.5, 1, 2, 3],
  [4, 5, 6, 7.5],
];
const base64 = (vector) => Buffer.from(Float32Array.from(vector).buffer).toString("base64");
const asLines = (...values) => values.map((value) => JSON.stringify(value)).join("\n");
const answer = (...vectors) => ({
  data: vectors.map((embedding, index) => ({ index, embedding })),
  usage: { tokens: 4 },
});

test.each([
  [
    "a batch's answers",
    asLines(
      { custom_id: "a", response: { body: answer(P) } },
      { custom_id: "b", response: { body: answer(Q) } },
    ),
  ],
  ["one answer to several inputs", asLines({ custom_id: "a", response: { body: answer(P, Q) } })],
  ["base64", asLines(answer(base64(P), base64(Q)))],
  [
    "lists of one vector",
    asLines({ model: "m", embeddings: [P], count: 8 }, { model: "m", embeddings: [Q], count: 9 }),
  ],
  [
    "vectors by their type",
    asLines({ id: "x", embeddings: { float: [P, Q] }, texts: ["a", "b"], meta: { tokens: 5 } }),
  ],
  [
    "lists side by side",
    asLines({ ids: ["a", "b"], embeddings: [P, Q], metadatas: [{ page: 1 }, { page: 2 }], uris: null }),
  ],
  [
    "predictions",
    asLines({ predictions: [P, Q].map((values) => ({ embeddings: { statistics: { tokens: 3 }, values } })) }),
  ],
  [
    "a result's points",
    asLines({
      result: { points: [P, Q].map((vector, id) => ({ id, payload: { year: 2020 }, vector })) },
      time: 0.1,
    }),
  ],
  [
    "vectors by their ids",
    asLines({
      vectors: { a: { id: "a", values: P }, b: { id: "b", values: Q } },
      namespace: "",
      usage: { units: 1 },
    }),
  ],
  ["pandas' columns", asLines({ score: { 0: 5, 1: 1 }, embedding: { 0: P, 1: Q } })],
  [
    "pandas' values",
    asLines([
      ["a", 5, P],
      ["b", 1, Q],
    ]),
  ],
  [
    "pandas' split",
    asLines({
      columns: ["n", "v"],
      index: [0, 1],
      data: [
        [5, P],
        [1, Q],
      ],
    }),
  ],
  ["a list per column", asLines({ n: [5, 1], embedding: [P, Q] })],
])("finds the vectors in %s", async (_, text) => expect(await readRows(text)).toEqual([P, Q]));

test("names a request that failed", () =>
  expectRefusal(
    read(asLines({ response: answer(P) }, { response: null, error: { code: 500 } }, { response: answer(Q) })),
    "RAGGED_ROWS",
    "Line 2",
  ));

test("reads the table that is named", async () => {
  const text = asLines({
    nodes: [{ id: "a" }, { id: "b" }],
    links: [{ source: "a", target: "b", distance: 2 }],
  });
  expect((await questionFrom(read(text))).choices.map(({ title }) => title)).toEqual(["nodes", "links"]);
  expect(distancesOf(await read(text, { sheet: "Links" }))[0]).toEqual([0, 2]);
  await expectRefusal(read(text, { sheet: "edges" }), "BAD_OPTION", "nodes, links");
  await expectRefusal(read("1,2\n", { sheet: "links" }), "BAD_OPTION", "no sheets");
});

test("asks about numbers that key numbers, unless they count from 0 as pandas' columns do", async () => {
  const members = (first, second) => `{"${first}":{"0":1,"1":2,"2":3},"${second}":{"0":4,"1":5,"2":6}}`;
  await expectRefusal(read(members(101, 205)), "AMBIGUOUS_INPUT", "`header: false`");
  expect((await read(members(101, 205), { header: false })).labels).toEqual(["101", "205"]);
  expect(await read(members(0, 1))).toMatchObject({
    size: 3,
    warnings: [expect.stringContaining("`header: false`")],
  });
});

const feature = (name, coordinates, type = "Point") => ({
  type: "Feature",
  properties: { name, pop: 7 },
  geometry: { type, coordinates },
});
const FEATURES = [feature("a", [11.5, 48.1, 520]), feature("b", [-120, 35, 0])];

test.each([
  asLines({ type: "FeatureCollection", bbox: [0, 0, 1, 1], features: FEATURES }),
  asLines(...FEATURES),
  asLines(FEATURES),
])("reads GeoJSON as places, latitude first: %.30s", async (text) => {
  for (const options of [{}, { takes: "places" }, { label: "properties.name" }]) {
    const { items, labels, metric } = await read(text, options);
    expect([[...items.data], labels, metric.name]).toEqual([[48.1, 11.5, 35, -120], ["a", "b"], "haversine"]);
  }
});

test("reads projected GeoJSON as points on a plane, and refuses other shapes", async () => {
  expect((await read(asLines([feature("a", [5e5, 4e6]), feature("b", [6e5, 4e6])]))).metric.name).toBe(
    "euclidean",
  );
  await expectRefusal(
    read(
      asLines([
        FEATURES[0],
        feature(
          "c",
          [
            [0, 0],
            [1, 1],
          ],
          "LineString",
        ),
      ]),
    ),
    "BAD_FILE",
    "Record 2",
    "LineString",
  );
});

test("hands back a saved tree whatever the order of its keys", async () => {
  const text = JSON.stringify({
    attachedTo: Array(300_000).fill(1000),
    names: { a: { names: [] } },
    version: 2,
    format: "primlink-tree",
  });
  expect(await read(text)).toEqual({ kind: "tree", text });
});

test.each([
  ['{"height":[1],"merge":[[-1,-2]],"order":[1,2],"method":"single"}', "hclust"],
  ['{"height":1,"size":2,"children":[{"name":"a","item":0,"height":0,"size":1}]}', "nested"],
  ['{"children":[{"height":0,"item":0,"name":"a","size":1}],"height":1,"size":2}', "nested"],
  ['{"name":"a","item":0,"height":0,"size":1}', "nested"],
  ['{"children":['.repeat(100), "nested"],
  ["((a:1,b:1):2,c:3);", "Newick"],
])("refuses the result %.30s by name", (text, name) => expectRefusal(read(text), "BAD_FILE", name));

test("parses as JSON.parse does, however the text is cut", async () => {
  const text = fc.string({ unit: fc.constantFrom(...'a"\\[]{},\n é') });
  const record = fc.record(
    { s: text, list: fc.array(fc.oneof(text, fc.integer())), n: fc.integer() },
    { noNullPrototype: true },
  );
  const property = fc.asyncProperty(
    fc.array(record, { minLength: 2 }),
    fc.integer({ min: 1, max: 40 }),
    async (records, length) => {
      for (const [written, parse] of [
        [JSON.stringify(records, null, 1), parseElements],
        [asLines(...records), parseSequence],
      ]) {
        const values = [];
        for await (const batch of parse(written.match(new RegExp(`[^]{1,${length}}`, "g"))))
          values.push(...batch.map(({ value }) => value));
        expect(values).toEqual(records);
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 100 });
});
