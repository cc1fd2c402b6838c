import { checkDistance, type DescribeItem, type Dissimilarity, type Geometry } from "@primlink/core";
import { type Rise, raise } from "./heights.js";

/** A dissimilarity after a rise, which `measure` applies to a distance. A rise of the least is the least of the rises. */
export function applyRise(
  { size, distance, geometry, leastOf }: Dissimilarity,
  rise: Rise,
  measure: (distance: Dissimilarity["distance"]) => Dissimilarity["distance"],
  describe: DescribeItem,
): Dissimilarity {
  return {
    size,
    distance: measure(distance),
    geometry: raiseGeometry(geometry, rise, describe),
    leastOf: leastOf?.map((part) => applyRise(part, rise, measure, describe)),
  };
}

/** What a dissimilarity declares about itself, as it stands once the distances have gone through a rise. */
function raiseGeometry(
  geometry: Geometry | undefined,
  rise: Rise,
  describe: DescribeItem,
): Geometry | undefined {
  if (geometry?.kind === "floor") return { ...geometry, floor: rise.onFloor(geometry.floor) };
  if (geometry?.kind !== "graph") {
    return geometry?.heightAt ? { ...geometry, heightAt: raise(geometry.heightAt, rise) } : geometry;
  }
  // A graph states its heights, and that all other pairs are at Infinity.
  if (rise.apply(Infinity) !== Infinity) return undefined;
  const { from, to } = geometry.edges;
  const heights = geometry.edges.heights.map((height, e) =>
    rise.apply(checkDistance(height, from[e], to[e], describe)),
  );
  return { kind: "graph", edges: { from, to, heights } };
}
