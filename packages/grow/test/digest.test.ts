import { expect, test } from "vitest";
import { digestItems } from "../src/items/digest.js";

const digests = (items) => digestItems(items, {}, () => undefined);

test("the way that a row is stored does not matter", async () => {
  for (const [row, stores] of [
    [
      [1, 255],
      [Uint8Array, Uint16Array, Float32Array, Float64Array],
    ],
    [
      [-1, 300],
      [Int16Array, Float32Array, Float64Array],
    ],
    [[0.1, 2], [Float64Array]],
  ]) {
    const rows = stores.map((Store) => ({ data: Store.of(9, 9, ...row), rows: 2, columns: 2 }));
    for (const matrix of rows) expect((await digests(matrix))[1]).toBe((await digests([row]))[0]);
  }
});

test("values that differ at all have different digests", async () => {
  const values = [
    ...[
      1,
      "1",
      1n,
      [1],
      ["1"],
      [[1]],
      [1, 0],
      [256],
      [0, 1],
      [0.1],
      [Math.fround(0.1)],
      [2 ** 32 + 1],
      [1, null],
    ],
    ...[null, undefined, "null", NaN, true, "", [], {}, ["a,b"], ["a", "b"], ["ab", ""], "\ud800", "\ud801"],
    ...[{ a: 1 }, { b: 1 }, { a: { b: 1 } }, new Date(1), new Date(2), new Set(["a"]), new Map([["a", 1]])],
  ];
  expect(new Set(await digests(values)).size).toBe(values.length);
});

test("the order of a record's keys and of a set does not matter", async () => {
  const [a, b] = await digests([
    { x: 1, tags: new Set("pq") },
    { tags: new Set("qp"), x: 1 },
  ]);
  expect(a).toBe(b);
});

test("what hides its state, or holds itself, has no digest", async () => {
  const cycle = [];
  cycle.push(cycle, cycle);
  for (const item of [new URL("file:///a"), { of: () => 1 }, cycle])
    expect(await digests([1, item])).toBeUndefined();
});

test("digests stay as saved trees have them", async () => {
  expect(await digests([[1, 2], [0.5, 2], [0.1], ["12", ""], { a: "x" }])).toMatchInlineSnapshot(`
    [
      224376108251912,
      250308129948552,
      154832800383298,
      7472639327900,
      271657883846606,
    ]
  `);
});
