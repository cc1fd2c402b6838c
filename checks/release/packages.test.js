import { readFileSync } from "node:fs";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { beforeAll, describe, expect, test } from "vitest";
import { packAll, packagesIn, ROOT, run, scratchFolder } from "../workspace.js";

const published = packagesIn("packages");
const packed = scratchFolder();
let tarballs;
beforeAll(async () => {
  tarballs = await packAll(packed);
});

describe.each(published)("$name", (manifest) => {
  const tarball = () => new Uint8Array(readFileSync(tarballs[manifest.name]));

  test("passes publint", async () => {
    expect((await publint({ pack: { tarball: tarball().buffer }, level: "warning" })).messages).toEqual([]);
  });

  test("has types that are right for ES modules and bundlers", async () => {
    const { types, problems } = await checkPackage(createPackageFromTarballData(tarball()), {
      excludeEntrypoints: [/\.css$/],
    });
    expect(types).toEqual({ kind: "included" });
    expect(
      problems.filter(({ resolutionKind }) => !["node10", "node16-cjs"].includes(resolutionKind)),
    ).toEqual([]);
  });

  test("ships a README and the licence, and no source or tests", async () => {
    const files = (await run(packed, ["tar", "-tzf", tarballs[manifest.name]])).split("\n");
    expect(files).toEqual(expect.arrayContaining(["package/README.md", "package/LICENSE"]));
    expect(files.filter((file) => /^package\/(src|test)\//.test(file))).toEqual([]);
    expect(manifest).toMatchObject({ license: "MIT", sideEffects: false, engines: { node: ">=20.19" } });
  });
});

test("no dependency is unused, and no export dead", () => run(ROOT, ["pnpm", "exec", "knip"]));

test("the lockfile names no host", () => {
  expect(readFileSync(join(ROOT, "pnpm-lock.yaml"), "utf8")).not.toMatch(/tarball:|resolution:.*:\/\//);
});

test("the workflows pass actionlint", async () => {
  const { PRIMLINK_RUNTIMES: folder } = process.env;
  if (!folder) throw new Error("Set PRIMLINK_RUNTIMES to a folder that has actionlint.");
  const workflows = ["test", "release"].map((name) => `.github/workflows/${name}.yml`);
  expect(await run(ROOT, [join(folder, "actionlint"), ...workflows])).toBe("");
});
