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
