import { describe, expect, it } from "vitest";
import {
  CONTRACT_VERSION,
  cluster,
  defineEngine,
  defineExporter,
  defineMetric,
  definePlugin,
  prim,
} from "../src/index.js";
import { difference, treeOf } from "./inputs.js";
import { range } from "./naive.js";
import { refusal } from "./refusal.js";

const scaled = defineMetric({
  name: "scaled",
  description: "A difference times a factor",
  module: "file:///scaled.js",
  options: {
    factor: { type: "number", default: 2, description: "What to multiply by" },
    unit: { type: "string", choices: ["m", "km"], description: "What the result is in" },
    skip: { type: "list", description: "Values to leave out" },
    exact: { type: "boolean", default: true, description: "Whether not to round" },
  },
  create:
    ({ factor }) =>
    (a, b) =>
      factor * difference(a, b),
});

describe("a defined metric", () => {
  it("measures with its options, under its name", async () => {
    const tree = await cluster([1, 4], { metric: scaled({ factor: 10 }) });
    expect([tree.metric, tree.root.height]).toEqual(["scaled", 30]);
  });

  it("may bind the items itself, and name them", async () => {
    const bind = (items, name) => ({ size: items.length, distance: () => name(1).length });
    const metric = defineMetric({ name: "bound", description: "", create: () => ({ bind }) })();
    expect((await cluster([1, 4], { metric })).root.height).toBe("row 1".length);
  });

  it("carries its definition, and a recipe with the defaults filled in", () => {
    expect(scaled.definition.description).toBe("A difference times a factor");
    expect(scaled({ unit: "km", factor: undefined }).recipe).toStrictEqual({
      name: "scaled",
      options: { factor: 2, unit: "km", exact: true },
      module: "file:///scaled.js",
    });
  });

  it("keeps 0 and false over the defaults", () => {
    expect(scaled({ factor: 0, exact: false }).recipe.options).toEqual({ factor: 0, exact: false });
  });

  it("must be called", async () => {
    await expect(cluster([1, 4], { metric: scaled })).rejects.toEqual(
      refusal("BAD_OPTION", "Call the metric"),
    );
  });

  it.each([
    [{ facter: 1 }, 'scaled has no option "facter". It has factor, unit, skip, exact'],
    [{ factor: "1" }, 'factor of scaled must be a number, not "1"'],
    [{ factor: Number.NaN }, "must be a number, not NaN"],
    [{ unit: "mile" }, "must be one of m, km"],
    [{ skip: "a" }, "must be a list"],
    [{ exact: 1 }, "must be a boolean"],
    [3, "takes an object of options"],
    [null, "takes an object of options"],
  ])("refuses the options %o", (options, text) => {
    expect(() => scaled(options)).toThrow(refusal("BAD_OPTION", text));
  });
});

it("defines an engine that competes under its name", async () => {
  const priced = defineEngine({
    name: "priced",
    description: "Prim's algorithm at a price",
    options: { price: { type: "number", default: 0, description: "Seconds" } },
    create: ({ price }) => ({ cost: () => price, run: prim.run }),
  });
  expect((await treeOf([1, 2], { engines: [priced()] })).engine).toBe("priced");
  expect((await treeOf([1, 2], { engines: [priced({ price: 9 })] })).engine).toBe("prim");
});

describe("a defined exporter", () => {
  const counting = defineExporter({
    name: "counting",
    description: "Counts",
    options: { upTo: { type: "number", default: 0, description: "How far" } },
    *write(tree, { upTo }, cuts) {
      yield `${tree.size} items, ${cuts.length} cuts;`;
      yield* range(upTo).map(String);
    },
  });

  it("is given the tree and the cuts", async () => {
    const tree = await treeOf([1, 2]);
    expect([...counting().write(tree)]).toEqual(["2 items, 0 cuts;"]);
    expect([...counting().write(tree, [{ k: 2 }])]).toEqual(["2 items, 1 cuts;"]);
  });

  it("streams small pieces as a few chunks, losing none", async () => {
    const chunks = [...counting({ upTo: 50_000 }).write(await treeOf([1]))];
    expect(chunks.length).toBe(4);
    expect(chunks.join("")).toBe(`1 items, 0 cuts;${range(50_000).join("")}`);
  });
});

it("gives a plugin this contract's version unless it names one", () => {
  const parts = { name: "mine", metrics: [scaled] };
  expect(definePlugin(parts)).toEqual({ ...parts, contract: CONTRACT_VERSION });
  expect(definePlugin({ ...parts, contract: 0 }).contract).toBe(0);
});
