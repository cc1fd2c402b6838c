import { expect, test } from "vitest";
import { areSparse, bindSets, bindUnitRows } from "../src/index.js";

const describe = (row) => `row ${row}`;
const good = { indices: [0, 2 ** 32 - 1], values: [1, -1] };

test("sparse rows are told from other items", () => {
  expect(areSparse([good, { indices: new Int32Array(), values: [] }], describe)).toBe(true);
  for (const items of [[], [[1, 2]], ["text"], [null], { data: new Uint8Array(1), rows: 1, columns: 1 }])
    expect(areSparse(items, describe)).toBe(false);
});

test.each([
  { indices: [2, 1], values: [1, 1] },
  { indices: [1, 1], values: [1, 1] },
  { indices: [-1], values: [1] },
  { indices: [0.5], values: [1] },
  { indices: [1], values: [NaN] },
  { indices: [1], values: ["1"] },
  { indices: [1], values: [1, 2] },
  { indices: [] },
  [1, 2],
  null,
])("%j is refused, by its row", (row) => {
  expect(() => areSparse([good, row], describe)).toThrow(/rising indices.* in row 1/);
});

test("a short row is measured against a very long one", () => {
  const long = Array.from({ length: 400 }, (_, at) => 2 * at + 2);
  const lists = [long, [0, 2, 301, 800], [802, 804, 805, 900]];
  const sets = bindSets(lists.map((indices) => ({ indices })));
  expect([sets.distance(0, 1), sets.distance(2, 0)]).toEqual([400 / 402, 1]);
  const rows = bindUnitRows(
    lists.map((indices) => ({ indices, values: indices.map(() => indices.length ** -0.5) })),
  );
  expect(rows.distance(1, 0)).toBeCloseTo(0.95, 14);
  expect(rows.distance(0, 2)).toBe(1);
});
