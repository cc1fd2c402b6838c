import { expect, test } from "vitest";
import { loadPlugins } from "../../src/plugins/index.js";
import { enterFolder, LINE, start } from "../scratch.js";

const ADDRESS = "redis://me:s3 cr/et@home@queue.example:6379";

test.each([
  [["line.csv", `--url=${ADDRESS}`]],
  [["line.csv", "--password=s3 cr/et@home"]],
  [["line.csv", "--plugin", ADDRESS]],
  [["line.csv", "--k", ADDRESS]],
  [["line.csv", "--metric", ADDRESS]],
  [["line.csv", "--label", ADDRESS]],
  [["line.csv", "-o", ADDRESS]],
  [[ADDRESS]],
  [["redis://queue.example?password=s3"]],
])("no message holds the password in %j", async (args) => {
  enterFolder({ "line.csv": LINE });
  const { code, stdout, stderr } = await start(args, { env: { ...process.env, NODE_DEBUG: "primlink" } })
    .ended;
  expect(code).not.toBe(0);
  expect(stderr).toContain("error");
  expect(stdout + stderr).not.toMatch(/s3|cr\/et|home@/);
});

test("nor does one from loadPlugins", () =>
  expect(loadPlugins([ADDRESS])).rejects.toThrow("Cannot find the plugin redis://me:…@queue.example:6379."));
