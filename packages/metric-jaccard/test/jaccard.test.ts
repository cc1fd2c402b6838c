import { jaccard } from "@primlink/metric-jaccard";
import { metricSuite, seededRandom } from "@primlink/testing";
import { describe, expect, test } from "vitest";

const bind = (items, options = {}) => jaccard(options).bind(items, (row) => `row ${row}`);
const random = seededRandom(1);
const flags = Array.from({ length: 24 }, (_, row) =>
  Array.from({ length: 70 }, () => +(random() < (row % 4) / 20)),
);
const names = flags.map((row) => row.flatMap((flag, column) => (flag ? `m${column}` : [])));

function naive(a, b) {
  const either = new Set([...a, ...b]).size;
  return either && (2 * either - a.length - b.length) / either;
}
const tableOf = (distance) => names.map((_, i) => names.map((_, j) => distance(i, j)));
const expected = tableOf((i, j) => naive(names[i], names[j]));

describe.each([
  ["rows of 0 and 1", flags],
  ["rows of booleans", flags.map((row) => row.map(Boolean))],
  ["texts of 0 and 1", flags.map((row) => row.join(""))],
  ["a matrix", { data: Uint8Array.from(flags.flat()), rows: 24, columns: 70 }],
  ["arrays of strings, with repeats", names.map((set) => [...set, ...set])],
  ["sets", names.map((set) => new Set(set))],
  ["texts", names.map((set) => set.join("; ") || null)],
])("on %s", (_, items) => {
  for (const { name, run } of metricSuite(jaccard(), items)) test(name, run);

  test("it is the share of the members that only one has", () => {
    const { distance, geometry } = bind(items);
    expect([tableOf(distance), geometry.kind]).toEqual([expected, "sets"]);
  });
});

test("few members out of very many are kept as lists, with the same distances", () => {
  const { distance, geometry } = bind([
    ...names,
    ...Array.from({ length: 5000 }, (_, index) => [`rare ${index}`]),
  ]);
  expect([tableOf(distance), geometry.kind]).toEqual([expected, "sparse"]);
});

const sparse = flags.map((row) => {
  const indices = row.flatMap((flag, column) => (flag || column % 9 === 0 ? column : []));
  return { indices: indices.map((column) => 1e7 * column), values: indices.map((column) => row[column]) };
});
const bytes = flags.map((row) =>
  Array.from({ length: 9 }, (_, at) => Number.parseInt(row.slice(8 * at, 8 * at + 8).join(""), 2)),
);

describe.each([
  ["sparse rows, with stored zeros", sparse, {}, "sparse"],
  ["packed bytes", bytes.map((row) => Uint8Array.from(row)), { packed: true }, "sets"],
  ["hex", bytes.map((row) => Buffer.from(row).toString("hex")), { hex: true }, "sets"],
])("on %s", (_, items, options, kind) => {
  for (const { name, run } of metricSuite(jaccard(options), items)) test(name, run);

  test("it has the same distances", () => {
    const { distance, geometry } = bind(items, options);
    expect([tableOf(distance), geometry.kind]).toEqual([expected, kind]);
  });

  test("ifMissing far changes only the pairs of blanks", () => {
    const { distance } = bind(items, { ...options, ifMissing: "far" });
    const areBlanks = (i, j) => i !== j && names[i].length + names[j].length === 0;
    expect(tableOf(distance)).toEqual(tableOf((i, j) => (areBlanks(i, j) ? 1 : expected[i][j])));
  });
});

test("it warns when blanks have joined items, unless ifMissing was chosen", () => {
  const items = ["a b", "", "a", null];
  const review = (from, to, options) => bind(items, options).review({ from, to, heights: from.map(() => 0) });
  expect(review([0, 3], [2, 1])).toMatchObject([{ code: "BLANKS_JOINED", text: /row 1 to row 3/ }]);
  expect(review([0, 0], [2, 1])).toEqual([]);
  expect(review([0, 3], [2, 1], { ifMissing: "own" })).toEqual([]);
});

test("it warns that the weights of sparse rows are not used", () => {
  const { distance, review } = bind([1, -2.5].map((value) => ({ indices: [3], values: [value] })));
  expect(distance(0, 1)).toBe(0);
  expect(review({ from: [0], to: [1], heights: [0] })).toMatchObject([{ code: "VALUES_IGNORED" }]);
});

test("empty and missing sets are at 0 from each other, and at 1 from the rest", () => {
  for (const items of [
    [[], null, ["a"]],
    [[0, 0], undefined, [0, 1]],
  ]) {
    const { distance } = bind(items);
    expect([distance(0, 1), distance(1, 2)]).toEqual([0, 1]);
  }
  expect(bind([[], []]).distance(0, 1)).toBe(0);
});

test("a separator lets members hold spaces", () => {
  expect(bind(["red oak|elm", "red elm | elm"], { separator: "|" }).distance(0, 1)).toBe(2 / 3);
});

test.each([
  [
    [
      [0, 1],
      [1, 2],
    ],
    "Found 2 in row 1, at index 1",
  ],
  [{ data: Float64Array.of(0, 0.5), rows: 2, columns: 1 }, "Found 0.5 in row 1"],
  [[[0, 1], [1]], "row 1 has 1 values, but row 0 has 2"],
  [[["a"], { a: 1 }], "Expected a Set or an array of strings, or a row of 0 and 1, in row 1"],
])("%j is refused", (items, message) => {
  expect(() => bind(items)).toThrow(message);
});
