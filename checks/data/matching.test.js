import { readFileSync } from "node:fs";
import { read } from "primlink";
import { expect, test } from "vitest";
import { dataFile, primlink, toRows } from "./command.js";

function countPairs(keys) {
  const sizes = new Map();
  for (const key of keys) sizes.set(key, (sizes.get(key) ?? 0) + 1);
  return [...sizes.values()].reduce((pairs, size) => pairs + (size * (size - 1)) / 2, 0);
}

test.each([
  ["chicago.csv", "name, address", "true_site", 0.85],
  ["people.parquet", "first_name, surname, dob, birth_place, postcode_fake", "cluster", 0.73],
])("on %s, tfidf(%s) at 0.3 has the known pairwise F1", async (name, columns, column, f1) => {
  const path = dataFile(name);
  const { stdout } = await primlink(path, "--metric", `tfidf(${columns})`, "--height", "0.3");
  const found = toRows(stdout)
    .slice(1)
    .map((row) => row.at(-1));
  const { items } = await read(readFileSync(path), {
    takes: "records",
    fields: () => [{ column, as: "text" }],
  });
  const truth = items.map((item) => item[column]);
  const both = countPairs(truth.map((group, row) => `${group} ${found[row]}`));
  expect((2 * both) / (countPairs(truth) + countPairs(found))).toBeCloseTo(f1, 2);
});
