import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { countClusters, dataFile, primlink, scratchFile, toRows, totalOf } from "./command.js";

test("great-circle distances give the known total and clusters, on the k-d tree", async () => {
  const [linkage, summary] = [scratchFile("tree.linkage.csv"), scratchFile("summary.txt")];
  const outputs = ["-", linkage, summary].flatMap((path) => ["--output", path]);
  const { stdout } = await primlink(
    dataFile("zipcodes.csv"),
    "--metric",
    "haversine",
    "--height",
    "10,50,200",
    ...outputs,
  );
  expect(countClusters(stdout)).toEqual([9698, 129, 23]);
  expect(totalOf(readFileSync(linkage, "utf8"))).toBeCloseTo(298617.8208, 4);
  expect(readFileSync(summary, "utf8")).toMatch(/^Items +42049\nMetric +haversine\nEngine +kdtree\n/);
  expect(toRows(stdout)[1][0]).toBe("00501");
});

test("33,455 of the places are distinct", async () => {
  const { stdout } = await primlink(dataFile("zipcodes.csv"), "--metric", "haversine", "--height", "0");
  expect(countClusters(stdout)).toEqual([33455]);
});
