import { describe, expect, test } from "vitest";
import { read, toSparseSheet } from "../../src/index.js";
import { distancesOf, expectRefusal, lines, questionFrom, readRows, readSheet } from "../support.js";

const spell = ({ items }) =>
  items.map(({ indices, values }) => Array.from(indices, (index, at) => `${index}:${values[at]}`).join(" "));
const market = (kind, body) => `%%MatrixMarket matrix ${kind}\n% A comment\n${body}`;
const ROWS = ["0:1 3:2.5", "", "1:-4"];
const SHAPE = { rows: 3, columns: 4 };

test.each([
  ["Matrix Market, in any order", market("coordinate real general", "3 4 3\n3 2 -4\n1 4 2.5E0\n1 1 1\n")],
  [
    "entries to sum, and a zero",
    market("coordinate real general", "3 4 5\n1 4 2\n2 2 0\n1 1 1\n1 4 .5\n3 2 -4\n"),
  ],
  ["svmlight", "# Made by a program\n1 0:1 3:2.5\n-1\n+1 1:-4\n"],
  ["svmlight with queries and several targets", "1,2 qid:1 3:2.5 0:1\n3 qid:1\n qid:2 1:-4\n"],
  [
    "JSON Lines",
    '{"v":{"indices":[3,0],"values":[2.5,1]}}\n{"v":{"indices":[],"values":[]}}\n{"v":{"indices":[1],"values":[-4]}}\n',
  ],
  [
    "an array",
    [
      { indices: [0, 3], values: [1, 2.5] },
      { indices: [], values: [] },
      { indices: Int32Array.of(1), values: Float32Array.of(-4) },
    ],
  ],
])("reads the sparse rows of %s", async (_, source) => {
  const dataset = await read(source);
  expect([spell(dataset), dataset.warnings]).toEqual([ROWS, []]);
  expect(dataset.items[2].indices.buffer).toBe(dataset.items[0].indices.buffer);
});

test.each([
  { by: "rows", starts: [0, 2, 2, 3], indices: [3, 0, 1], values: [2.5, 1, -4] },
  { by: "columns", starts: [0, 1, 2, 2, 3], indices: [0, 2, 0], values: [1, -4, 2.5] },
  { by: "entries", rowOf: [2, 0, 0], columnOf: [1, 3, 0], values: [-4, 2.5, 1] },
])("reads a container's matrix that is stored by $by", async ({ by, ...lists }) => {
  const arrays = Object.fromEntries(
    Object.entries(lists).map(([name, list]) => [name, Float64Array.from(list)]),
  );
  const sheet = () => toSparseSheet({ ...SHAPE, by, ...arrays }, "given");
  expect(spell(await readSheet(sheet()))).toEqual(ROWS);
  expect(spell(await readSheet(sheet(), { transpose: true }))).toEqual(["0:1", "2:-4", "", "0:2.5"]);
  expect(() => toSparseSheet({ rows: 1, columns: 2, by, ...arrays }, "given")).toThrow("damaged");
});

test("never makes rows dense", async () => {
  const dataset = await read(lines(3000, (at) => `0 ${at}:1 ${4e9 + at}:2`));
  expect(spell(dataset)[2999]).toBe("2999:1 4000002999:2");
});

test("takes svmlight's comments for labels and its targets for metadata", async () => {
  const { labels, metadata } = await read("1 1:1 2:1 # oak\n0 2:0.5 # elm\n", { truth: "target" });
  expect([labels, metadata[0].texts]).toEqual([
    ["oak", "elm"],
    ["1", "0"],
  ]);
});

test.each(["1 12:30 13:45\n2 14:10 15:00\n", "0.5 1:10583\n1.5 2:977\n"])(
  "does not take %j for svmlight",
  async (text) => expect((await read(text)).account.format).not.toContain("svmlight"),
);

test.each([
  [
    "array real general",
    "2 3\n1\n4\n2\n5\n3\n6\n",
    [
      [1, 2, 3],
      [4, 5, 6],
    ],
  ],
  [
    "array integer symmetric",
    "2 2\n5\n2\n3\n",
    [
      [5, 2],
      [2, 3],
    ],
  ],
  [
    "array real skew-symmetric",
    "2 2\n7\n",
    [
      [0, -7],
      [7, 0],
    ],
  ],
])("reads the dense %s", async (kind, body, rows) =>
  expect(await readRows(market(kind, body))).toEqual(rows),
);

describe("a square", () => {
  const SQUARE = market("coordinate real general", "4 4 4\n1 2 5\n2 1 5\n3 2 0\n3 3 0\n");

  test("asks, and as distances has an edge for a stored 0 and none for an absent pair", async () => {
    const { choices } = await questionFrom(read(SQUARE));
    expect(distancesOf(await read(SQUARE, choices[0].options))[1]).toEqual([5, 0, 0, Infinity]);
    expect(spell(await read(SQUARE, choices.at(-1).options))).toEqual(["1:5", "0:5", "", ""]);
    expect((await read(SQUARE, { takes: "vectors" })).size).toBe(4);
  });

  test("may hold similarities, or only links", async () => {
    const similar = market("coordinate real symmetric", "3 3 2\n1 1 1\n2 1 0.75\n");
    const { choices } = await questionFrom(read(similar));
    expect(distancesOf(await read(similar, choices[0].options))[0]).toEqual([0, 0.25, Infinity]);
    const links = await read(market("coordinate pattern symmetric", "3 3 1\n3 1\n"), { kind: "matrix" });
    expect(distancesOf(links)[0]).toEqual([0, Infinity, 0]);
  });

  test("asks where its two directions differ", async () => {
    const text = market("coordinate real general", "2 2 2\n1 2 5\n2 1 7\n");
    const { choices } = await questionFrom(read(text, { kind: "matrix" }));
    expect(distancesOf(await read(text, { kind: "matrix", ...choices[1].options }))[0][1]).toBe(6);
  });
});

test.each([
  [market("coordinate real general", "2 3 2\n1 1 1\n"), {}, "BAD_FILE", "announces 2 entries"],
  [market("coordinate real general", "2 3 1\n3 1 1\n"), {}, "BAD_CELL", 'Line 4: "3" is not a row'],
  [market("coordinate complex general", "2 3 1\n1 1 1 1\n"), {}, "BAD_FILE", "real numbers"],
  [market("coordinate real general", "2 3 1\n1 1 1\n"), { skip: 2 }, "BAD_OPTION", "Leave out `skip`"],
  [market("coordinate real general", "2 3 1\n1 1 1\n"), { kind: "matrix" }, "BAD_OPTION", "2 × 3"],
  [market("coordinate real general", "2 2 1\n1 2 -1\n"), { kind: "matrix" }, "BAD_CELL", "Row 1, column 2"],
  ["1 1:1 2:0.5\n1 1:nan\n", {}, "BAD_CELL", "Line 2, index 1"],
  ["1 1:1 2:0.5\n1 1:1\n1 1:1\n1 2:x\n", {}, "BAD_CELL", 'Line 4: "2:x"'],
  ["1 1:1 2:0.5\n", { standardize: true }, "BAD_OPTION", "dense"],
  ["1 1:1 2:0.5\n", { takes: "records", fields: () => undefined }, "BAD_OPTION", "cosine"],
])("refuses %j with %j", (text, options, code, part) => expectRefusal(read(text, options), code, part));

test("reads a second file like a first, and drops a row with a gap", async () => {
  const like = await read("1 1:1 2:0.5\n");
  expect(spell(await read("1 9:1 12:0.5\n0\n1 3:nan\n", { like, dropIncomplete: true }))).toEqual([
    "9:1 12:0.5",
    "",
  ]);
  await expectRefusal(read("1,2\n3,4\n", { like }), "UNLIKE_INPUT", "sparse");
});
