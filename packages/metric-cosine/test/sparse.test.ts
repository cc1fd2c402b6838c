import { cosine } from "@primlink/metric-cosine";
import { metricSuite, seededRandom } from "@primlink/testing";
import { describe, expect, test } from "vitest";

const bind = (items) => cosine().bind(items, (row) => `row ${row}`);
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
  for (const { name, run } of metricSuite(cosine(), dense.map(toSparse))) test(name, run);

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

  test("an empty row is an error that names it", () => {
    expect(() => bind([toSparse([1]), toSparse([0])])).toThrow("row 1 is all zeros");
  });
});
