import { readFileSync } from "node:fs";
import { beforeEach, expect, test } from "vitest";
import {
  analyse,
  category,
  cluster,
  days,
  defineMetric,
  expression,
  field,
  fields,
  gower,
  grow,
  hamming,
  haversine,
  hdbscan,
  read,
  weightedSum,
} from "../src/index.js";
import { enterFolder, primlink } from "./scratch.js";

const CASES = `id,lat,lon,onset,kind
a,48.1,11.5,2024-03-01,x
b,48.2,11.6,2024-03-04,y
c,48.1,11.4,2024-05-20,x
d,52.5,13.4,2024-03-02,x
e,52.6,13.3,2024-03-03,y
f,41.9,12.5,2024-06-01,y
`;
const IRIS = readFileSync(new URL("../../../examples/iris.csv", import.meta.url), "utf8");
beforeEach(() => void enterFolder({ "cases.csv": CASES, "iris.csv": IRIS }));

const heightsOf = ({ heights }) => [...heights.toSorted()];
async function textOf(chunks) {
  let text = "";
  for await (const chunk of chunks) text += chunk;
  return text;
}

test.each([
  ["cases.csv -m gower -k 2", { metric: "gower", cuts: [{ k: 2 }] }],
  ["cases.csv -m gower -k 2", { metric: gower(), cuts: [{ k: 2 }] }],
  [
    "cases.csv -m haversine(lat,lon) --height 30 --show all",
    { metric: "haversine(lat,lon)", cuts: [{ height: 30 }], show: "all" },
  ],
  [
    "iris.csv --cut hdbscan --min-size 5 -O selection=leaf",
    { cuts: [{ name: "hdbscan", minSize: 5, selection: "leaf" }] },
  ],
  [
    "iris.csv --cut dbscan --height 0.4 --min-samples 4",
    { cuts: [{ name: "dbscan", height: 0.4, minSamples: 4 }] },
  ],
  [
    "iris.csv --standardize --height 1 --focus setosa_1",
    { read: { standardize: true }, cuts: [{ height: 1 }], focus: ["setosa_1"] },
  ],
])("primlink %s writes what analyse does", async (command, request) => {
  const [name] = command.split(" ");
  const result = await analyse(new File([readFileSync(name)], name), request);
  for (const format of [
    "clusters",
    "overview",
    "json",
    "newick",
    "svg",
    "html",
    "graphml",
    "levels",
    "distances",
  ]) {
    const { code, stdout, stderr } = await primlink(`${command} -f ${format}`);
    expect(code, stderr).toBe(0);
    expect((await textOf(result.write(format))) === stdout, format).toBe(true);
  }
  expect(result.remarks.filter(({ text }) => /(^|\s)--?[a-zA-Z]/.test(text))).toEqual([]);
});

test("a composition that was made in code reads a file as its expression does", async () => {
  const metric = weightedSum([
    [0.1, fields(["lat", "lon"], haversine())],
    [1, field("onset", days())],
    [5, field("kind", category())],
  ]);
  const spelt = await analyse(CASES, {
    metric: "0.1 * haversine(lat, lon) + days(onset) + 5 * category(kind)",
  });
  expect(heightsOf((await analyse(CASES, { metric })).tree)).toEqual(heightsOf(spelt.tree));
});

test("one with a function among its parts says how the file must be read", async () => {
  const metric = field("lat", (a, b) => Math.abs(a - b));
  await expect(analyse(CASES, { metric })).rejects.toThrow('`takes: "records"`');
  expect((await analyse(CASES, { metric, read: { takes: "records" } })).tree.root.height).toBeCloseTo(6.2);
});

const ofRecords = defineMetric({
  name: "own",
  description: "",
  takes: "records",
  create: () => (a, b) => +(a.kind !== b.kind),
});

test("a metric that says what it takes is given that", async () => {
  expect(heightsOf((await analyse(CASES, { metric: ofRecords() })).tree)).toEqual([0, 0, 0, 0, 0, 1]);
});

test.each([
  ["gower", expression("gower")],
  ["a part of a sum", expression("2 * gower")],
  ["hamming", hamming()],
  ["a plugin's metric of records", ofRecords()],
])("the older calls refuse a file that was read without the columns for %s", async (_, metric) => {
  for (const call of [cluster, hdbscan, grow]) {
    await expect(call(await read(CASES), { metric })).rejects.toMatchObject({
      code: "COLUMNS_DROPPED",
      message: expect.stringContaining('"kind"'),
    });
  }
  expect((await cluster(await read(CASES, { exclude: ["onset", "kind"] }), { metric })).size).toBe(6);
});

test.each(["haversine(lat, lon)", "euclidean(lat:lon)"])(
  "the older calls find the columns of %s",
  async (text) => {
    const tree = await cluster(await read(CASES), { metric: expression(text) });
    expect(heightsOf(tree)).toEqual(heightsOf((await analyse(CASES, { metric: text })).tree));
  },
);

test.each([
  ["braycurtis", "ml:sorensen"],
  ["Cityblock", "manhattan"],
  ["sqeuclidean(lat,lon)", "ml:squaredEuclidean"],
  ["seuclidean", "--standardize"],
  ["correlation", "--metric 'ml:pearsonSimilarity(convert=complement)'"],
])("SciPy's %s points to ours", async (name, advice) => {
  expect(await primlink(`cases.csv -m ${name}`)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(advice),
  });
});
