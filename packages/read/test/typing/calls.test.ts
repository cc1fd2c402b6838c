import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { distancesOf, expectRefusal } from "../support.js";

const PROFILES = "FILE,p,q,r,s\na,1,1,1,1\nbad,0,0,0,1\nfair,0,2,2,2\nb,2,2,2,1\n";

test("warns of poorly called samples, worst first", async () => {
  const { size, warnings } = await read(PROFILES);
  expect(size).toBe(4);
  expect(warnings).toEqual([expect.stringMatching(/bad \(25%\), fair \(75%\).*`minCalled: 0.95`/)]);
  expect((await read("FILE,p\na,1\nb,2\n")).warnings).toEqual([]);
});

test("drops and lists those below the share, and keeps those at it", async () => {
  const dataset = await read(PROFILES, { minCalled: 0.75 });
  expect(dataset).toMatchObject({ size: 3, labels: ["a", "fair", "b"], account: { dropped: ["bad"] } });
  expect(dataset.warnings).toEqual([expect.stringMatching(/^Dropped 1 sample .*: bad \(25%\)/)]);
  expect(distancesOf(dataset)[2]).toEqual([3, 1, 0]);
  expect(dataset.describe(2)).toBe('line 5 ("b")');
});

test("drops sequences too", async () => {
  expect((await read(">a\nACGT\n>b\nNN-T\n", { minCalled: 0.5 })).labels).toEqual(["a"]);
});

test("refuses to drop everything", () =>
  expectRefusal(read("FILE,p,q\na,0,1\n", { minCalled: 0.9 }), "NO_ITEMS", "a (50%)"));
