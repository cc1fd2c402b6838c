import { cluster, createDendrogram } from "@primlink/core";
import { euclidean } from "@primlink/metric-euclidean";
import { exporterSuite, seededRandom } from "@primlink/testing";
import { csvParse } from "d3-dsv";
import { describe, expect, test } from "vitest";
import { describeClusters, describeColumn, overview } from "../src/index.js";

const metric = euclidean();
const write = (tree, cuts, metadata = [], options = {}) =>
  [...overview(options).write(tree, cuts, { metadata })].join("");
const text = (name, texts) => ({ name, type: "text", texts });
const numbers = (name, values) => ({
  name,
  type: "number",
  texts: values.map(String),
  values: Float64Array.from(values),
});
const lastDay = (date) => {
  const [year, month = 12, day] = date.split("-").map(Number);
  return day === undefined ? Date.UTC(year, month, 0) : Date.parse(date);
};
const dates = (name, texts) => ({
  name,
  type: "date",
  texts,
  values: Float64Array.from(texts, Date.parse),
  ends: Float64Array.from(texts, lastDay),
});
const all = ({ texts }) => Int32Array.from(texts.keys());

const tree = await cluster([0, 1, 3, 10, 12, 50], { metric, labels: [..."abcdef"] });

for (const { name, run } of exporterSuite(overview())) test(name, run);

test("a row per cluster of each cut, and one for noise", () => {
  const metadata = [
    text("size", ["Peru", "=x", "Peru", "Chile", "", ""]),
    numbers("age", [-3, 40, 7, 0.1, 0.2, Number.NaN]),
    dates("date", ["2021-11-21", "2021", "2021-02-01", "2019", "2020-03", ""]),
  ];
  expect(write(tree, [{ k: 1 }, { minSize: 2, noise: true }], metadata).split("\n")).toEqual([
    "cut,cluster,size,height,gap,nearest,typical,size_2,age_min,age_median,age_max,date_first,date_last",
    `k_1,1,6,38,,,c,"Peru (33%); =x (17%); Chile (17%)",-3,0.2,40,2019,2021-11-21`,
    `min_size_2_noise,1,3,2,7,2,b,"Peru (67%); =x (33%)",-3,7,40,2021-02-01,2021-11-21`,
    "min_size_2_noise,2,2,2,7,1,d,Chile (50%),0.1,0.15,0.2,2019,2020-03",
    "min_size_2_noise,-1,1,,,,,,,,,,",
    "",
  ]);
});

test("clusters and their neighbours go by their lasting names", () => {
  const named = createDendrogram({ ...tree, names: { k_2: { names: ["82", "=A"] } } });
  const rows = csvParse(write(named, [{ k: 2 }]));
  expect(rows.map(({ cluster, nearest }) => `${cluster} ${nearest}`)).toEqual(["82 '=A", "'=A 82"]);
});

test("a gap above the ceiling is said to be so, with no neighbour", async () => {
  const low = await cluster([0, 1, 3, 50], { metric, maxHeight: 5 });
  const rows = csvParse(write(low, [{ height: 1 }]));
  expect(rows.map(({ gap, nearest }) => `${gap} ${nearest}`)).toEqual(["2 2", "2 1", ">5 "]);
});

test("shares are never rounded to none or all, and the other values are counted", async () => {
  const many = await cluster(Array(1000).fill(0), { metric });
  const metadata = [text("kind", [..."bcde", ...Array(996).fill("=a")]), text("other", Array(1000).fill(""))];
  const [row] = csvParse(write(many, [{ k: 1 }], metadata, { columns: ["kind"] }));
  expect([row.kind, row.other]).toEqual(["'=a (>99%); b (<1%); c (<1%); 2 more", undefined]);
});

describe("a bare year or month is first or last only where it certainly is", () => {
  test.each([
    ["2021 2021-11-21", "2021-11-21", "2021-11-21"],
    ["2020 2021-11-21 2022", "2020", "2022"],
    ["2021 2021-01-01 2021-12-31", "2021-01-01", "2021-12-31"],
    ["2021 2020-12-31", "2020-12-31", "2021"],
    ["2021 2022-01-01", "2021", "2022-01-01"],
    ["2021-03 2021-03-15 2021-04", "2021-03-15", "2021-04"],
    ["2021 2021", "2021", "2021"],
    ["2021 2021-12-31T09:30Z", "2021-12-31T09:30:00Z", "2021-12-31T09:30:00Z"],
    ["1969-07-20 1950", "1950", "1969-07-20"],
  ])("%s", (list, first, last) => {
    const column = dates("date", list.split(" "));
    for (const items of [all(column), all(column).reverse()]) {
      expect(describeColumn(column, items)).toEqual({ type: "date", first, last });
    }
  });
});

test("heights, gaps, neighbours and typical members are those found by trying every pair", async () => {
  for (let seed = 0; seed < 60; seed++) {
    const random = seededRandom(seed);
    const points = Array.from({ length: 40 }, () => [0, 0].map(() => Math.round(25 * random() ** 2)));
    const tied = await cluster(points, { metric });
    const cut = [{ k: 1 + (seed % 9) }, { minSize: 3 }, { minSize: 3, noise: true }][seed % 3];
    const clusters = tied.cut(cut);
    const { distance } = metric.bind(points, String);
    const pathLength = (a, b) => tied.path(a, b).reduce((total, { height }) => total + height, 0);
    for (const [number, { members, height, gap, nearest, typical }] of describeClusters(
      tied,
      clusters,
    ).entries()) {
      const itemsOf = (isWanted) => [...points.keys()].filter((item) => isWanted(clusters[item]));
      const own = itemsOf((cluster) => cluster === number);
      const between = (items, measure) => own.flatMap((a) => items.map((b) => measure(a, b)));
      const join = (a, b) => tied.joinHeight(a, b);
      const gapTo = (isWanted) => Math.min(...between(itemsOf(isWanted), cut.noise ? join : distance));
      const total = (a) => own.reduce((sum, b) => sum + pathLength(a, b), 0);
      expect([...members.toSorted()]).toEqual(own);
      expect(height).toBe(Math.max(...between(own, join)));
      expect(gap).toBe(gapTo((cluster) => cluster >= 0 && cluster !== number));
      expect(gap).toBe(gapTo((cluster) => cluster >= 0 && cluster === nearest));
      expect(clusters[typical]).toBe(number);
      expect(total(typical)).toBeCloseTo(Math.min(...own.map(total)), 9);
    }
  }
});

test("a cluster that the tree does not connect has a typical member in its largest part", () => {
  const [first] = describeClusters(tree, Int32Array.of(0, 1, 0, 0, 0, -1));
  expect([first.typical, first.height, first.gap]).toEqual([3, 7, 1]);
});
