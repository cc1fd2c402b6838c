import type { FloorGeometry } from "@primlink/core";

/** A prime, so that A, C, G and T, and any run of letters or digits, fall into different groups. */
const GROUPS = 7;

/**
 * A string's point is its length and how many of its characters fall in each of some groups. An insertion or a
 * deletion moves the length and one count by 1, and a substitution at most two counts. So an edit moves the point
 * by at most 2 in Manhattan distance, and there are at least half as many edits as that distance.
 */
export function countsFloor(texts: readonly string[]): FloorGeometry {
  return {
    kind: "floor",
    dimensions: GROUPS + 1,
    writePoint(item, target, offset) {
      const text = texts[item];
      target.fill(0, offset, offset + GROUPS);
      for (let at = 0; at < text.length; at++) target[offset + (text.charCodeAt(at) % GROUPS)]++;
      target[offset + GROUPS] = text.length;
    },
    floor: { op: "scale", factor: 0.5, of: { op: "norm", first: 0, count: GROUPS + 1, p: 1 } },
  };
}
