import type { Edges, Problem, RunContext } from "@primlink/core";
import { pick } from "./sample.js";
import { geometryOf, isSelfContained } from "./space.js";

const SAMPLED = 64;

/**
 * Whether the lengths of a tree's edges are the very distances, which spares measuring them again. A metric that
 * borrows another's geometry may claim so falsely, so the shortest, the longest and a sample must bear it out.
 */
export function areHeights(problem: Problem, { from, to, heights }: Edges, cores?: Float64Array): boolean {
  const geometry = geometryOf(problem);
  if (geometry?.kind === "floor" && !isSelfContained(geometry)) return true;
  if ((geometry?.kind === "points" && geometry.heightAt !== Number) || heights.length <= SAMPLED)
    return false;
  const sample = Array.from({ length: SAMPLED }, (_, index) => pick(index, heights.length));
  return [...findExtremes(heights), ...sample].every((e) => {
    const [a, b] = [from[e], to[e]];
    return heights[e] === Math.max(problem.dissimilarity.distance(a, b), cores?.[a] ?? 0, cores?.[b] ?? 0);
  });
}

function findExtremes(heights: Float64Array): [shortest: number, longest: number] {
  let shortest = 0;
  let longest = 0;
  for (let e = 1; e < heights.length; e++) {
    if (heights[e] < heights[shortest]) shortest = e;
    if (heights[e] > heights[longest]) longest = e;
  }
  return [shortest, longest];
}

/** Each item's distance to the neighbour that sets its core. */
export async function measureCores(
  { dissimilarity: { size, distance } }: Problem,
  neighbours: Int32Array,
  { checkpoint }: RunContext,
): Promise<Float64Array> {
  const cores = new Float64Array(size);
  const measureSome = (first: number, end: number) => {
    for (let item = first; item < end; item++) {
      cores[item] = neighbours[item] < 0 ? Infinity : distance(item, neighbours[item]);
    }
  };
  for (let item = 0; item < size; item += 1024) {
    measureSome(item, Math.min(item + 1024, size));
    await checkpoint(1);
  }
  return cores;
}
