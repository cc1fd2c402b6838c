import { gzipSync } from "node:zlib";
import { defineReader } from "@primlink/core";
import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { distancesOf, expectRefusal, inPieces, questionFrom, readSheet } from "../support.js";

const container = (parts) =>
  defineReader({ name: "mine", description: "", create: () => ({ recognizes: () => true, ...parts }) })();
const vectors = (...values) => ({ data: Float32Array.from(values), rows: values.length / 2, columns: 2 });

test("keeps float32 across batches, in an array of just the right length", async () => {
  const batches = [
    { length: 2, columns: [Int32Array.of(5, 6), vectors(1, 2, 3, 4), ["a", "b"]] },
    { length: 1, columns: [Int32Array.of(7), vectors(5, 0.1), ["c"]] },
  ];
  const { items, labels } = await readSheet({ names: ["n", "v", "key"], size: 3, label: 2, batches });
  expect([items.data, labels]).toEqual([Float32Array.of(1, 2, 3, 4, 5, 0.1), ["a", "b", "c"]]);
});

test("uses a whole matrix where it lies, but checks it", async () => {
  const sheetOf = (matrix) => ({ names: false, size: 3, batches: [{ length: 3, columns: [matrix] }] });
  const matrix = vectors(1, 2, 3, 4, 5, 6);
  expect((await readSheet(sheetOf(matrix))).items.data).toBe(matrix.data);
  expect([...(await readSheet(sheetOf(matrix), { columns: ["2"] })).items.data]).toEqual([2, 4, 6]);
  expect([...(await readSheet(sheetOf(matrix), { columns: ["1"] })).items.data]).toEqual([1, 3, 5]);
  await expectRefusal(readSheet(sheetOf(vectors(1, 2, 3, 4, 5, Number.NaN))), "BAD_CELL", "Row 3");
});

test("widens its array before it would round a value", async () => {
  const batches = [
    { length: 1, columns: [Float32Array.of(0.5)] },
    { length: 1, columns: [[0.1]] },
  ];
  expect((await readSheet({ names: ["x"], batches })).items.data).toEqual(Float64Array.of(0.5, 0.1));
});

/** A table as it may stand in a workbook: under a title, and away from the corner. */
const inWorkbook = (rows) => ({
  batches: [{ rows: [["Results, 2024"], [], ...rows.map((row) => [null, null, ...row, null]), []] }],
});

test("finds a table in a workbook, with its ids as text", async () => {
  const rows = [
    ["ref", "x", "seen"],
    ["007", 1.5, new Date("2021-11-21")],
    ["12", 2.5, new Date("2022-01-02")],
  ];
  const { items, labels, describe, metadata } = await readSheet(inWorkbook(rows), { keepMetadata: true });
  expect([[...items.data], labels, describe(0)]).toEqual([[1.5, 2.5], ["007", "12"], 'row 4 ("007")']);
  expect(metadata).toMatchObject([{ type: "date", texts: ["2021-11-21", "2022-01-02"] }]);
});

test.each([
  [
    "a square",
    [
      [null, "a", "b", "c"],
      ["a", 0, 1, 2],
      ["b", 1, 0, 1],
      ["c", 2, 1, 0],
    ],
  ],
  [
    "a triangle",
    [
      ["a", 0],
      ["b", 1, 0],
      ["c", 2, 1, 0],
    ],
  ],
  ["a triangle under a header", [[null, "a", "b", "c"], ["a"], ["b", 1], ["c", 2, 1]]],
  [
    "pairs",
    [
      ["from", "to", "distance"],
      ["a", "b", 1],
      ["a", "c", 2],
    ],
  ],
  [
    "profiles",
    [
      ["FILE", "p", "q"],
      ["a", 1, 1],
      ["b", "INF-2", 1],
      ["c", 3, 3],
    ],
  ],
])("reads %s in a workbook as it does in text", async (_, rows) => {
  const dataset = await readSheet(inWorkbook(rows));
  expect([dataset.labels, distancesOf(dataset)[0]]).toEqual([
    ["a", "b", "c"],
    [0, 1, 2],
  ]);
});

test("reads a matrix whose labels are pandas' index, or that the container announces", async () => {
  const columns = [
    [0, 1, 2],
    [1, 0, 3],
    [2, 3, 0],
    ["a", "b", "c"],
  ];
  const indexed = await readSheet({
    names: ["a", "b", "c", "__index_level_0__"],
    label: 3,
    batches: [{ length: 3, columns }],
  });
  const announced = await readSheet({
    names: false,
    kind: "matrix",
    batches: [{ rows: columns.slice(0, 3) }],
  });
  for (const dataset of [indexed, announced]) expect(distancesOf(dataset)[2]).toEqual([2, 3, 0]);
});

test("gives bytes in any order, from any source", async () => {
  const bytes = Uint8Array.of(1, 2, 3, 4);
  const open = async (file) => {
    const { size, readRange } = await file.ranges();
    return { format: "mine", names: false, batches: [{ rows: [await readRange(size - 2, size)] }] };
  };
  const ranges = { size: 4, readRange: async (start, end) => bytes.subarray(start, end) };
  for (const source of [bytes, new Blob([bytes]), ranges, inPieces(bytes, 1), gzipSync(bytes)])
    expect([...(await read(source, { readers: [container({ open })] })).items.data]).toEqual([3, 4]);
});

test("opens a container only if it knows the file, or is named", async () => {
  const open = async (file) => {
    const rows = [];
    for await (const batch of file.lines()) rows.push(...batch.map((line) => [...line].map(Number)));
    return { format: "digits", names: false, batches: [{ rows }] };
  };
  const readers = [container({ recognizes: () => false, open })];
  expect((await read("07\n70\n", { readers })).items.columns).toBe(1);
  expect(distancesOf(await read("07\n70\n", { readers, kind: "mine,matrix" }))[0]).toEqual([0, 7]);
  await expectRefusal(read("1", { readers, kind: "yours" }), "BAD_OPTION", "lines, mine");
});

test("asks for a sheet, and holds archives to the limits of gzip", async () => {
  const opening = (open, options = {}) => read("x", { ...options, readers: [container({ open })] });
  const choose = (_, { chooseSheet }) => ({
    format: chooseSheet(["Week 1", "Notes"]),
    batches: [{ rows: [[1]] }],
  });
  expect((await questionFrom(opening(choose))).choices[0]).toEqual({
    title: "Week 1",
    options: { sheet: "Week 1" },
  });
  await expectRefusal(opening(choose), "AMBIGUOUS_INPUT", '`sheet: "Week 1"`, or `sheet: "Notes"`');
  expect((await opening(choose, { sheet: "notes" })).account.format).toContain("Notes");
  await expectRefusal(
    opening((_, context) => context.checkUnpacked(1e6, 1e9)),
    "TOO_LARGE",
    "500 times",
  );
});

test("calls a library's error a damaged file, and closes what it stops reading", async () => {
  let isClosed = false;
  async function* batches(row) {
    try {
      for (let at = 0; at < 5000; at++) yield { rows: [at < 2000 ? [0.5] : row()] };
    } finally {
      isClosed = true;
    }
  }
  await expectRefusal(readSheet({ names: ["x"], batches: batches(() => ["oops"]) }), "BAD_CELL", "Row 2001");
  await expect.poll(() => isClosed).toBe(true);
  await expectRefusal(
    readSheet({ names: ["x"], batches: batches(() => JSON.parse("{")) }),
    "BAD_FILE",
    "as given",
  );
});

test("reads the text of a sheet with the decimal mark that is given", async () => {
  const rows = [
    ["name", "x"],
    ["a", "1.200,5"],
    ["b", "3,25"],
  ];
  const { items } = await readSheet({ batches: [{ rows }] }, { decimal: "comma" });
  expect([...items.data]).toEqual([1200.5, 3.25]);
});

test("skips the first rows of a sheet", async () => {
  const rows = [["run", 7], [], ["name", "x"], ["a", 1], ["b", 2]];
  expect((await readSheet({ batches: [{ rows }] }, { skip: 2 })).labels).toEqual(["a", "b"]);
});
