import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";

/** The packages that someone with a costly metric might name. The engine needs @primlink/threads too. */
export const LEAST = ["core", "metric-euclidean", "engine-parallel", "export-newick"];

/** Checks that a project has just those and what they need, and that they work. */
export async function expectLeast(project) {
  project.write(
    "main.js",
    `import { cluster } from "@primlink/core";
    import { parallel } from "@primlink/engine-parallel";
    import { toNewick } from "@primlink/export-newick";
    import { euclidean } from "@primlink/metric-euclidean";
    const tree = await cluster([2, 9, 10], { metric: euclidean(), engine: parallel(), labels: ["a", "b", "c"] });
    console.log(tree.engine, toNewick(tree).trim());`,
  );
  expect(await project.run("node", "main.js")).toBe("parallel (a:7,(b:1,c:1):6);\n");
  const installed = (folder) => readdirSync(join(project.folder, folder)).filter((name) => name[0] !== ".");
  expect(installed("node_modules")).toEqual(["@primlink"]);
  expect(installed("node_modules/@primlink")).toEqual([...LEAST, "threads"].sort());
}
