import { type CustomGeometry, type Dissimilarity, PrimlinkError } from "@primlink/core";

/** In the order in which the kernels number them. */
export const MEASURES = ["edits", "share", "jaroWinkler"] as const;

/** The kind of geometry that this engine takes. The README describes it. */
export interface StringsGeometry extends CustomGeometry {
  readonly kind: "strings";
  readonly texts: readonly string[];
  readonly measure: (typeof MEASURES)[number];
  readonly gapToEmpty?: number;
  readonly gapOf: (i: number, j: number, limit?: number) => number;
}

/** Strings whose gaps give a dissimilarity's distances, or only a bound below them. */
export interface Subject {
  readonly geometry: StringsGeometry;
  readonly isExact: boolean;
}

/** The strings that a dissimilarity declares, as its own geometry or as those of its lower bounds. */
export function findSubjects({ size, geometry, lowerBounds = [] }: Dissimilarity): Subject[] {
  const subjects = [{ geometry, isExact: true }, ...lowerBounds]
    .filter((part) => part.geometry?.kind === "strings")
    .map((part) => ({ geometry: part.geometry as StringsGeometry, isExact: part.isExact === true }));
  for (const { texts, measure, gapOf } of subjects.map((subject) => subject.geometry)) {
    if (texts?.length === size && MEASURES.includes(measure) && typeof gapOf === "function") continue;
    const message = `The metric's "strings" geometry needs texts with a string per item, gapOf as a function, and a measure: ${MEASURES.join(", ")}.`;
    throw new PrimlinkError("BAD_GEOMETRY", message);
  }
  return subjects;
}

/** The greatest gap that is within a height. Equal heights get equal gaps, so ties stay ties. */
export function toGaps(heights: Float64Array, heightAt: (gap: number) => number): Float64Array {
  if (heightAt === Number) return heights;
  const known = new Map<number, number>();
  return heights.map((height) => {
    if (!known.has(height)) known.set(height, lastGapWithin(height, heightAt));
    return known.get(height) as number;
  });
}

function lastGapWithin(height: number, heightAt: (gap: number) => number): number {
  let [within, beyond] = [0, 2 ** 32];
  if (heightAt(beyond) <= height) return Infinity;
  for (let gap = beyond / 2; gap > within && gap < beyond && beyond > 2 ** -64; gap = (within + beyond) / 2) {
    if (heightAt(gap) <= height) within = gap;
    else beyond = gap;
  }
  return within;
}
