import { defineExporter, defineMetric, definePlugin } from "@primlink/core";
import { expect, test } from "vitest";
import { checkPlugin } from "../src/plugins/check.js";

const metric = (fields) => defineMetric({ name: "m", description: "", create: () => () => 0, ...fields });
const plugin = (parts) => definePlugin({ name: "acme", metrics: [metric()], ...parts });

test("a well-formed plugin passes", () => {
  expect(() => checkPlugin(plugin(), "acme")).not.toThrow();
});

test.each([
  ["default export", undefined],
  ["default export", metric()],
  ["contract version 2, but this primlink has version 1. Update primlink", plugin({ contract: 2 })],
  ["Update the plugin", plugin({ contract: 0 })],
  ["lists no metrics", plugin({ metrics: [] })],
  ["engines must be an array", plugin({ engines: {} })],
  ["metrics[1] must be what defineMetric", plugin({ metrics: [metric(), metric()()] })],
  ["metrics[0] must be what defineMetric", plugin({ metrics: [null] })],
  ["needs a name", plugin({ metrics: [metric({ name: "" })] })],
  ["needs a description", plugin({ metrics: [metric({ description: undefined })] })],
  ["must take one of vectors", plugin({ metrics: [metric({ takes: "words" })] })],
  ["option p a type", plugin({ metrics: [metric({ options: { p: 2 } })] })],
  [
    "choices of its option p",
    plugin({ metrics: [metric({ options: { p: { type: "string", choices: "a" } } })] }),
  ],
  [
    "must list its extensions",
    plugin({ exporters: [defineExporter({ name: "e", description: "", extensions: ".e" })] }),
  ],
])("a fault is named along with the plugin: %s", (fault, exported) => {
  expect(() => checkPlugin(exported, "./it.js")).toThrow(fault);
  expect(() => checkPlugin(exported, "./it.js")).toThrow(
    expect.objectContaining({ code: "BAD_PLUGIN", message: expect.stringContaining("./it.js") }),
  );
});
