import { defineEngine, type PointsGeometry } from "@primlink/core";
import { hasWebAssembly } from "@primlink/threads";
import { estimateSeconds } from "./cost.js";
import { span } from "./span.js";

/** The engine for points in few dimensions: Borůvka's algorithm on a k-d tree, in about n log n time. */
export const kdtree = defineEngine({
  name: "kdtree",
  description: "Borůvka's algorithm on a k-d tree, for points in few dimensions",
  create: () => ({
    cost({ dissimilarity: { size, geometry } }) {
      return geometry?.kind === "points" && hasWebAssembly() ? estimateSeconds(size, geometry) : undefined;
    },
    run({ dissimilarity: { size, geometry } }, context) {
      const points = geometry as PointsGeometry;
      return span(size, points, estimateSeconds(size, points), context);
    },
  }),
});
