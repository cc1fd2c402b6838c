import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { analyse } from "primlink";
import { expect, onTestFinished, test, vi } from "vitest";
import { scratchFolder } from "../workspace.js";
import { writeFiles } from "./python.js";

const folder = scratchFolder();
await writeFiles("write_workbooks.py", folder);
const starting = (start) => readdirSync(folder).filter((file) => file.startsWith(start));
const open = (name, read) => analyse(readFileSync(join(folder, name)), { read });

/** The column "other", of a workbook that must be clustered on x alone. */
async function otherIn(name) {
  const { tree, metadata, dataset } = await open(name);
  expect([[...tree.heights].sort((a, b) => a - b), tree.labels.join(""), dataset.warnings]).toEqual([
    [0, 1, 7, 20],
    "abcd",
    [],
  ]);
  return metadata.find((column) => column.name === "other").texts;
}

test.each(starting("date-"))("%s holds dates, in any time zone", async (name) => {
  vi.stubEnv("TZ", "Pacific/Auckland");
  onTestFinished(vi.unstubAllEnvs);
  expect(new Date(0).getHours()).toBe(12);
  expect(await otherIn(name)).toEqual(["2024-01-01", "2024-07-01T12:30:00Z", "2021-03-01", "2022-02-02"]);
});

test.each(starting("number-"))("%s holds numbers, whatever letters its format has", async (name) => {
  expect((await open(name)).dataset.account.used).toEqual(["x", "other"]);
});

test.each([
  ["clock.xlsx", "09:30:00"],
  ["duration.xlsx", "1 days 02:00:00"],
  ["rich.xlsx", "a & <b>"],
  ["hidden.xlsx", "p"],
  ["calculated.xlsx", "p"],
])("%s begins with %s", async (name, first) => {
  expect((await otherIn(name))[0]).toBe(first);
});

test.each(["merged.xlsx", "levels.xlsx"])("in %s, merged cells all have their value", async (name) => {
  expect(await otherIn(name)).toEqual(["North", "North", "South", "South"]);
});

test("a hidden sheet is read if it is named", async () => {
  expect((await open("hidden.xlsx", { sheet: "veryhidden" })).tree.labels).toEqual(["p", "q"]);
});

test.each(["formulas.xlsx", "zeroed.xlsx"])("%s is refused for its formulas", async (name) => {
  await expect(open(name)).rejects.toThrow(
    /^There is nothing to cluster. The formula in B2 has no saved result/,
  );
});
