import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";

const CORE = "@primlink/core";
const BUNDLE = "primlink";
/** The parts of a page, which cut and sum up a tree there. It is no plugin. */
const VIEWS = "@primlink/views";
/** Plain functions on text, which need no core. */
const FOLDING = "@primlink/folding";
/** The way from a file to a result, which uses the steps of other packages. It is no plugin either. */
const ANALYSIS = "@primlink/analysis";
/** What a package may need besides core, by the start of its folder's name. */
const SHARED = {
  "engine-": ["@primlink/threads"],
  "engine-bullmq": [BUNDLE],
  "export-svg": ["@primlink/drawing"],
  "engine-sparse": ["@primlink/compact-rows"],
  "metric-": [FOLDING, "@primlink/compact-rows", "@primlink/spelling"],
  "read-": ["@primlink/containers", "@primlink/read"],
  spelling: [FOLDING],
};

const root = join(import.meta.dirname, "../../packages");
const packages = readdirSync(root).map((folder) => {
  const manifest = JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
  const sources = readdirSync(join(root, folder, "src"), { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => ({ file, text: readFileSync(join(root, folder, "src", file), "utf8") }));
  const imports = sources.flatMap(({ file, text }) =>
    Array.from(
      text.matchAll(/(?:^(?:import|export|\})[^"\n;=]*\bfrom |^import |\bimport\()"([^"]+)"/gm),
      ([, specifier]) => ({ file, specifier }),
    ),
  );
  const needs = Object.keys({
    ...manifest.dependencies,
    ...manifest.peerDependencies,
    ...manifest.optionalDependencies,
  });
  return { folder, name: manifest.name, manifest, sources, imports, needs };
});
const named = (name) => packages.find((candidate) => candidate.name === name);
const isOurs = (name) => named(name) !== undefined;
const packageOf = (specifier) => specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");

describe("core", () => {
  const { needs, imports, manifest } = named(CORE);

  test("depends on nothing", () => {
    expect(needs).toEqual([]);
    expect(imports.length).toBeGreaterThan(0);
    expect(imports.filter(({ specifier }) => !specifier.startsWith("."))).toEqual([]);
    expect(Object.keys(manifest.devDependencies ?? {}).filter(isOurs)).toEqual([]);
  });

  test("uses no API of Node's", () => {
    const nodeOnly = /\b(process\.\w|Buffer\.\w|require\(|setImmediate\(|__dirname)/;
    expect(
      named(CORE)
        .sources.filter(({ text }) => nodeOnly.test(text))
        .map(({ file }) => file),
    ).toEqual([]);
  });
});

describe.each(packages.filter(({ name }) => ![CORE, BUNDLE, ANALYSIS, VIEWS, FOLDING].includes(name)))(
  "$name",
  ({ folder, manifest, needs }) => {
    test("has core as a peer, and depends on no plugin", () => {
      expect(manifest.peerDependencies).toHaveProperty([CORE]);
      expect(manifest.dependencies ?? {}).not.toHaveProperty([CORE]);
      const shared = Object.entries(SHARED).flatMap(([start, names]) =>
        folder.startsWith(start) ? names : [],
      );
      const allowed = [CORE, ...shared];
      expect(needs.filter((name) => isOurs(name) && !allowed.includes(name))).toEqual([]);
    });
  },
);

describe.each(packages)("$name", ({ folder, name, manifest, imports, needs, sources }) => {
  const outside = imports.filter(({ specifier }) => !/^(\.|node:|#)/.test(specifier));

  test("imports only what it declares", () => {
    expect(outside.filter(({ specifier }) => !needs.includes(packageOf(specifier)))).toEqual([]);
  });

  test("reaches its siblings only as a stranger can", () => {
    const isPrivate = ({ specifier }) => {
      const owner = named(packageOf(specifier));
      return owner && !(`.${specifier.slice(owner.name.length)}` in owner.manifest.exports);
    };
    const climbsOut = ({ file, specifier }) =>
      specifier.startsWith(".") &&
      !join(root, folder, "src", file, "..", specifier).startsWith(join(root, folder, "/"));
    expect([...outside.filter(isPrivate), ...imports.filter(climbsOut)]).toEqual([]);
  });

  test("names its exports one by one", () => {
    expect(sources.filter(({ text }) => /^export (type )?\*/m.test(text)).map(({ file }) => file)).toEqual(
      [],
    );
  });

  test("has no side effects when imported", async () => {
    const before = Reflect.ownKeys(globalThis);
    await import(join(root, folder, "dist/index.js"));
    expect(Reflect.ownKeys(globalThis), name).toEqual(before);
    expect(manifest.sideEffects).toBe(false);
  });
});

test("only the queue's worker program uses the bundle", () => {
  const { imports, manifest } = named("@primlink/engine-bullmq");
  const users = imports.filter(({ specifier }) => packageOf(specifier) === BUNDLE).map(({ file }) => file);
  expect(users).toEqual([join("worker", "thread-main.ts")]);
  expect(manifest.peerDependenciesMeta[BUNDLE]).toEqual({ optional: true });
});

test("the bundle does not bring the queue, and loads the test suites only as primlink/testing", () => {
  const { needs, imports } = named(BUNDLE);
  expect(needs.filter((name) => /bullmq|redis/.test(name))).toEqual([]);
  expect(imports.filter(({ specifier }) => /testing/.test(specifier)).map(({ file }) => file)).toEqual([
    "testing.ts",
  ]);
});

test("no packages depend on each other in a circle, even for their tests", () => {
  const left = new Map(
    packages.map(({ name, needs, manifest }) => [
      name,
      [...needs, ...Object.keys(manifest.devDependencies ?? {})],
    ]),
  );
  for (let round = 0; round < packages.length; round++) {
    for (const [name, needs] of left)
      if (!needs.some((other) => other !== name && left.has(other))) left.delete(name);
  }
  expect([...left.keys()]).toEqual([]);
});
