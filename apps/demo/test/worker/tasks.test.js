import { scoreClusters } from "@primlink/export-levels";
import { analyse } from "primlink";
import { expect, test } from "vitest";
import timeWarping from "../../../../examples/primlink-plugin-time-warping/src/index.js";
import { EXAMPLES } from "../../src/examples/examples.js";
import { toFailure } from "../../src/worker/failure.js";
import { createTasks } from "../../src/worker/tasks.js";

const tasks = createTasks({ plugins: [], onActivity() {} });
let files = 0;
const fileOf = (text) => new File([text], `data ${files++}`);
const jobOf = (text, settings) => ({ file: fileOf(text), read: {}, ...settings });
const run = async (text, settings) => structuredClone(await tasks.analyse(jobOf(text, settings))).scene;
const save = async (jobs) => ({ source: fileOf((await tasks.write(jobs, { name: "json" })).blob) });
const heightsOf = ({ tree }) => [...tree.heights.subarray(1).toSorted()];
const TABLE = "name,x,y,colour\na,0,0,red\nb,3,4,red\nc,3,5,blue\n";
const WEIGHTED = { weights: new Map([["x", 0]]), read: { columns: ["x", "y"] } };

test.each([
  ["a table of two columns", TABLE, ["Columns"]],
  ["a wider table", "name,x,y,z\na,0,0,1\nb,3,4,2\nc,3,5,9\n", ["Projection", "Unfolded"]],
  ["a matrix", ",a,b,c\na,0,1,4\nb,1,0,3.5\nc,4,3.5,0\n", ["Projection", "Unfolded"]],
  ["profiles", "FILE\tp\tq\na\t1\t1\nb\t1\t2\nc\tLNF\t3\n", ["Unfolded", "Projection"]],
  ["a sparse edge list", "from,to,distance\na,b,1\nc,d,2\n", ["Unfolded"]],
])("lays out %s", async (_, text, names) => {
  expect((await run(text)).projections.map(({ name }) => name)).toEqual(names);
});

test("lays out only the items in focus", async () => {
  const { projections, focus } = await run(TABLE, { cuts: [{ height: 1 }], focus: ["c"] });
  expect([[...projections[0].y], focus]).toEqual([[4, 5], [1]]);
});

test("another cut sends no second copy of the tree, unless it wants another", async () => {
  const job = jobOf(TABLE);
  const { id } = (await tasks.analyse(job)).scene;
  const { scene, divided } = await tasks.analyse({ ...job, cuts: [{ name: "genie", k: 2 }] }, id);
  expect([scene, [...divided.division.clusters]]).toEqual([undefined, [0, 1, 1]]);
  const dense = await tasks.analyse({ ...job, cuts: [{ name: "hdbscan", minSize: 2 }] }, id);
  expect(dense.scene.tree.minSamples).toBe(2);
});

test("weights columns", async () => {
  expect(heightsOf(await run(TABLE, WEIGHTED))).toEqual([1, 4]);
});

test.each([
  ["name,longitude,latitude\na,10,50\nb,11,50\n", ["latitude", "longitude"]],
  ["name,lat,lon,people\na,50,10,7\nb,50,11,900\n", ["lat", "lon"]],
  ["name,lat,long\na,150,10\nb,250,11\n", undefined],
])("%j has the places %j", async (text, columns) => {
  const answer = await tasks.findAnswer(jobOf(text), "PLACES_AS_NUMBERS");
  expect(answer?.changes).toEqual(columns && { metric: "haversine", read: { columns } });
  expect((await run(text, answer?.changes)).projections[0].name === "Map").toBe(columns !== undefined);
});

test("lists the cuts that a table or a tree has names for", async () => {
  expect(await tasks.listNamed({ source: fileOf("label,height_2\nb,82\n") })).toEqual([
    { cut: { height: 2 } },
  ]);
  const job = jobOf(TABLE);
  const saved = await save([
    { ...job, cuts: [{ height: 1 }] },
    { ...job, cuts: [{ name: "hdbscan", minSize: 2 }] },
  ]);
  expect(await tasks.listNamed(saved)).toEqual([
    { cut: "hdbscan_min_size_2", minSamples: 2 },
    { cut: { height: 1 } },
  ]);
});

test.each([{}, { metric: "manhattan(x, y) + category(colour)" }, WEIGHTED])(
  "grows the tree of a fresh run by %j",
  async (settings) => {
    const previous = await save([jobOf(TABLE, settings)]);
    const later = "name,x,y,colour\nd,40,0,red\nc,3,5,blue\ne,1,2,blue\nb,3,4,red\na,0,0,red\n";
    const { scene, remarks } = await tasks.analyse(jobOf(later, { ...settings, previous }));
    expect(remarks.find(({ code }) => code === "GROWTH").text).toContain("Grew the tree");
    expect(heightsOf(scene)).toEqual(heightsOf(await run(later, settings)));
  },
);

test.each([
  ["a question", "0,1,5\n1,0,4\n5,4,0\n", {}, { answers: [expect.anything(), expect.anything()] }],
  ["a mistake", TABLE, { metric: "euclidean(x, why)" }, { span: [13, 16] }],
])("%s is posted as data", async (_, text, settings, failure) => {
  expect(await run(text, settings).catch(toFailure)).toMatchObject(failure);
});

async function cutExample(title, changes) {
  const { write, cut, metric, truth } = EXAMPLES.find((example) => example.title === title);
  return analyse(write(), { cuts: [cut], metric, truth, plugins: [timeWarping], ...changes });
}

test.each([
  ["Shapes", [170, 160, 160, 90, 90, 80]],
  ["Typing profiles", [34, 22, 17, 12, 9, 6, 4]],
])("the cut of the %s example finds the groups that were planted", async (title, planted) => {
  const sizes = [];
  for (const index of (await cutExample(title)).partitions[0].clusters)
    sizes[index] = (sizes[index] ?? 0) + 1;
  expect(sizes.filter((size) => size > 1).sort((a, b) => b - a)).toEqual(planted);
});

test.each([
  ["Messy names", {}, true],
  ["Time series", {}, true],
  ["Time series", { metric: "euclidean" }, false],
])("whether the %s example, with %j, finds its known groups is %s", async (title, changes, isFound) => {
  const { partitions, truth } = await cutExample(title, changes);
  expect(scoreClusters(partitions[0].clusters, truth).f1 > 0.95).toBe(isFound);
});
