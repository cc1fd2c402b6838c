import { type Dissimilarity, defineMetric, type Items, toMatrix } from "@primlink/core";
import { toUnitVectors } from "./unit-vectors.js";

/** The Earth's mean radius in kilometres. */
const RADIUS = 6371.0088;

/** Great-circle distance in kilometres between [latitude, longitude] pairs in degrees. */
export const haversine = defineMetric({
  name: "haversine",
  description: "Great-circle kilometres between places given by latitude and longitude",
  takes: "places",
  create: () => ({
    bind: (places: Items<ArrayLike<number>>, describe) =>
      bindVectors(toUnitVectors(toMatrix(places, describe), describe)),
  }),
});

function bindVectors(vectors: Float64Array): Dissimilarity {
  return {
    size: vectors.length / 3,
    // Unit vectors at an angle θ have |u − v| = 2 sin(θ/2) and |u + v| = 2 cos(θ/2). Using both keeps θ
    // precise between antipodes, where the usual arcsine loses half its digits.
    distance(i, j) {
      let apart = 0;
      let together = 0;
      for (let axis = 0; axis < 3; axis++) {
        const u = vectors[3 * i + axis];
        const v = vectors[3 * j + axis];
        apart += (u - v) * (u - v);
        together += (u + v) * (u + v);
      }
      return 2 * RADIUS * Math.atan(Math.sqrt(apart / together));
    },
    geometry: {
      kind: "points",
      dimensions: 3,
      writePoint(item, target, offset) {
        for (let axis = 0; axis < 3; axis++) target[offset + axis] = vectors[3 * item + axis];
      },
    },
  };
}
