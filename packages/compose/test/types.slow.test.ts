import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

test("right compositions compile, and a wrong field or item type does not", () => {
  const typescript = dirname(createRequire(import.meta.url).resolve("typescript/package.json"));
  const command = [join(typescript, "bin/tsc"), "--project", import.meta.dirname];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: "utf8" });
  expect({ status, output: stdout + stderr }).toEqual({ status: 0, output: "" });
});
