import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { enterFolder, pluginSource, primlink } from "../scratch.js";

const CASES = `id,lat,lon,onset,kind,age,tags
a,0,0,21/03/2024,O157,30,x;y
b,0,0,28/03/2024,O157,40,x
c,0,0,21/03/2024,O26,,z
d,0,0,18/04/2024,O157,70,x;y
`;

/** The sorted heights of a file's tree under a metric, and what the user was told. */
async function heightsOf(file, metric, ...more) {
  const { code, stderr } = await primlink([file, "--metric", metric, "-o", "tree.json", ...more]);
  expect({ code, stderr }).toMatchObject({ code: 0 });
  const tree = JSON.parse(readFileSync("tree.json", "utf8"));
  return { heights: tree.heights.slice(1).sort((a, b) => a - b), stderr, tree };
}

test.each([
  ["haversine(lat, lon) / 10 + days(onset) / 7 + category(kind)", [1, 1, 3]],
  ["max(haversine(lon, lat) / 30, days(onset) / 14, 1000 * category(kind))", [0.5, 1.5, 1000]],
  ["min(days(onset), 9 * category(kind))", [0, 0, 0]],
  ["jaccard(tags) + levenshtein(kind)", [0, 0.5, 4]],
  ["hamming(kind..tags)", [1, 2, 2]],
  ["gower(age, kind)", [0.125, 0.375, 1]],
  ["days", [0, 7, 21]],
])("--metric %j", async (metric, expected) => {
  enterFolder({ "cases.csv": CASES });
  const { heights, tree } = await heightsOf("cases.csv", metric);
  expect([heights, tree.metric]).toEqual([expected, metric]);
  expect(JSON.stringify(tree)).toMatch(/"recipe":\{"name"/);
  expect(JSON.stringify(tree)).not.toContain("file:");
});

test.each([
  ["manhattan", "x,y\n0,0\n3,4\n", [7]],
  ["chebyshev", "x,y\n0,0\n3,4\n", [4]],
  ["jaccard", "id,p,q,r\na,1,1,0\nb,1,0,0\nc,0,0,0\nd,0,0,0\n", [0, 0.5, 1]],
  ["jaccard", '{"id":"a","tags":["x","y"]}\n{"id":"b","tags":["x"]}\n', [0.5]],
  ["levenshtein", "kitten\nsitting\nmitten\n", [1, 3]],
  ["category", "oak\nelm\noak\n", [0, 1]],
  ["days", "id,on\na,2024-03-01\nb,2024-03-04\n", [3]],
  ["cosine(v) + days(on)", '{"v":[1,0],"on":"2024-03-01"}\n{"v":[-2,0],"on":"2024-03-04"}\n', [5]],
  ["ml:minkowski(p=1) / 2", "x,y\n0,0\n3,4\n", [3.5]],
])("--metric %j reads %j", async (metric, text, expected) => {
  enterFolder({ data: text });
  expect((await heightsOf("data", metric)).heights).toEqual(expected);
});

test("gower takes every column but the labels, and says how", async () => {
  enterFolder({ "cases.csv": CASES });
  const { stderr } = await heightsOf("cases.csv", "gower");
  expect(stderr).toContain(
    "gower compares lat, lon, age as numbers; onset as dates; kind, tags as categories.",
  );
  expect((await heightsOf("cases.csv", "gower", "--columns", "age,kind")).heights).toEqual([0.125, 0.375, 1]);
});

test("assign keeps the ranges that gower found in the first file", async () => {
  enterFolder({
    "cases.csv": CASES,
    "new.csv": "id,lat,lon,onset,kind,age,tags\ne,0,0,01/05/2024,O157,90,x\n",
  });
  const { stdout, stderr } = await primlink([
    "assign",
    "cases.csv",
    "new.csv",
    "--metric",
    "gower(age, kind)",
    "--height",
    "0.3",
  ]);
  expect(stdout, stderr).toMatch(/\ne,d,0.25,/);
});

test("--option sets an option wherever its metric is named", async () => {
  enterFolder({ data: "x,y\n0,0\n3,4\n" });
  const { heights } = await heightsOf(
    "data",
    "ml:minkowski(x, y) + ml:minkowski(x, y, p=2)",
    "--option",
    "p=1",
  );
  expect(heights).toEqual([12]);
});

test.each(["chebyshev", "gower", "days"])(
  "a plugin's own %s wins, alone and in an expression",
  async (name) => {
    const metric = `defineMetric({ name: "${name}", description: "", create: () => (a, b) => 10 * Math.abs(a[0] - b[0]) })`;
    enterFolder({ data: "x,y\n0,0\n3,4\n", "acme.mjs": pluginSource(`metrics: [${metric}]`) });
    expect((await heightsOf("data", name, "--plugin", "./acme.mjs")).heights).toEqual([30]);
    expect((await heightsOf("data", `${name}(y) + manhattan(x)`, "--plugin", "./acme.mjs")).heights).toEqual([
      43,
    ]);
  },
);

test.each([
  [["days(onst) / 7"], 2, 'no column "onst". Did you mean onset?\n  days(onst) / 7\n       ^^^^\n'],
  [["manhatan"], 2, "Did you mean manhattan?"],
  [["days(onset)", "--columns", "age"], 2, "--columns has no use"],
  [["days(onset) + euclidean(age)"], 1, /euclidean\(age\).*"age" of line 4 \("c"\)/],
  [["days(kind)"], 1, /Line 2.*O157/],
])("--metric %j is refused", async (rest, code, message) => {
  enterFolder({ "cases.csv": CASES });
  const found = await primlink(["cases.csv", "--metric", ...rest]);
  expect([found.code, found.stderr]).toEqual([
    code,
    expect.stringMatching(message.source ? message : new RegExp(message.replace(/[?()^/]/g, "\\$&"))),
  ]);
});

test("dates that could be either way round are asked about", async () => {
  enterFolder({ data: "id,on\na,01/02/2024\nb,03/02/2024\n" });
  expect((await primlink(["data", "--metric", "days(on)"])).stderr).toContain("--date-order");
  expect((await heightsOf("data", "days(on)", "--date-order", "dmy")).heights).toEqual([2]);
});

test("assign places genomes that are kept as differences", async () => {
  const genome = (changes) => `${"C".repeat(changes)}${"A".repeat(5000 - changes)}`;
  enterFolder({
    "old.fa": `>a\n${genome(0)}\n>b\n${genome(50)}\n`,
    "new.fa": `>c\n${genome(48).slice(0, -9)}NNNNNNNNG\n`,
  });
  expect((await primlink("assign old.fa new.fa --height 5")).stdout).toMatch(/\nc,b,3,/);
});
