import { checkDistance, type DescribeItem, type Dissimilarity, type Geometry } from "@primlink/core";
import { withRaisedCosts } from "./costs.js";
import { type Rise, raise } from "./heights.js";

const RANKING_KINDS = ["points", "codes", "bits", "sets"];

/** A dissimilarity after a rise, which `measure` applies to a distance. A rise of the least is the least of the rises. */
export function applyRise(
  before: Dissimilarity,
  rise: Rise,
  measure: (distance: Dissimilarity["distance"]) => Dissimilarity["distance"],
  describe: DescribeItem,
): Dissimilarity {
  const { size, distance, geometry, leastOf, lowerBounds } = before;
  // A bound takes values that no pair has, which only the rise itself is made for.
  const measureBelow: typeof measure = (below) => (i, j) => rise.apply(below(i, j));
  const after = {
    size,
    distance: measure(distance),
    geometry: raiseGeometry(geometry, rise, describe),
    leastOf: leastOf?.map((part) => applyRise(part, rise, measure, describe)),
    lowerBounds: lowerBounds?.map((part) => ({
      ...applyRise(part, rise, measureBelow, describe),
      isExact: part.isExact,
    })),
  };
  return withRaisedCosts(after, before, rise);
}

/** What a dissimilarity declares about itself, as it stands once the distances have gone through a rise. */
function raiseGeometry(
  geometry: Geometry | undefined,
  rise: Rise,
  describe: DescribeItem,
): Geometry | undefined {
  if (geometry?.kind === "floor") return { ...geometry, floor: rise.onFloor(geometry.floor) };
  if (geometry?.kind !== "graph") {
    if (geometry?.heightAt) return { ...geometry, heightAt: raise(geometry.heightAt, rise) };
    // Core's kinds only rank the pairs. Another might state heights in a way of its own, which would now be untrue.
    return geometry && RANKING_KINDS.includes(geometry.kind) ? geometry : undefined;
  }
  // A graph states its heights, and that all other pairs are at Infinity.
  if (rise.apply(Infinity) !== Infinity) return undefined;
  const { from, to } = geometry.edges;
  const heights = geometry.edges.heights.map((height, e) =>
    rise.apply(checkDistance(height, from[e], to[e], describe)),
  );
  return { kind: "graph", edges: { from, to, heights } };
}
