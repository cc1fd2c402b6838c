import { readFileSync } from "node:fs";
import { cluster, createDendrogram, defineMetric, prim } from "@primlink/core";
import { fromJson } from "@primlink/export-json";
import { euclidean } from "@primlink/metric-euclidean";
import { hamming } from "@primlink/metric-hamming";
import { expect, test } from "vitest";
import { grow } from "../src/index.js";
import { namesIn, refusal, week } from "./weeks.js";

const LINE = { a: 0, b: 1, c: 3, d: 10, e: 13 };
const line = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, item) => [`p${item}`, item ** 1.5]));
const gap = (a, b) => Math.abs(a - b);
const heightsOf = ({ tree }) => [...tree.heights.toSorted()];

test("a first run is that of cluster, with its numbers as names", async () => {
  const { tree, account } = await grow([10, 0, 11], { metric: euclidean(), cuts: [{ k: 2 }], start: 1 });
  const { names, history, ...rest } = tree;
  expect(rest).toEqual({ ...(await cluster([10, 0, 11], { metric: euclidean(), start: 1 })) });
  expect([names, account]).toEqual([{ k_2: { names: ["1", "2"] } }, undefined]);
});

test("engines get only the pairs that touch a new item, with the items that they stand for", async () => {
  const posed = [];
  const engine = {
    ...prim,
    name: "spy",
    run(problem, context) {
      posed.push([problem.source.items.length, problem.split]);
      return prim.run(problem, context);
    },
  };
  const first = await week(line(300), undefined, { metric: gap });
  let [oldPairs, fractions] = [0, []];
  const metric = (a, b) => {
    oldPairs += +(Math.max(a, b) < 300 ** 1.5);
    return gap(a, b);
  };
  const onProgress = ({ fraction }) => fractions.push(fraction);
  const second = await week(line(400), first, { metric, engine, onProgress });
  expect(posed).toEqual([
    [100, undefined],
    [400, 300],
  ]);
  // The old edges and a few probes are measured again, to confirm them.
  expect(oldPairs).toBeLessThan(300 + 3 * 128);
  expect([second.tree.engine, fractions.at(-1)]).toEqual(["spy", 1]);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(second.account.text).toBe(
    "Items since the previous run: 100 new, 0 changed, 0 gone. Grew the tree, measuring 100 items against the rest.",
  );
});

test("changed and withdrawn items are counted, and the tree is repaired", async () => {
  const second = await week({ a: 0, b: 1, c: 3, d: 4, f: 6 }, await week(LINE));
  expect(second.account).toMatchObject({ method: "repaired", added: 1, changed: 1, gone: 1 });
  expect(heightsOf(second)).toEqual([0, 1, 1, 2, 2]);
});

const scaled = defineMetric({
  name: "scaled",
  description: "",
  options: { by: { type: "number" } },
  create:
    ({ by }) =>
    (a, b) =>
      Math.min(by, 9) * gap(a, b),
});
const byRange = {
  name: "range",
  bind: (items) => ({ size: items.length, distance: (i, j) => gap(items[i], items[j]) / Math.max(...items) }),
};

test.each([
  [{}, { metric: scaled({ by: 1 }) }, /metric was euclidean and is now scaled/],
  [
    { metric: scaled({ by: Infinity }) },
    { metric: scaled({ by: 2 }) },
    /by of the metric scaled was Infinity and is now 2/,
  ],
  [{ metric: gap }, { metric: (a, b) => 2 * gap(a, b) }, /gives other distances/],
  [{ metric: gap }, { metric: (a, b) => (gap(a, b) > 7 ? 0.5 : gap(a, b)) }, /gives other distances/],
  [{ metric: byRange }, { metric: byRange }, /gives other distances/],
  [
    { provenance: { columns: ["x"] } },
    { provenance: { columns: ["y"] } },
    /columns differ \(new: "y"; gone: "x"\)/,
  ],
  [
    {},
    { provenance: { options: { missing: ["9"] } } },
    /missing of the reading was not set and is now \["9"\]/,
  ],
  [{}, { provenance: { isRescaled: true } }, /standardized/],
  [{ provenance: { isRescaled: true } }, {}, /were standardized/],
  [{ minSamples: 2 }, { minSamples: 2 }, /shifts the cores/],
  [{ minSamples: 2 }, {}, /has minSamples 2/],
  [{ maxHeight: 2 }, { maxHeight: 3 }, /ceiling of 2/],
  [{}, { provenance: { contentOf: () => gap } }, /not plain data/],
])("case %#: the tree is built afresh, and the names carry over", async (before, now, reason) => {
  const items = { f: 20, ...LINE };
  const cuts = [{ height: 0 }];
  const second = await week(items, await week(LINE, undefined, { ...before, cuts }), { ...now, cuts });
  expect(second.account).toMatchObject({ method: "afresh", reason: expect.stringMatching(reason) });
  expect(heightsOf(second)).toEqual(heightsOf(await week(items, undefined, { ...now, cuts })));
  expect(namesIn(second, cuts[0])).toEqual({ a: "1", b: "2", c: "3", d: "4", e: "5", f: "6" });
});

test("a metric that would rescale by the new items alone is not trusted with them", async () => {
  const old = { top: 1e4, ...line(10) };
  const items = { ...old, ...line(100) };
  const second = await week(items, await week(old, undefined, { metric: byRange }), { metric: byRange });
  expect(second.account.reason).toMatch(/takes its scale from all the items/);
  expect(heightsOf(second)).toEqual(heightsOf(await week(items, undefined, { metric: byRange })));
});

test("a whole tree grows under a ceiling", async () => {
  const second = await week({ ...LINE, f: 11 }, await week(LINE), { maxHeight: 2 });
  expect([second.account.method, second.tree.maxHeight]).toEqual(["grown", 2]);
  expect(heightsOf(second)).toEqual([0, 1, 1, 2, 2, Infinity]);
});

test("a tree from the first release is built afresh, and its cuts' numbers are the names", async () => {
  const previous = fromJson(readFileSync(new URL("fixtures/first-release.json", import.meta.url), "utf8"));
  const items = { f: "444444", e: "222211", d: "333333", c: "111112", b: "222222", a: "111111" };
  const second = await week(items, previous, { metric: hamming(), cuts: [{ height: 2 }, { k: 6 }] });
  expect(second.account).toMatchObject({ method: "afresh", added: 1, changed: undefined, gone: 0 });
  expect(namesIn(second, { height: 2 })).toEqual({ a: "1", b: "2", c: "1", d: "3", e: "2", f: "4" });
});

test("distances and a finished tree get only their names from the previous run", async () => {
  const [first, values] = [await week(LINE), [13, 10, 3]];
  const options = { previous: first.tree, cuts: [{ height: 1 }] };
  const labels = ["e", "d", "c"];
  const given = await grow(
    { size: 3, distance: (i, j) => gap(values[i], values[j]) },
    { ...options, labels },
  );
  const finished = await grow((await week({ e: 13, d: 10, c: 4 })).tree, options);
  expect([given.account.method, finished.account.method, finished.account.changed]).toEqual([
    "afresh",
    "named",
    1,
  ]);
  for (const growth of [given, finished]) expect(namesIn(growth)).toEqual({ c: "2", d: "3", e: "4" });
});

test("without labels, items are matched by position", async () => {
  const options = { metric: euclidean(), cuts: [{ height: 1 }] };
  const rows = (...values) => ({ data: Float32Array.from(values), rows: values.length, columns: 1 });
  const { tree: previous } = await grow(rows(0, 5.5, 9), options);
  const second = await grow(rows(0, 5.5, 8, 1), { ...options, previous });
  expect(second.account).toMatchObject({ added: 1, changed: 1, gone: 0 });
  expect(second.warnings).toEqual([]);
  expect((await week({ x: 0, y: 5.5 }, previous)).warnings).toEqual([expect.stringMatching(/by position/)]);
});

test("labels that have nothing in common draw a warning", async () => {
  expect((await week({ x: 0 }, await week(LINE))).warnings).toEqual([
    expect.stringMatching(/No item was in/),
  ]);
});

test("a repeated label is an error on either side, but not in a first run", async () => {
  const labels = ["a", "b", "c", "b", "e"];
  const repeated = await week(LINE, undefined, { labels });
  await expect(week(LINE, repeated)).rejects.toMatchObject(
    refusal("REPEATED_LABEL", /"b".*previous run, at items 2 and 4/),
  );
  await expect(week(LINE, await week(LINE), { labels })).rejects.toMatchObject(
    refusal("REPEATED_LABEL", /the items/),
  );
});

test("a bad distance is blamed on the right items, though they were rearranged", async () => {
  const metric = (a, b) => (a + b === 199 + 198 * 7 ? NaN : gap(a, b));
  const old = Object.fromEntries(Array.from({ length: 200 }, (_, item) => [`p${item}`, 7 * item]));
  const failure = week({ odd: 199, ...old }, await week(old, undefined, { metric }), { metric });
  await expect(failure).rejects.toMatchObject({ ...refusal("BAD_DISTANCE", /"odd"/), items: [199, 0] });
});

test.each([
  [{ version: 2 }, "NEWER_FORMAT", /Upgrade/],
  [{ run: "x" }, "BAD_TREE", /history.run/],
  [{ basis: { digests: [1] } }, "BAD_TREE", /history.basis/],
  [
    { cuts: { k_1: { names: ["1"], retired: [], members: [0, 0, 0, 0, 1], next: 2 } } },
    "BAD_TREE",
    /k_1.members/,
  ],
  [
    { cuts: { k_1: { names: ["2"], retired: [], members: [0, 0, 0, 0, 0], next: 2 } } },
    "BAD_TREE",
    /k_1.next/,
  ],
])("a history with %j is refused", async (damage, code, message) => {
  const { tree } = await week(LINE);
  const previous = createDendrogram({ ...tree, history: { ...tree.history, ...damage } });
  await expect(week(LINE, previous)).rejects.toMatchObject(refusal(code, message));
});

test("distances that differ in their last digits are the same, and the tree takes the present ones", async () => {
  const [old, items] = [
    { near: 1e-9, ...line(50) },
    { near: 1e-9, ...line(60) },
  ];
  const metric = (a, b) => gap(a, b) + 1e-13;
  const first = await week(old, undefined, { metric: (a, b) => gap(a, b) });
  const second = await week(items, first, { metric });
  expect(second.account.method).toBe("grown");
  expect(heightsOf(second)).toEqual(heightsOf(await week(items, undefined, { metric })));
  const other = await week(items, first, { metric: (a, b) => gap(a, b) * (1 + 1e-9) });
  expect(other.account.reason).toMatch(/gives other distances/);
});

test("an engine that was named need not take the new items by themselves", async () => {
  const engine = {
    ...prim,
    name: "large",
    cost: ({ dissimilarity }) => (dissimilarity.size > 100 ? 1 : undefined),
  };
  const first = await week(line(200), undefined, { engine });
  const second = await week(line(280), first, { engine });
  expect([second.account.method, second.tree.engine]).toEqual(["grown", "large"]);
  await expect(week(line(90), await week(line(10)), { engine })).rejects.toMatchObject({
    code: "UNSUITABLE_ENGINE",
  });
});
