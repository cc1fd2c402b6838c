import { chebyshev, manhattan } from "@primlink/metric-minkowski";
import { metricSuite, seededRandom } from "@primlink/testing";
import { describe, expect, test } from "vitest";

const random = seededRandom(1);
const rows = Array.from({ length: 30 }, () =>
  Array.from({ length: 3 }, () => 1e9 + Math.floor(4 * random()) / 10),
);

describe.each([
  ["manhattan", manhattan(), 1, 9],
  ["chebyshev", chebyshev(), Infinity, 4],
])("%s", (_, metric, p, expected) => {
  for (const { name, run } of metricSuite(metric, rows)) test(name, run);

  test("is a norm of the gaps, and says so", () => {
    const { distance, geometry } = metric.bind(
      [
        [0, 0, 1],
        [3, -4, -1],
      ],
      String,
    );
    expect(distance(0, 1)).toBe(expected);
    expect(geometry).toMatchObject({ floor: { op: "norm", first: 0, count: 3, p }, isExact: true });
  });

  test("refuses a missing value", () => {
    expect(() => metric.bind([[0], [NaN]], (row) => `row ${row}`)).toThrow("Found NaN in row 1");
  });
});
