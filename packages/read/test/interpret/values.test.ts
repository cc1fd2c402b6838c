import { expect, test } from "vitest";
import { joinMetadata, read, readMetadata } from "../../src/index.js";
import { expectRefusal, readRows } from "../support.js";

test.each([
  [
    [
      [0, 1],
      [1, 0],
    ],
  ],
  [
    [
      [0, 1, 2],
      [0, 2, 1],
      [1, 2, 0.5],
      [1, 3, 0.25],
    ],
  ],
  [
    [
      [0.1 + 0.2, 2 ** 60],
      [1e-320, -1],
    ],
  ],
  [
    [
      [2001, 2002],
      [1, 2],
      [3, 4],
    ],
  ],
])("takes the rows %j as they are, and asks nothing", async (rows) => {
  expect(await readRows(rows)).toEqual(rows);
  expect((await read(rows)).remarks).toEqual([]);
});

test("takes lone numbers, typed rows, a matrix and places", async () => {
  expect(await read([0.5, 1, 2, 3, 4, 5])).toMatchObject({ size: 6, remarks: [] });
  expect((await read([Float32Array.of(1, 2), Float32Array.of(3, 4)])).items.data).toEqual(
    Float32Array.of(1, 2, 3, 4),
  );
  expect(await readRows([Float32Array.of(1, 2), [0.1, 4]])).toEqual([
    [1, 2],
    [0.1, 4],
  ]);
  expect(await readRows({ data: Int8Array.of(1, 2), rows: 2, columns: 1 })).toEqual([[1], [2]]);
  expect(
    await readRows(
      [
        [48, 11],
        [52, 13],
      ],
      { takes: "places" },
    ),
  ).toEqual([
    [48, 11],
    [52, 13],
  ]);
});

test("asks about what is plainly a matrix of distances, and does not change it", async () => {
  const matrix = { data: Float64Array.of(-1e-9, 1, 2, 1, 0, 3, 2, 3, 0), rows: 3, columns: 3 };
  await expectRefusal(read(matrix), "AMBIGUOUS_INPUT", '`kind: "matrix"`');
  expect((await read(matrix, { kind: "matrix" })).dissimilarity.distance(1, 2)).toBe(3);
  expect(matrix.data[0]).toBe(-1e-9);
});

test("keeps every string, blank or not", async () =>
  expect(await read([" a", "", "x,y"], { takes: "strings" })).toMatchObject({
    kind: "lines",
    items: [" a", "", "x,y"],
  }));

test("reads records as a file of them, with dates, vectors and fields that come late", async () => {
  const records = Array.from({ length: 1200 }, (_, at) => ({
    id: `r${at}`,
    seen: new Date(at * 1001),
    deep: { vector: Float32Array.of(at, 0.1) },
    ...(at === 1100 && { note: "late" }),
  }));
  const { labels, items, metadata, remarks } = await read(records, { keepMetadata: true });
  expect([labels[3], items.data[6], items.data[7], remarks]).toEqual(["r3", 3, Math.fround(0.1), []]);
  expect([metadata[0].values[7], metadata[1].texts[1100]]).toEqual([7007, "late"]);
  const dated = await read(records, { takes: "records", fields: () => [{ column: "seen", as: "date" }] });
  expect(dated.items[7]).toEqual({ seen: new Date(7007) });
  expect((await read(records, { takes: "records" })).items).toBe(records);
});

test("leaves sets and series of unlike lengths to the metric", async () => {
  for (const items of [
    [new Set("ab"), new Set("b")],
    [[1, 2], [1]],
  ])
    expect((await read(items, { takes: "vectors" })).items).toBe(items);
});

test("takes labels and metadata as arrays", async () => {
  const { labels } = await read([1, 2], { labels: ["a", "b"] });
  const table = await readMetadata([
    { id: "b", ward: "x" },
    { id: "a", ward: "y" },
  ]);
  expect(joinMetadata(table, labels).columns[0].texts).toEqual(["y", "x"]);
});

test("names what is wrong", async () => {
  const loop = { x: 1 };
  loop.self = loop;
  await expectRefusal(read([loop]), "TOO_LARGE", "holds itself");
  await expectRefusal(read([]), "NO_ITEMS");
  await expectRefusal(
    read([
      [1, 2],
      [3, Number.NaN],
    ]),
    "BAD_CELL",
    "Row 2, column 2",
  );
  await expectRefusal(read([[1, 2], [3, 4], [5]]), "RAGGED_ROWS", "3");
});
