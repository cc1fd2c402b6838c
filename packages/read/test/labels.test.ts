import { expect, test } from "vitest";
import { read } from "../src/index.js";
import { expectRefusal, lines, npy } from "./support.js";

const POINTS = npy("<f8", [3, 2], Float64Array.of(1, 2, 3, 4, 5, 6));

test("keeps labels as text", async () => {
  const labels = ["E. coli (K-12)", "a:b", "O'Hara", "x,y", "007", "1e3", "<b>&", "=1+1", 'say "hi"', "#1"];
  const rows = labels.map((label, at) => `"${label.replaceAll('"', '""')}",${at}.5\n`).join("");
  expect((await read(`tree,x\n${rows}`)).labels).toEqual(labels);
  expect((await read(rows)).labels).toEqual(labels);
});

test.each([
  ["one per line", "007\nx,y\nE. coli\n"],
  ["quoted, with a header", '\ufeff"id"\r\n"007"\r\n"x,y"\r\n"E. coli"\r\n'],
  ["a JSON array", '["007", "x,y", "E. coli"]'],
])("takes labels from a file: %s", async (_, labels) => {
  const dataset = await read(POINTS, { labels });
  expect(dataset.labels).toEqual(["007", "x,y", "E. coli"]);
  expect(dataset.describe(1)).toBe('row 2 ("x,y")');
});

test("refuses a file with too few or too many labels", async () => {
  await expectRefusal(read(POINTS, { labels: "a\nb\n" }), "BAD_OPTION", "2 labels for 3 items");
  await expectRefusal(read(POINTS, { labels: "a\nb\nc\nd\n" }), "BAD_OPTION", "4 labels for 3 items");
});

test("warns of repeated and empty labels, and keeps their rows", async () => {
  const { size, warnings } = await read("name,x\noak,1\n,5\noak,2\noak,3\n");
  expect(size).toBe(4);
  expect(warnings).toEqual([
    "The label in line 3 is empty.",
    '2 labels repeat an earlier one: "oak" is in line 2 and line 4. Each is still an item of its own.',
  ]);
});

test("finds the one repeat among many labels", async () => {
  const rows = lines(20_000, (at) => `s${at ^ 1},1.5`);
  expect((await read(rows)).warnings).toEqual([]);
  expect((await read(`${rows}s77,2\n`)).warnings[0]).toContain('"s77" is in line 77 and line 20001');
});
