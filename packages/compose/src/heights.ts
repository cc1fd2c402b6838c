import {
  type CodesGeometry,
  type Dissimilarity,
  type Floor,
  gapMeasurer,
  type PointsGeometry,
} from "@primlink/core";
import { samplePairs } from "./sample.js";

type Height = (gap: number) => number;

/** A function of a distance that never falls, and the same as an operation on floors. */
export interface Rise {
  readonly apply: Height;
  readonly onFloor: (of: Floor) => Floor;
  /** For a rise that is no mere factor: the same, but 0 wherever it has no value. */
  readonly onBound?: Height;
}

/** For the heights that were made here, the same as plain data, which a kernel can compute by itself. */
const spellings = new WeakMap<Height, Rise["onFloor"]>();

function spell(heightAt: Height, gap: Floor): Floor {
  if (heightAt === Number) return gap;
  return spellings.get(heightAt)?.(gap) ?? { op: "rising", apply: heightAt, of: gap };
}

/** A geometry's `heightAt`, followed by a rise. */
export function raise(heightAt: Height, { apply, onFloor }: Rise): Height {
  const raised = (gap: number) => apply(heightAt(gap));
  spellings.set(raised, (gap) => onFloor(spell(heightAt, gap)));
  return raised;
}

/**
 * The distance as a floor, given a geometry's gap as one. A metric may have borrowed another's geometry and
 * changed the distance, which leaves the ranking true but not `heightAt`. Trying some pairs shows that.
 */
export function floorOfHeight(
  { size, distance }: Dissimilarity,
  geometry: PointsGeometry | CodesGeometry,
  gap: Floor,
): Floor | undefined {
  const { heightAt } = geometry;
  const gapOf = gapMeasurer(geometry);
  if (!heightAt || !gapOf) return undefined;
  const isTrue = samplePairs(size).every(([i, j]) => {
    const [claimed, found] = [heightAt(gapOf(i, j)), distance(i, j)];
    return claimed === found || Math.abs(claimed - found) <= 1e-7 * Math.min(claimed, found);
  });
  return isTrue ? spell(heightAt, gap) : undefined;
}
