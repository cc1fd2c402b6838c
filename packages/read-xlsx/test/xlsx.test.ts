import { readFileSync } from "node:fs";
import { read } from "@primlink/read";
import { readerSuite } from "@primlink/testing";
import { expect, test } from "vitest";
import { xlsx } from "../src/index.js";

// openpyxl wrote these files.
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const open = (bytes, options?) => read(bytes, { readers: [xlsx()], ...options });

const rows = [
  ["Table 1"],
  [],
  [null, "id", "x", "seen"],
  [null, "007", 1.5, new Date("2021-11-21")],
  [null, "1e3", 2, "#N/A"],
  [null, "x", 4, new Date("2022-01-01")],
];
const samples = [{ contents: fixture("titled.xlsx"), rows }];
for (const { name, run } of readerSuite(xlsx(), samples, { marksItsEnd: true })) test(name, run);

test("a note, a title and an empty column are passed over, and ids stay text", async () => {
  const { items, labels } = await open(fixture("titled.xlsx"));
  expect([[...items.data], labels]).toEqual([
    [1.5, 2, 4],
    ["007", "1e3", "x"],
  ]);
});

test("several sheets with data are a question", async () => {
  const { question } = await open(fixture("two.xlsx")).catch((error) => error);
  expect(question.choices.map(({ options }) => options)).toEqual([{ sheet: "First" }, { sheet: "Second" }]);
  expect((await open(fixture("two.xlsx"), { sheet: "Second" })).labels).toEqual(["p", "q"]);
});

test("a formula that was never calculated draws a warning", async () => {
  expect((await open(fixture("formulas.xlsx"))).warnings).toContainEqual(
    expect.stringMatching(/formula in C2/),
  );
});

test("a stray cell in the far corner is refused by its row", async () => {
  await expect(open(fixture("stray.xlsx"))).rejects.toMatchObject({
    code: "RAGGED_ROWS",
    message: expect.stringMatching(/Row 1048576 has 16384 cells/),
  });
});

test("a workbook with a password, which is a compound file, says so", async () => {
  await expect(open(Buffer.from("d0cf11e0a1b11ae1".padEnd(1024, "0"), "hex"))).rejects.toThrow(/encrypted/);
});
