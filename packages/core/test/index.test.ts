import { expect, it } from "vitest";
import * as core from "../src/index.js";

it("exports these names", () => {
  expect(Object.keys(core).sort()).toMatchInlineSnapshot(`
    [
      "CONTRACT_VERSION",
      "PrimlinkError",
      "checkDistance",
      "chooseEngine",
      "cluster",
      "countItems",
      "createCheckpoint",
      "createDendrogram",
      "defineEngine",
      "defineExporter",
      "defineMetric",
      "definePlugin",
      "isMatrix",
      "isPrimlinkError",
      "prim",
      "spanningForest",
      "toArray",
      "toMatrix",
      "toMetric",
    ]
  `);
});
