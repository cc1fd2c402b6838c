import { type Dissimilarity, defineMetric, type Items, toMatrix } from "@primlink/core";
import { IN_RADIANS, mayBeRadians } from "./radians.js";
import { toUnitVectors } from "./unit-vectors.js";

/** The Earth's mean radius in kilometres. */
const RADIUS = 6371.0088;

/** Great-circle distance in kilometres between [latitude, longitude] pairs in degrees. */
export const haversine = defineMetric({
  name: "haversine",
  title: "Haversine (km)",
  description: "Great-circle kilometres between places given by latitude and longitude",
  takes: "places",
  module: import.meta.url,
  create: () => ({
    bind(places: Items<ArrayLike<number>>, describe) {
      const degrees = toMatrix(places, describe);
      const dissimilarity = bindVectors(toUnitVectors(degrees, describe));
      return mayBeRadians(degrees) ? { ...dissimilarity, review: () => [IN_RADIANS] } : dissimilarity;
    },
  }),
});

/** Unit vectors at an angle θ are the ends of a chord of 2 sin(θ/2). */
const arcOver = (chord: number) => 2 * RADIUS * Math.asin(Math.min(chord / 2, 1));

/** The chord between places that are 6 km short of antipodes. Up to here the arcsine is right to a micrometre. */
const LONGEST_CHORD = 2 - 2 ** -22;

function bindVectors(vectors: Float64Array): Dissimilarity {
  const chord = (i: number, j: number, sign: 1 | -1) => {
    const x = vectors[3 * i] - sign * vectors[3 * j];
    const y = vectors[3 * i + 1] - sign * vectors[3 * j + 1];
    const z = vectors[3 * i + 2] - sign * vectors[3 * j + 2];
    return Math.sqrt(x * x + y * y + z * z);
  };
  return {
    size: vectors.length / 3,
    // A function of the chord alone, so that it ties the very pairs that an engine does. Only near antipodes,
    // where that would lose half the digits, is the way measured back from the antipode.
    distance(i, j) {
      const gap = chord(i, j, 1);
      return gap <= LONGEST_CHORD ? arcOver(gap) : Math.PI * RADIUS - arcOver(chord(i, j, -1));
    },
    geometry: {
      kind: "points",
      dimensions: 3,
      writePoint(item, target, offset) {
        for (let axis = 0; axis < 3; axis++) target[offset + axis] = vectors[3 * item + axis];
      },
      heightAt: arcOver,
    },
  };
}
