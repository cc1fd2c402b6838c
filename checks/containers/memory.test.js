import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { run, scratchFolder } from "../workspace.js";
import { writeFiles } from "./python.js";

const folder = scratchFolder();

const MEASURE = `
  import { openAsBlob } from "node:fs";
  import { read } from "primlink";
  const { items } = await read(await openAsBlob(process.argv[1]));
  console.log(JSON.stringify([items.data.constructor.name, items.data.byteLength, 1024 * process.resourceUsage().maxRSS]));`;

test("1 GB of float32 vectors in Parquet need under 1.5 times their size", async () => {
  await writeFiles("write_large.py", folder);
  const command = [process.execPath, "--input-type=module", "--eval", MEASURE, join(folder, "large.parquet")];
  const [type, bytes, peak] = JSON.parse(await run(import.meta.dirname, command));
  expect([type, bytes]).toEqual(["Float32Array", 651_042 * 384 * 4]);
  expect(peak / bytes).toBeLessThan(1.5);
});

const COPY = `
  import { openAsBlob } from "node:fs";
  import { analyse } from "primlink";
  const request = { read: { columns: ["x"] }, cuts: [{ height: 0 }], formats: ["rows"] };
  const result = await analyse(await openAsBlob(process.argv[1]), request);
  let length = 0;
  for await (const chunk of result.write("rows", { keep: "first" })) length += chunk.length;
  console.log(JSON.stringify([length, 1024 * process.resourceUsage().maxRSS]));`;

test("400 MB of rows are given back in less memory than that", async () => {
  const line = (row) => `{"id":"d${1e5 + row}","x":${1e5 + row},"text":"${"word ".repeat(4000)}"}\n`;
  const file = join(folder, "large.jsonl");
  await writeFile(
    file,
    Array.from({ length: 20_000 }, (_, row) => line(row)),
  );
  const command = [process.execPath, "--input-type=module", "--eval", COPY, file];
  const [length, peak] = JSON.parse(await run(import.meta.dirname, command));
  expect(length).toBe(20_000 * line(0).length);
  expect(peak).toBeLessThan(0.75 * length);
});
