import { cluster } from "@primlink/core";
import { euclidean } from "@primlink/metric-euclidean";
import { hamming } from "@primlink/metric-hamming";
import { seededRandom } from "@primlink/testing";
import { expect, test } from "vitest";
import { changesIn, namesIn, week } from "./weeks.js";

const cut = { height: 1 };
const KINDS = {
  "points on a lattice": { metric: euclidean(), item: (draw) => [draw(14), draw(14)] },
  "the same, under a ceiling": { metric: euclidean(), maxHeight: 1.5, item: (draw) => [draw(14), draw(14)] },
  "profiles with missing calls": {
    metric: hamming({ missing: [0] }),
    item: (draw) => Array.from({ length: 7 }, () => (draw(12) ? 1 + draw(3) : 0)),
  },
  "groups at Infinity": {
    metric: (a, b) => (a[0] === b[0] ? Math.abs(a[1] - b[1]) : Infinity),
    item: (draw) => [draw(4), draw(50)],
  },
};

/** Eight weeks of adding, withdrawing, changing and shuffling. */
function* history(item, seed) {
  const random = seededRandom(seed);
  const draw = (count) => Math.floor(count * random());
  let rows = [];
  for (let step = 0, count = 0; step < 8; step++) {
    if (draw(2)) rows = rows.filter(() => draw(25));
    if (draw(2)) rows = rows.map(([label, value]) => [label, draw(30) ? value : item(draw)]);
    for (let more = step === 0 ? 40 : step === 5 ? 70 : draw(8); more > 0; more--)
      rows.push([`s${count++}`, item(draw)]);
    yield Object.fromEntries(
      rows
        .map((row) => [random(), row])
        .sort(([a], [b]) => a - b)
        .map(([, row]) => row),
    );
  }
}

/** The rules for names, on sets of labels. It leaves out the clusters that get new numbers. */
function inheritNaively(before, groups) {
  const claims = [...new Set(Object.values(before))].flatMap((name) => {
    const shares = groups.map((group) => ({
      name,
      group,
      brought: group.filter((label) => before[label] === name),
    }));
    const held = shares.filter(({ brought }) => brought.length > 0);
    held.sort(
      (a, b) => b.brought.length - a.brought.length || (a.brought.sort()[0] < b.brought.sort()[0] ? -1 : 1),
    );
    return held.slice(0, 1);
  });
  claims.sort((a, b) => b.brought.length - a.brought.length || a.name - b.name);
  return groups.map((group) => claims.find((claim) => claim.group === group)?.name);
}

/** The fresh items on a path between two old items of different names, with no settled item between. */
function bridgeNaively(tree, before, isFresh) {
  const old = tree.labels.flatMap((label, item) => (label in before ? item : []));
  const clusters = tree.cut(cut);
  const found = old.flatMap((a) =>
    old.flatMap((b) => {
      if (a > b || clusters[a] !== clusters[b] || before[tree.labels[a]] === before[tree.labels[b]])
        return [];
      const chain = [a, ...tree.path(a, b).map(({ to }) => to)].map((item) => tree.labels[item]);
      return chain.slice(1, -1).every(isFresh) ? chain.filter(isFresh) : [];
    }),
  );
  return [...new Set(found)].sort();
}

test.each(Object.keys(KINDS))("%s: every step of a history equals a fresh run", async (kind) => {
  const { item, ...options } = KINDS[kind];
  const methods = new Set();
  // With its label as part of it, no new item is taken for one that went.
  const run = (items, previous) => {
    const entries = Object.entries(items);
    return week(items, previous, { ...options, provenance: { contentOf: (index) => entries[index] } });
  };
  for (let seed = 1; seed <= 5; seed++) {
    let [previous, previousItems] = [undefined, {}];
    const used = new Set();
    for (const items of history(item, seed)) {
      const growth = await run(items, previous);
      const { tree } = growth;
      const fresh = await cluster(Object.values(items), options);
      expect(tree.heights.toSorted().join()).toBe(fresh.heights.toSorted().join());
      for (const height of new Set(fresh.heights.filter(Number.isFinite))) {
        expect(tree.cut({ height }).join()).toBe(fresh.cut({ height }).join());
      }
      const names = namesIn(growth);
      if (previous) {
        methods.add(growth.account.method);
        const before = namesIn(previous);
        const given = [...new Set(Object.values(names))];
        const groups = given.map((name) => tree.labels.filter((label) => names[label] === name));
        expect(given.map((name) => (used.has(name) ? name : undefined))).toEqual(
          inheritNaively(before, groups),
        );
        const isFresh = (label) => `${items[label]}` !== `${previousItems[label]}`;
        const bridges = changesIn(growth).flatMap((line) => line.split(" through ")[1]?.split(",") ?? []);
        expect(bridges.sort()).toEqual(bridgeNaively(tree, before, isFresh));
        const reversed = Object.fromEntries(Object.entries(items).reverse());
        expect(namesIn(await run(reversed, previous))).toEqual(names);
      }
      for (const name of Object.values(names)) used.add(name);
      [previous, previousItems] = [growth, items];
    }
  }
  expect([...methods]).toEqual(expect.arrayContaining(["grown", "repaired"]));
});
