import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { beforeAll, describe, expect, test } from "vitest";

const root = join(import.meta.dirname, "../..");

/** Every file that Vite, unconfigured, makes of an entry for browsers. The entry's exports are kept. */
async function bundle(input) {
  const rolldownOptions = { input, preserveEntrySignatures: "strict" };
  const { output } = await build({
    configFile: false,
    logLevel: "silent",
    build: { write: false, rolldownOptions },
  });
  return output;
}

describe("core, Euclidean and Newick, bundled for a browser", () => {
  let files;
  beforeAll(async () => {
    files = await bundle(join(import.meta.dirname, "smallest-app.js"));
  });

  test("are one file of under 10 kB gzipped", () => {
    const { length } = gzipSync(files[0].code);
    console.log(`core + Euclidean + Newick: ${length} bytes gzipped`);
    expect(files).toHaveLength(1);
    expect(length).toBeLessThan(10_000);
  });

  test("hold no other package, no WebAssembly and no worker", () => {
    const folders = files[0].moduleIds.map((id) => relative(root, id).split(/[\\/]/, 2).join("/"));
    expect(new Set(folders)).toEqual(
      new Set(["checks/size", "packages/core", "packages/export-newick", "packages/metric-euclidean"]),
    );
    expect(files[0].code).not.toMatch(/WebAssembly|Worker|SharedArrayBuffer|\bimport\s*[("]/);
  });

  test("cluster and write a tree", async () => {
    const { cluster, euclidean, toNewick } = await import(
      `data:text/javascript;base64,${Buffer.from(files[0].code).toString("base64")}`
    );
    const tree = await cluster([2, 9, 10], { metric: euclidean(), labels: ["a", "b", "c"] });
    expect(toNewick(tree).trim()).toBe("(a:7,(b:1,c:1):6);");
  });
});

test("the whole library bundles for a browser with no Node module to stub", async () => {
  const files = await bundle(
    fileURLToPath(new URL("../../packages/primlink/dist/index.js", import.meta.url)),
  );
  const modules = files.flatMap((file) => file.moduleIds ?? []);
  expect(modules.filter((id) => id.includes("engine-parallel"))).not.toEqual([]);
  expect(modules.filter((id) => /browser-external|^node:/.test(id))).toEqual([]);
});
