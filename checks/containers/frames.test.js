import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buffer, text } from "node:stream/consumers";
import { analyse } from "primlink";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../workspace.js";
import { primlink } from "./command.js";
import { writeFiles } from "./python.js";

const folder = scratchFolder();
await writeFiles("write_frames.py", folder);
const starting = (start) => readdirSync(folder).filter((file) => file.startsWith(start));
const open = (name, request) =>
  analyse(readFileSync(join(folder, name)), { cuts: [{ height: 0 }], ...request });
const heightsOf = ({ tree }) => [...tree.heights].sort((a, b) => a - b).slice(1);
const textsOf = ({ metadata }) => Object.fromEntries(metadata.map(({ name, texts }) => [name, texts]));

test.each(["times.parquet", "times.feather"])("%s is the same frame as in CSV", async (name) => {
  const result = await open(name);
  expect(heightsOf(result)).toEqual([1, 7, 20]);
  expect(textsOf(result)).toEqual(textsOf(await open("times.csv")));
});

test.each([
  ["patients.parquet", "101 102 103 104"],
  ["patients.feather", "101 102 103 104"],
  ["stepped.parquet", "40 30 20 10"],
  ["stepped.feather", "40 30 20 10"],
  ["slice.parquet", "a b c d"],
])("%s is labelled %s", async (name, labels) => {
  const result = await open(name);
  expect([result.tree.labels.join(" "), heightsOf(result)]).toEqual([labels, [1, 7, 20]]);
});

test.each(starting("decimals."))("%s is exact", async (name) => {
  const { dataset } = await open(name);
  expect(dataset.labels).toEqual([0, 1, 2, 3].map((last) => `1000000000000000000${last}`));
  expect([...dataset.items.data]).toEqual([0, 1.265, -7.1, 30]);
});

test.each(starting("polars."))("%s is read with all its types", async (name) => {
  const result = await open(name);
  expect([heightsOf(result), result.tree.labels[3]]).toEqual([
    [1, 7, 20],
    "a label that is too long for a view",
  ]);
  const [, second] = (await text(result.write("rows", { as: "jsonl" }))).split("\n");
  expect(JSON.parse(second)).toEqual({
    ...{ id: "b", x: 9, kind: "q", grade: "hi", stay: "50 days 00:00:00", clock: "20:00:00" },
    ...{ seen: "2024-01-01T01:02:03.000001Z", tags: [], nested: { stays: ["0 days 01:00:00"], ward: "n" } },
    ...{ nothing: null, height_0: 2 },
  });
});

describe("a folder", () => {
  test.each(["hive", "hive-polars", "spark/"])("%s is one table", async (name) => {
    const { stdout, stderr } = await primlink(folder, name, "--height", "1", "--show", "ward,floor");
    expect(stdout, stderr).toBe("label,height_1,ward,floor\na,1,N/1,01\nb,2,N/1,02\nc,2,S 2,02\nd,3,,02\n");
  });

  test.each([
    [
      "unlike",
      /The part "part-7.parquet" has the column "x" \(int32\) where "part-1.snappy.parquet" has the column "x" \(double\)/,
    ],
    ["littered", /"readme.txt": This is no Parquet file/],
    ["torn", /"part-2.snappy.parquet": .*cut short/],
    ["delta", /Delta Lake/],
    ["bare", /holds no files/],
  ])("%s is refused", async (name, message) => {
    const { code, stderr } = await primlink(folder, name);
    expect([code, stderr]).toEqual([1, expect.stringMatching(message)]);
  });
});

test("rows that are written back are the same to pyarrow, pandas and Polars", async () => {
  const save = async (name, options, ending, height = 0) => {
    const result = await open(name, { cuts: [{ height }], read: { columns: ["x"] }, formats: ["rows"] });
    const bytes = await buffer(result.write("rows", { ...options, as: "parquet" }));
    writeFileSync(join(folder, `${name.replace(".parquet", "")}${ending}.parquet`), bytes);
  };
  for (const name of starting("every.").filter((file) => file.endsWith(".parquet"))) {
    await save(name, { keep: "last" }, ".last");
    await save(name, {}, ".all");
  }
  await save("every.arrow", {}, "");
  await save("times.parquet", {}, ".all");
  await save("patients.parquet", { keep: "last" }, ".last", 1);
  await primlink(folder, ..."hive --height 0 -o hive.all.parquet".split(" "));
  await primlink(folder, ..."years --columns x --height 1 --keep last -o years.last.parquet".split(" "));
  await writeFiles("judge_rows.py", folder);
}, 120_000);
