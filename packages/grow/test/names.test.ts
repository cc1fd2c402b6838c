import { defineCut } from "@primlink/core";
import { exporterSuite } from "@primlink/testing";
import { expect, test } from "vitest";
import { changes, nameClusters, namedCuts } from "../src/index.js";
import { changesIn, namesIn, week } from "./weeks.js";

test("each kind of change is listed, the largest first", async () => {
  const same = { z: 90, a: 0, b: 1, c: 3, g: 20, i: 22, j: 23, k: 30, m: 40 };
  const first = await week({ ...same, h: 21, l: 31, n: 50 });
  const second = await week({ ...same, x: 2, o: 41, p: 60, q: 61, r: 62, s: -1 }, first);
  expect(changesIn(second)).toEqual([
    "2 merged 5 +2 from 2,3 through x",
    "9 new 3 +3",
    "4 split 2 +0 from 4",
    "8 split 1 +0 from 4",
    "5 shrunk 1 +0 from 5",
    "6 grown 2 +1 from 6",
    "7 gone 0 +0",
  ]);
  expect(second.tree.history.cuts.height_1).toMatchObject({
    next: 10,
    retired: [
      { name: "3", run: 2, into: "2" },
      { name: "7", run: 2 },
    ],
  });
});

test("of two names that bring as many, the older stays; and a retired one does not come back", async () => {
  const apart = { b: 2, a: 0 };
  const merged = await week({ ...apart, x: 1 }, await week(apart));
  expect(namesIn(merged)).toEqual({ a: "1", b: "1", x: "1" });
  expect(namesIn(await week(apart, merged))).toEqual({ a: "1", b: "3" });
});

test("a cut that is not asked for keeps its names, and one that is new starts from 1", async () => {
  const [low, high] = [{ height: 1 }, { height: 5 }];
  const first = await week({ d: 30, e: 31, a: 0, b: 9, c: 20 }, undefined, { cuts: [high] });
  const second = await week({ x: 5, a: 0, b: 9, d: 30 }, first, { cuts: [low] });
  expect(namesIn(second, low)).toEqual({ a: "1", b: "2", d: "3", x: "4" });
  expect(namedCuts(second.tree)).toEqual([high, low]);
  const third = await week({ y: 19, x: 5, a: 0, b: 9, d: 30 }, second, { cuts: [high] });
  expect(changesIn(third, high)).toEqual([
    "2 merged 3 +1 from 2,3 through x",
    "1 shrunk 1 +0 from 1",
    "5 new 1 +1",
    "4 gone 0 +0",
  ]);
  const recut = { tree: nameClusters(second.tree, [high, low]) };
  expect(namesIn(recut, high)).toEqual({ a: "2", b: "2", x: "2", d: "1" });
  expect(nameClusters(second.tree, [low])).toBe(second.tree);
});

test("a plugin's cut has lasting names, and its noise has none", async () => {
  const pairs = defineCut({
    name: "pairs",
    description: "",
    create: () => ({
      divide(tree) {
        const all = tree.cut({ height: 1 });
        return { clusters: all.map((c) => (all.indexOf(c) === all.lastIndexOf(c) ? -1 : c)) };
      },
    }),
  })();
  const first = await week({ a: 0, b: 1, c: 5, d: 10, e: 11 }, undefined, { cuts: [pairs] });
  const second = await week({ f: 6, e: 11, d: 10, c: 5, a: 0 }, first, { cuts: [pairs] });
  expect(namesIn(second, pairs)).toEqual({ a: null, c: "3", f: "3", d: "2", e: "2" });
  expect(changesIn(second, pairs)).toEqual(["3 new 2 +2", "1 gone 0 +0"]);
});

test("only a poorly called bridge draws a warning", async () => {
  const old = { a: 0, b: 2, c: 10, d: 12 };
  const shares = [1, 1, 1, 1, 0.5, 0.99, 0.5];
  const provenance = { calledShare: (item) => shares[item] };
  const { warnings } = await week({ ...old, poor: 1, good: 11, aside: 13 }, await week(old), { provenance });
  expect(warnings).toEqual([
    expect.stringMatching(/height_1, clusters "1", "2" merged.*"poor" \(50% called\)/),
  ]);
});

test("the table of changes has a row for each, and its text stays text", async () => {
  const first = await week({ a: 0, b: 2 });
  const { tree } = await week({ a: 0, b: 2, "=x": 1, c: 9 }, first);
  const write = (of, options?) => [...changes(options).write(of, [{ height: 1 }])].join("");
  expect(write(tree)).toBe(
    "cut,cluster,change,size,added,from\nheight_1,1,merged,3,1,1 2\nheight_1,3,new,1,1,\n",
  );
  expect(write(tree, { bridges: true })).toContain("from,bridges\nheight_1,1,merged,3,1,1 2,'=x\n");
  expect(write(first.tree)).toContain("\nheight_1,1,new,1,1,\nheight_1,2,new,1,1,\n");
});

for (const { name, run } of exporterSuite(changes())) test(name, run);
