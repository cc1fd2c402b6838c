import { cpSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { loadPlugins } from "../../src/plugins/index.js";
import { CORE, enterFolder, LINE, pluginSource, start } from "../scratch.js";

const metric = (create, fields = 'name: "odd"') =>
  `metrics: [defineMetric({ ${fields}, description: "", create: ${create} })]`;
const engine = (methods) =>
  `engines: [defineEngine({ name: "odd", description: "", create: () => ({ ${methods} }) })]`;

test("an installed plugin with its own copy of core works by name, with options", async () => {
  const parts = [
    metric(
      "({ unit }) => (a, b) => unit * Math.abs(a.length - b.length)",
      'name: "length", takes: "strings", options: { unit: { type: "number", default: 1, description: "Per letter" } }',
    ),
    engine("cost: () => Infinity, run: prim.run"),
    `exporters: [defineExporter({ name: "top", description: "", extensions: [".top"],
      write: (tree) => [[tree.metric, tree.engine, tree.root.height].join()] })]`,
  ];
  enterFolder({
    "words.txt": "a\nbb\nccccc\n",
    "node_modules/acme/package.json":
      '{ "name": "acme", "type": "module", "exports": { "import": "./index.js" } }',
    "node_modules/acme/index.js": `${pluginSource(parts.join(), "./core/index.js")} setInterval(() => {}, 1000);`,
    "node_modules/primlink-unnamed/index.js": "throw new Error('This was not asked for.')",
  });
  cpSync(new URL(".", CORE), "node_modules/acme/core", { recursive: true });
  const run = await start(
    "words.txt --plugin acme --plugin ./node_modules/acme -m length --engine odd -O unit=10 -o t.top",
  ).ended;
  expect([run.code, readFileSync("t.top", "utf8")]).toEqual([0, "length,odd,30"]);
  const { stdout } = await start("--plugin acme plugins").ended;
  expect(stdout).toMatch(/from acme\n +length\n +unit=<number> +Per letter \(default: 1\)\n/);
});

describe("loadPlugins", () => {
  test("gives the bundled plugins, then the named ones", async () => {
    const folder = enterFolder({ "acme.mjs": pluginSource(metric("() => () => 0")) });
    const names = (await loadPlugins(["./acme.mjs"], folder)).map(({ name }) => name);
    expect([names[0], names.at(-1)]).toEqual(["@primlink/metric-euclidean", "acme"]);
    expect(names).toContain("@primlink/engine-sweep");
  });

  test.each([
    ["BAD_PLUGIN", "throw new Error('No licence.')", "The plugin ./acme.mjs failed to load: No licence."],
    ["BAD_PLUGIN", "throw null", "The plugin ./acme.mjs failed to load: null"],
    ["BAD_PLUGIN", "export const name = 1", "The plugin ./acme.mjs must have definePlugin"],
    [
      "NAME_CLASH",
      pluginSource(metric("() => () => 0", 'name: "cosine"')),
      "acme (./acme.mjs) defines the metric cosine, which @primlink/metric-cosine already",
    ],
    ["NAME_CLASH", pluginSource(engine("").replace("odd", "prim")), "defines the engine prim"],
  ])("rejects with %s (case %#)", async (code, source, message) => {
    enterFolder({ "acme.mjs": source });
    await expect(loadPlugins(["./acme.mjs"])).rejects.toMatchObject({
      code,
      message: expect.stringContaining(message),
    });
  });
});

test.each([
  ["metric", "is made", metric("() => { throw new Error('Boom.'); }"), "Boom."],
  ["metric", "measures", metric("() => () => { throw 'Boom.'; }"), "Boom."],
  [
    "metric",
    "gives NaN",
    metric("() => () => NaN"),
    'The distance between line 2 ("a") and line 3 ("b") is NaN.',
  ],
  ["engine", "is costed", engine("cost() { throw new Error('Boom.'); }"), "Boom."],
  [
    "engine",
    "runs",
    engine("cost: () => 0, async run() { throw new PrimlinkError('BOOM', 'Boom.'); }"),
    "Boom.",
  ],
  [
    "engine",
    "returns no tree",
    engine("cost: () => 0, run: () => ({})"),
    "The odd engine did not return 5 edges",
  ],
  [
    "engine",
    "never ends",
    engine("cost: () => 0, run: () => new Promise(() => {})"),
    "It is waiting for something",
  ],
  [
    "engine",
    "sets a timer",
    engine("cost: () => 0, run: () => new Promise(() => setTimeout(() => { throw 'Boom.'; }))"),
    "Boom.",
  ],
])("the plugin is named if its %s fails as it %s", async (noun, _, parts, message) => {
  enterFolder({ "in.csv": LINE, "acme.mjs": pluginSource(parts) });
  const { code, stdout, stderr } = await start(
    `in.csv -q --plugin acme.mjs${noun === "metric" ? " -m odd" : ""}`,
  ).ended;
  expect([code, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(/^error: .*\n$/);
  expect(stderr).toContain(`In the odd ${noun} of the plugin acme (acme.mjs): ${message}`);
});
