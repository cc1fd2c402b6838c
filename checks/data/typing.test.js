import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { countClusters, dataFile, primlink, scratchFile, toRows, totalOf } from "./command.js";

const EVERY_PAIR = ["--plugin", new URL("every-pair.js", import.meta.url).href, "--engine", "every-pair"];

describe.each([
  ["listeria-profiles.tsv", "listeria-distances.tsv"],
  ["salmonella-calls.tsv", "salmonella-distances.tsv"],
  ["hashed-profiles.tsv", "hashed-distances.tsv"],
  ["ambiguous.fasta", "ambiguous-distances.tsv"],
])("%s and %s", (calls, distances) => {
  test.each([calls, distances])("%s gives every pair its published distance", async (name) => {
    const [, ...published] = toRows(readFileSync(dataFile(distances), "utf8"), "\t");
    const saved = scratchFile("pairs.json");
    const { stdout } = await primlink(dataFile(name), ...EVERY_PAIR, "--option", `file=${saved}`, "--k", "1");
    expect(
      toRows(stdout)
        .slice(1)
        .map(([label]) => label),
    ).toEqual(published.map(([label]) => label));
    expect(JSON.parse(readFileSync(saved, "utf8"))).toEqual(
      published.map((row, i) => row.slice(1, i + 1).map(Number)),
    );
  });

  test("have the same clusters at every merge height", async () => {
    const { stdout: linkage } = await primlink(dataFile(distances), "--format", "linkage");
    const heights = [...new Set(toRows(linkage).map(([, , height]) => height))].join();
    const cut = async (name) => (await primlink(dataFile(name), "--height", heights)).stdout;
    expect(await cut(calls)).toBe(await cut(distances));
  });
});

test.each([
  ["listeria-profiles.tsv", 63835, [764, 556, 484, 345]],
  ["listeria-distances.tsv", 63835, [764, 556, 484, 345]],
  ["salmonella-calls.tsv", 62558, [93, 67, 60, 55]],
  ["salmonella-distances.tsv", 62558, [93, 67, 60, 55]],
])("%s has the total %i, and %j clusters at 0, 4, 7 and 15 alleles", async (name, total, counts) => {
  const linkage = scratchFile("tree.linkage.csv");
  const { stdout } = await primlink(
    dataFile(name),
    "--height",
    "0,4,7,15",
    "--output",
    "-",
    "--output",
    linkage,
  );
  expect(countClusters(stdout)).toEqual(counts);
  expect(totalOf(readFileSync(linkage, "utf8"))).toBe(total);
});
