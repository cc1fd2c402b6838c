import { createDendrogram } from "@primlink/core";
import { toJson } from "@primlink/export-json";
import { seededRandom } from "@primlink/testing";
import { expect, test } from "vitest";
import { grow } from "../src/index.js";
import { changesIn, codesIn, namesIn, newIn, refusal, week, weeks } from "./weeks.js";

const OLD = { alpha: 0, beta: 1, gamma: 10, delta: 12, epsilon: 20, zeta: 30, eta: 31 };
const only = (items, labels) => Object.fromEntries(labels.map((label) => [label, items[label]]));

test("after a run of only the week's items, the others get their names back", async () => {
  const recent = { x: 21, y: 22, z: 11, w: 50 };
  const [, partial, whole] = await weeks([OLD, recent, { ...recent, ...OLD }]);
  expect(codesIn(partial)).toEqual(["GROWTH", "NO_ITEM_IN_COMMON", "ITEMS_ABSENT"]);
  expect(toJson(partial.tree)).not.toMatch(/alpha|beta|gamma|delta|epsilon|zeta/);
  expect(namesIn(whole)).toMatchObject({
    alpha: "1",
    delta: "2",
    z: "2",
    epsilon: "4",
    y: "4",
    eta: "5",
    w: "6",
  });
  expect(changesIn(whole)).toEqual([
    "2 merged 3 +0 from 2,3,8 through z",
    "4 merged 3 +0 from 7,4 through x,y",
  ]);
  expect(whole.account.text).toMatch(/: 0 new, 7 back, 0 changed, 0 gone/);
  expect([whole.warnings, newIn(whole), whole.tree.history.absences]).toEqual([[], [], undefined]);
  const retired = whole.tree.names.height_1.retired.map(({ name, into }) => `${name}>${into}`);
  expect(retired.sort()).toEqual(["3>2", "7>4", "8>2"]);
});

test.each([{ height: 1 }, { k: 4 }, { minSize: 3, noise: true }])(
  "partial runs leave no trace on the names at %j",
  async (cut) => {
    for (let seed = 1; seed <= 10; seed++) {
      const random = seededRandom(seed);
      const all = Object.fromEntries(Array.from({ length: 60 }, (_, item) => [`s${item}`, 70 * random()]));
      const labels = Object.keys(all);
      const parts = [labels.slice(0, 6), labels.slice(4, 12)].map((some) => only(all, some));
      const [first, , , last] = await weeks([all, ...parts, all], { cuts: [cut] });
      expect(namesIn(last, cut)).toEqual(namesIn(first, cut));
    }
  },
);

test("an item that comes back revives its name, and shows in the changes", async () => {
  const { epsilon, beta, ...rest } = OLD;
  const [, , , back] = await weeks([OLD, rest, { ...rest, x: 40 }, { ...OLD, x: 40 }]);
  expect(changesIn(back)).toEqual(["1 grown 2 +1 from 1", "4 grown 1 +1 from 4"]);
  expect(back.tree.history.cuts.height_1.retired).toEqual([]);
});

test("a name that merged meanwhile stays retired, and an item that comes back may be a bridge", async () => {
  const [start, rest] = [
    { a: 0, b: 1, c: 3, d: 4 },
    { a: 0, b: 1, c: 3 },
  ];
  const [, , split, back] = await weeks([start, { ...rest, x: 2 }, rest, { ...start, x: 2 }]);
  expect(namesIn(split).c).toBe("3");
  expect(changesIn(back)).toEqual(["1 merged 5 +2 from 1,3 through d,x"]);
  expect(back.tree.names.height_1.retired).toEqual([
    { name: "2", into: "1" },
    { name: "3", into: "1" },
  ]);
});

test("it is the content that is known again: under another label, but not once it has changed", async () => {
  const { epsilon, gamma, ...rest } = OLD;
  const [, , third, fourth] = await weeks([
    OLD,
    rest,
    { ...rest, copy: 20, gamma: 40 },
    { ...rest, epsilon },
  ]);
  expect(namesIn(third)).toMatchObject({ copy: "4", gamma: "6" });
  expect([newIn(third), third.account.returned]).toEqual([["copy", "gamma"], 0]);
  expect([namesIn(fourth).epsilon, newIn(fourth)]).toEqual(["4", []]);
});

test("identical items come back each to its own name", async () => {
  const [all, options] = [{ a: 5, b: 5, c: 5, d: 9 }, { metric: () => 2 }];
  const [first, , back] = await weeks([all, { d: 9 }, { c: 5, b: 5, a: 5, d: 9 }], options);
  expect(namesIn(back)).toEqual(namesIn(first));
});

test("where contents cannot be compared, a digest of the label stands in", async () => {
  const ofDistances = (items, previous?) => {
    const values = Object.values(items);
    const distance = (i, j) => Math.abs(values[i] - values[j]);
    return grow(
      { size: values.length, distance },
      { labels: Object.keys(items), cuts: [{ height: 1 }], previous: previous?.tree },
    );
  };
  const first = await ofDistances(OLD);
  const partial = await ofDistances({ zeta: 30 }, first);
  expect(toJson(partial.tree)).not.toContain("alpha");
  expect(namesIn(await ofDistances(OLD, partial))).toEqual(namesIn(first));

  const [, few] = await weeks([OLD, { zeta: 30 }], { provenance: { columns: ["x"] } });
  const shifted = Object.fromEntries(Object.entries(OLD).map(([label, x]) => [label, x + 10]));
  expect(namesIn(await week(shifted, few, { provenance: { columns: ["y"] } }))).toEqual(namesIn(first));
});

test("a cut that was not asked for misses neither an absence nor a change", async () => {
  const { epsilon, ...rest } = OLD;
  const away = await week(rest, await week(OLD), { cuts: [] });
  const back = await week({ ...OLD, delta: 11 }, away, { cuts: [] });
  expect(changesIn(await week({ ...OLD, delta: 11 }, back))).toEqual([
    "2 merged 2 +0 from 2,3 through delta",
  ]);
});

test("a damaged absence is refused", async () => {
  const [, { tree }] = await weeks([OLD, { zeta: 30 }]);
  const absences = [{ ...tree.history.absences[0], digests: [1] }];
  const previous = createDendrogram({ ...tree, history: { ...tree.history, absences } });
  await expect(week(OLD, previous)).rejects.toMatchObject(refusal("BAD_TREE", /history.absences/));
});
