import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { scratchFolder } from "../workspace.js";
import { primlink } from "./command.js";
import { writeFiles } from "./python.js";

const folder = scratchFolder();
await writeFiles("write_cases.py", folder);

const inBoth = (name, ...rest) => ["parquet", "feather"].map((ending) => [`${name}.${ending}`, ...rest]);
const IDS = "007,1 12345678901234567890,2 '=1+1,2";

for (const name of ["list.parquet", "list.feather", "noted.xlsx", "classes.npz"]) {
  const bytes = readFileSync(join(folder, name));
  writeFileSync(join(folder, `half-${name}`), bytes.subarray(0, bytes.length / 2));
  writeFileSync(join(folder, `${name}.gz`), gzipSync(bytes));
}

test.each([
  ...["list", "large", "fixed", "halves"].flatMap((name) => inBoth(name, IDS)),
  ...inBoth("long-ids", "4611686018427387904,1 4611686018427387905,1 4611686018427387906,2"),
  ...inBoth("numbered", "30,1 10,1 700,2"),
  ...inBoth("levels", "a/1,1 a/2,1 b/1,2"),
  ["noted.xlsx", "007,1 1e3,1 x,2"],
  ["noted.xlsx --metric days(seen)", "007,1 1e3,1 x,2"],
  ["two.xlsx --sheet Second", "p,1 q,2"],
  ["classes.npz", IDS],
  ["columns.npz", IDS],
  ["two.npz --sheet test", "1,1 2,2"],
  ["list.parquet.gz", IDS],
  ["classes.npz.gz", IDS],
])("%s is read rightly", async (command, rows) => {
  const { stdout, stderr } = await primlink(folder, ...command.split(" "), "--k", "2");
  expect(stdout.trim().split("\n").slice(1).join(" "), stderr).toBe(rows);
  expect(stderr).not.toContain("warning");
});

test.each([
  ...inBoth("ragged", /Row 2 has 1 value/),
  ...inBoth("absent", /Row 2 has 0 values/),
  ...inBoth("holed", /Row 2.*empty cell/),
  ...inBoth("empty", /no (data|rows)/),
  ...inBoth("half-list", /cut short/),
  ["half-noted.xlsx", /cut short/],
  ["half-classes.npz", /cut short/],
  ["encrypted.parquet", /encrypted/],
  ["column-encrypted.parquet", /encrypted/],
  ...["parquet", "feather", "npz", "xlsx"].map((ending) => [
    `zeros.${ending}`,
    /limit is 500 times its size/,
  ]),
  ["blank.xlsx", /No sheet/],
  ["error.xlsx", /Row 3.*#DIV\/0!/],
  ["two.xlsx", /--sheet First, or --sheet Second/],
  ["two.npz", /--sheet train, or --sheet test/],
])("%s is refused in one line", async (file, message) => {
  const { code, stdout, stderr } = await primlink(folder, file);
  expect([code, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(new RegExp(`^error: ${file}: .*${message.source}.*\n$`));
});
