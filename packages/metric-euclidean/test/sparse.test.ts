import { euclidean } from "@primlink/metric-euclidean";
import { metricSuite, seededRandom } from "@primlink/testing";
import { describe, expect, test } from "vitest";

const bind = (items) => euclidean().bind(items, (row) => `row ${row}`);
const random = seededRandom(2);
const dense = Array.from({ length: 20 }, (_, row) =>
  Array.from({ length: 12 }, (_, column) => (column === row % 12 || random() < 0.25 ? random() - 0.4 : 0)),
);
dense.push(
  dense[3],
  dense[3].map((value) => value && value + 1e-7 * random()),
);

function toSparse(row) {
  const columns = row.flatMap((value, column) => (value ? column : []));
  return {
    indices: Uint32Array.from(columns, (column) => 3e8 * column),
    values: columns.map((column) => row[column]),
  };
}

describe("on sparse rows", () => {
  for (const { name, run } of metricSuite(euclidean(), dense.map(toSparse))) test(name, run);

  test.each([1, 1e200, 1e-200])("it has the distances of dense rows, at a scale of %d", (scale) => {
    const rows = dense.map((row) => row.map((value) => value * scale));
    const [expected, found] = [bind(rows), bind(rows.map(toSparse))];
    expect(found.geometry.kind).toBe("sparse");
    for (const i of rows.keys()) {
      for (const j of rows.keys()) {
        const error = Math.abs(found.distance(i, j) - expected.distance(i, j));
        expect(error).toBeLessThanOrEqual(1e-8 * expected.distance(i, j));
      }
    }
  });

  test.each([[[2, 1]], [[1, 1]], [[-1, 1]], [[1]]])("the indices %j are refused", (indices) => {
    expect(() => bind([toSparse([1]), { indices, values: [1, 1] }])).toThrow(/rising indices.* in row 1/);
  });

  test("an empty row is the origin", () => {
    expect(bind([toSparse([3, -4]), toSparse([0])]).distance(0, 1)).toBe(5);
  });
});
