import { describe, expect, test } from "vitest";
import { cluster } from "../src/index.js";

describe.each(["kdtree", "sweep"])("on %s", (engine) => {
  test.each([Number.NaN, Infinity])("a geometry that gives %s is refused, with the row", async (value) => {
    const writePoint = (item, target, offset) => target.fill(item === 70 ? value : item, offset, offset + 2);
    const dissimilarity = {
      size: 100,
      distance: () => 1,
      geometry: { kind: "points", dimensions: 2, writePoint },
    };
    await expect(cluster(dissimilarity, { engine })).rejects.toMatchObject({
      code: "BAD_VALUE",
      items: [70],
    });
  });
});
