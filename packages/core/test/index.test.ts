import { expect, it } from "vitest";
import * as core from "../src/index.js";

it("exports these names", () => {
  expect(Object.keys(core).sort()).toMatchInlineSnapshot(`
    [
      "CONTRACT_VERSION",
      "PrimlinkError",
      "checkDistance",
      "checkFloor",
      "checkGeometry",
      "chooseEngine",
      "cluster",
      "countItems",
      "createCheckpoint",
      "createDendrogram",
      "defineCut",
      "defineEngine",
      "defineExporter",
      "defineMetric",
      "definePlugin",
      "defineReader",
      "findNeighbours",
      "floorAt",
      "gapMeasurer",
      "isCut",
      "isMatrix",
      "isPrimlinkError",
      "partition",
      "prim",
      "spanningForest",
      "spanningTree",
      "titleOfCut",
      "toArray",
      "toMatrix",
      "toMetric",
      "widestGap",
    ]
  `);
});
