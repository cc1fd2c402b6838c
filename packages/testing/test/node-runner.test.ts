import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

test("the example plugin passes its suites under Node's own test runner", () => {
  const cwd = new URL("../../../examples/primlink-plugin-edit-distance", import.meta.url);
  const report = execFileSync(process.execPath, ["--test", "--test-reporter=tap"], { cwd, encoding: "utf8" });
  expect(report).toMatch(/^ok \d+ - the edit-distance metric is symmetric$/m);
  expect(report).toMatch(/^ok \d+ - the graphviz exporter keeps labels as they are$/m);
});
