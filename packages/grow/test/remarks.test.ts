import { defineCut } from "@primlink/core";
import { expect, test } from "vitest";
import { nameClusters } from "../src/index.js";
import { changesIn, codesIn, newIn, week, weeks } from "./weeks.js";

const CUT = { height: 1 };
const APART = { a: 0, b: 2, c: 10, d: 12 };
const doubtsIn = ({ tree }) => tree.names.height_1.changes.map(({ doubt }) => doubt?.code);

test("the account and the merges are notes, which name options and quote what is not a word", async () => {
  const [, second] = await weeks([APART, { ...APART, "`k`": 1 }]);
  expect(second.remarks).toEqual([
    { code: "GROWTH", level: "note", text: second.account.text, answers: [] },
    {
      code: "MERGE",
      level: "note",
      text: 'At `height: 1`, cluster 1 merged from 1, 2, bridged by "`k`".',
      answers: [],
    },
  ]);
});

test("a poor bridge is saved with its merge, also for a cut that is named later", async () => {
  const provenance = { calledShare: (item) => (item === 4 ? 0.5 : 1) };
  const [first, items] = [await week(APART), { ...APART, poor: 1, good: 11 }];
  expect(doubtsIn(await week(items, first, { provenance }))).toEqual(["POOR_BRIDGE", undefined]);
  const later = { tree: nameClusters((await week(items, first, { provenance, cuts: [] })).tree, [CUT]) };
  expect([doubtsIn(later), newIn(later)]).toEqual([
    ["POOR_BRIDGE", undefined],
    ["poor", "good"],
  ]);
});

test("merges with no bridge say so, in one warning", async () => {
  const second = await week(APART, await week(APART), { metric: (a, b) => Math.abs(a - b) / 2 });
  expect(doubtsIn(second)).toEqual(["NO_BRIDGE", "NO_BRIDGE"]);
  expect(second.remarks[1].text).toMatch(/merged from 1, 2, with no new or changed bridge/);
  expect(second.warnings).toEqual([
    expect.stringMatching(/2 merges have no new or changed item.*another method/),
  ]);
  const [, byCount] = await weeks([APART, { ...APART, far: 99 }], { cuts: [{ k: 2 }] });
  expect(byCount.warnings).toEqual([
    expect.stringMatching(/"1", "2" merged with no.*depends on all the items/),
  ]);
});

test("names from another method draw a warning where its clusters differ", async () => {
  const columns = [
    { name: "id", texts: ["a", "b"] },
    { name: "MST-1x1.0", texts: ["cluster_1", "cluster_2"] },
  ];
  const growth = await week({ a: 0, b: 1 }, { columns });
  expect(codesIn(growth)).toEqual(["GROWTH", "MERGE", "OTHER_METHOD"]);
  expect(growth.remarks[1].text).toMatch(/`, cluster_1 merged/);
  expect(growth.warnings[0]).toMatch(/"MST-1x1.0" come from another method/);
  expect((await week({ a: 0, b: 5 }, { columns })).warnings).toEqual([]);
});

test("a run with nothing new says so, and its tree still holds the last changes", async () => {
  const items = { ...APART, x: 1 };
  const [, second, third] = await weeks([APART, items, { x: 1, ...APART }]);
  expect([codesIn(third), changesIn(third), newIn(third)]).toEqual([["GROWTH", "NOTHING_NEW"], [], []]);
  expect(third.remarks[1].text).toMatch(/`height: 1` and `format: "changes"`/);
  const fifth = await week(items, await week(items, third, { cuts: [{ k: 2 }] }));
  for (const { tree } of [third, fifth]) {
    const saved = { tree: nameClusters(tree, [CUT]) };
    expect([changesIn(saved), newIn(saved)]).toEqual([changesIn(second), ["x"]]);
  }
  const { tree } = await week({ ...items, y: 30 }, fifth);
  expect(changesIn({ tree: nameClusters(tree, [CUT]) })).toEqual(["5 new 1 +1"]);
});

test("a retired name leads to the cluster that it is now in", async () => {
  const steps = [{ a: 0, b: 2, c: 4, d: 5, e: 6, f: 7, g: 20 }];
  steps.push({ ...steps[0], x: 1 });
  const { g, ...rest } = steps[1];
  const { tree } = (await weeks([...steps, { ...rest, y: 3 }])).at(-1);
  expect(tree.names.height_1.retired).toEqual([
    { name: "2", into: "3" },
    { name: "1", into: "3" },
    { name: "4" },
  ]);
});

test("cuts may be made for the finished tree, and a reason to build afresh is heeded", async () => {
  const sized = defineCut({
    name: "sized",
    description: "",
    create: () => ({ divide: (tree) => ({ clusters: tree.cut(CUT) }) }),
  })();
  const sizes = [];
  const cuts = async (tree) => sizes.push(tree.size) && [sized];
  const [, second] = await weeks([APART, { ...APART, x: 1 }], {
    cuts,
    provenance: { whyAfresh: "it must be" },
  });
  expect([sizes, second.account.reason]).toEqual([[4, 5], "it must be"]);
  expect(second.remarks[1].text).toMatch(/^At `cut: "sized"`, cluster 1 merged/);
});

test("another minSamples than the previous tree's is said, with the way back", async () => {
  const first = await week(APART, undefined, { minSamples: 2 });
  const { remarks } = await week(APART, first, { minSamples: 3 });
  expect(remarks.find(({ code }) => code === "OTHER_MIN_SAMPLES").answers[0].changes).toEqual({
    minSamples: 2,
  });
  expect(codesIn(await week(APART, first, { minSamples: 3, cuts: [{ k: 2 }] }))).not.toContain(
    "OTHER_MIN_SAMPLES",
  );
});
