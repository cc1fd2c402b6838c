import { readFileSync } from "node:fs";
import { fromJson, toJson } from "@primlink/export-json";
import { expect, test } from "vitest";
import { changesIn, namesIn, week } from "./weeks.js";

/** What the second release saved after two runs. In the second, x joined two clusters, and `gone` went. */
const stored = (name) => readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), "utf8");
const ITEMS = { e: 20, d: 10, x: 2, c: 3, b: 1, a: 0, f: 30 };

test.each([
  ["second-release", 1, undefined],
  ["second-release-ceiling", 2, 8],
])("%s opens whole, and grows with its names", async (name, version, maxHeight) => {
  const previous = fromJson(stored(name));
  expect(JSON.parse(stored(name)).version).toBe(version);
  expect(toJson(previous)).toBe(stored(name));
  expect(changesIn({ tree: previous })).toEqual([
    "1 merged 4 +1 from 1,2 through x",
    "6 new 1 +1",
    "5 gone 0 +0",
  ]);

  const growth = await week({ g: 40, y: 11, ...ITEMS }, previous, {
    maxHeight,
    cuts: [{ height: 1 }, { height: 7 }],
  });
  expect(growth.account).toMatchObject({ method: "grown", added: 2, changed: 0, gone: 0 });
  expect(namesIn(growth)).toEqual({ a: "1", b: "1", c: "1", x: "1", d: "3", y: "3", e: "4", f: "6", g: "7" });
  expect(namesIn(growth, { height: 7 })).toMatchObject({ a: "1", y: "1", e: "2", f: "4", g: "5" });
  expect(growth.tree.names.height_1.retired).toEqual([{ name: "2", into: "1" }, { name: "5" }]);
});
