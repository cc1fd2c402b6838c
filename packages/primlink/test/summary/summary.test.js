import { cluster } from "@primlink/core";
import { euclidean } from "@primlink/metric-euclidean";
import { expect, test } from "vitest";
import { widestGaps } from "../../src/summary/gaps.js";
import { summary } from "../../src/summary/summary.js";

const grow = (values, labels) => cluster(values, { metric: euclidean(), labels });
const write = (tree, options, cuts) => [...summary(options).write(tree, cuts)].join("");

test("a small tree", async () => {
  const tree = await grow([0, 1, 3, 10, 13, 40], [..."abcdef"]);
  expect(write(tree, { seconds: 0.012345, splits: 3 }, [{ k: 3 }, { minSize: 2, noise: true }])).toBe(`\
Items         6
Metric        euclidean
Engine        prim
Time          0.0123 s
Total height  40
Runt sizes    2 1 1 1 1

Cuts
  --k 3         3 clusters  3 2 1
  --min-size 2  2 clusters  3 2 (1 noise)

Widest gaps
  20  from 7  to 27  --k 2
  4   from 3  to 7   --k 3
  1   from 2  to 3   --k 4
  1   from 1  to 2   --k 5

Top of the tree
  6 items at 27
  ├─ f
  └─ 5 items at 7
     ├─ 2 items at 3
     │  ├─ d
     │  └─ e
     └─ 3 items at 2: a, b, c
`);
});

test("one item", async () => {
  expect(write(await grow([1]))).toMatch(/Total height +0\n\nTop of the tree\n {2}1\n$/);
});

test("groups that join at Infinity", async () => {
  const text = write(await cluster({ size: 4, distance: (i, j) => (i + j === 1 ? 2 : Infinity) }));
  expect(text).toContain("2 within 3 groups, which join at Infinity");
  expect(text).toContain("Infinity  from 2  to Infinity  --k 3");
  expect(text).not.toContain("NaN");
});

test("labels cannot command a terminal, or fill it", async () => {
  const text = write(await grow([0, 1, 3], ["\x1b[2Ja\r\nb", "\u202ec\x9b", "d".repeat(1e5)]));
  expect(text).toContain("\\u001b[2Ja\\u000d\\u000ab");
  expect(text).toContain("\\u202ec\\u009b");
  expect(text).toContain(` ${"d".repeat(29)}…\n`);
});

test("the widest gaps are those of a full sort, and each k cuts in its gap", async () => {
  const tree = await grow(Array.from({ length: 200 }, (_, item) => item ** 3 % 100_003));
  const heights = tree.heights.slice(1).sort();
  const widths = heights
    .slice(1)
    .map((height, below) => height - heights[below])
    .sort()
    .reverse();
  const gaps = widestGaps(heights, 5);
  expect(gaps.map(({ from, to }) => to - from)).toEqual([...widths.slice(0, 5)]);
  for (const { k, from } of gaps) expect(tree.cut({ k })).toEqual(tree.cut({ height: from }));
});
