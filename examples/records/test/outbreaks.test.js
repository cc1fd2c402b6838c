import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { metricSuite } from "@primlink/testing";
import { expect, test } from "vitest";
import { outbreak } from "../metric.js";

const folder = new URL("..", import.meta.url);
const read = (name) => readFileSync(new URL(name, folder), "utf8");

for (const { name, run } of metricSuite(outbreak(), JSON.parse(read("synthetic-cases.json"))))
  test(name, run);

test("the script prints what the README shows", () => {
  const output = execFileSync(process.execPath, ["outbreaks.js"], { cwd: folder, encoding: "utf8" });
  expect(read("README.md")).toContain(`\`\`\`text\n${output}\`\`\``);
});
