import { expect, test } from "vitest";
import { titleOfHeader } from "../src/history/titles.js";
import { namedCuts } from "../src/index.js";
import { changesIn, namesIn, refusal, week } from "./weeks.js";

const ITEMS = { a: 0, b: 1, c: 3, "-d": 10, e: 20 };
const table = (columns) => ({
  columns: Object.entries(columns).map(([name, texts]) => ({ name, texts: texts.split(" ") })),
});

test("names are text and stay as they are, and new numbers pass them", async () => {
  const names = table({
    country: "x y z w",
    sample: "a b c '-d",
    "MST-1x1.0": "cluster_82 cluster_82 007 '=1",
  });
  const growth = await week(ITEMS, names);
  expect(namesIn(growth)).toEqual({ a: "cluster_82", b: "cluster_82", c: "007", "-d": "=1", e: "83" });
  expect([growth.account.method, growth.account.added, growth.warnings]).toEqual(["afresh", 1, []]);
  expect(changesIn(await week({ ...ITEMS, f: 2 }, growth))).toEqual([
    "cluster_82 merged 4 +1 from cluster_82,007 through f",
  ]);
});

test("noise has no name, and a column that is not asked for is kept", async () => {
  const names = table({ label: "a b c", height_1: "4 4 -1", height_2: "x x x" });
  expect(namedCuts(names)).toEqual([{ height: 1 }, { height: 2 }]);
  const growth = await week(ITEMS, names, { cuts: [{ height: 1 }, { k: 2 }] });
  expect(namesIn(growth)).toMatchObject({ a: "4", "-d": "5", c: "6" });
  expect(growth.warnings).toEqual([expect.stringMatching(/no column for k_2/)]);
  expect(namesIn(await week(ITEMS, growth, { cuts: [{ height: 2 }] }), { height: 2 }).c).toBe("x");
});

test("columns whose headers say nothing are taken in order, with a warning", async () => {
  const growth = await week(ITEMS, table({ id: "c a", outbreak: "Oslo Rome" }));
  expect(namesIn(growth)).toMatchObject({ b: "Rome", c: "Oslo" });
  expect(growth.warnings).toEqual([expect.stringMatching(/"outbreak" were taken, in order, for height_1/)]);
});

test("items with no labels match the row numbers of our own table", async () => {
  const growth = await week(ITEMS, table({ label: "3 1", height_1: "1 9" }), { labels: undefined });
  expect([namesIn(growth), growth.warnings]).toEqual([{ 1: "9", 2: "9", 3: "1", 4: "10", 5: "11" }, []]);
});

test.each([
  [{ label: "a b" }, /a column of names for each cut/],
  [{ label: "a b", height_7: "1 2" }, /None of its columns \("height_7"\).*such as height_1/],
  [{ label: "a b", x: "1 2", y: "1 2" }, /None of its columns/],
  [{ label: "a b", height_1: "1 2", HC1: "1 2" }, /Both "height_1" and "HC1"/],
])("%j is refused", async (columns, message) => {
  await expect(week(ITEMS, table(columns))).rejects.toMatchObject(refusal("BAD_NAMES", message));
});

test.each(
  Object.entries({
    "MST-7x1.0": "height_7",
    "single-3x0.1": "height_0.3",
    HC10: "height_10",
    "threshold 4": "height_4",
    "height_1e-7": "height_1e-7",
    k_3_min_size_5_noise: "k_3_min_size_5_noise",
    min_size_5: "min_size_5",
    hdbscan_min_size_15: "hdbscan_min_size_15",
    level_1: undefined,
    address: undefined,
    "": undefined,
  }),
)("the header %j stands for %s", (header, title) => {
  expect(titleOfHeader(header)).toBe(title);
});

test.each([
  ["singleton_1 singleton_2 cluster_3 cluster_3", "cluster_4", "cluster_5"],
  ["OB-007 OB-012 OB-009 OB-009", "OB-013", "OB-014"],
  ["1.1 1.2 1.3 1.3", "4", "5"],
  ["Oslo Rome H5N1 H5N1", "2", "3"],
])("after %s come %s and %s", async (names, second, third) => {
  const items = { c: 3, d: 10, a: 0, b: 1, e: 20 };
  const growth = await week(items, table({ id: "c d a b", height_1: names }));
  expect(namesIn(await week({ ...items, f: 30 }, growth))).toMatchObject({ e: second, f: third });
});
