import { type FloorGeometry, floorAt, type Problem } from "@primlink/core";

/** Steps of the golden ratio fall in with no period of the rows. */
const STEP = 0.6180339887498949;

const LEAST_COSTLY_ITEMS = 20_000;

/** Several engines ask their cost of one problem, and one sample serves them all. */
const known = new WeakMap<FloorGeometry, Map<string, number>>();

/**
 * About what share of all pairs a floor leaves to be measured, however many items there are. A pair must be measured
 * if its floor is below the height at which the tree joins it. With a good floor those are near pairs, whose share
 * shrinks as a sample grows. What does not even halve in four times the sample is taken to last.
 */
export function unprunedShare(problem: Problem, geometry: FloorGeometry): number {
  const shares = known.get(geometry) ?? new Map<string, number>();
  const key = `${problem.split} ${problem.maxHeight}`;
  const share = shares.get(key) ?? findLastingShare(problem, geometry);
  known.set(geometry, shares.set(key, share));
  return share;
}

function findLastingShare(problem: Problem, geometry: FloorGeometry): number {
  const { size, costly } = problem.dissimilarity;
  // The sample's pairs would be a good part of a costly metric's run, and an asynchronous one cannot give them.
  if (costly && (size < LEAST_COSTLY_ITEMS || costly.parts.some((part) => part.request))) return 1;
  // The pairs before a split are not to be measured.
  const first = problem.split ?? 0;
  const count = Math.min(128, Math.floor(size / 24), Math.floor((size - first) / 3));
  if (count < 16) return 0;
  const items = Array.from(
    { length: count },
    (_, index) => first + Math.floor((size - first) * ((index * STEP) % 1)),
  );
  const [whole, quarter] = [items, items.slice(0, count / 4)].map((sample) =>
    shareOf(sample, problem, geometry),
  );
  return Math.min(Math.max(2 * whole - quarter, 0), whole);
}

/** Grows the sample's tree by Prim's algorithm, in whose order two items join at the greatest height between them. */
function shareOf(
  sample: readonly number[],
  { dissimilarity: { distance }, maxHeight = Infinity }: Problem,
  { dimensions, writePoint, floor }: FloorGeometry,
): number {
  const unattached = sample.map((item) => {
    const point = new Float64Array(dimensions);
    writePoint(item, point, 0);
    return { item, point, height: Infinity };
  });
  const attached: typeof unattached = [];
  const gaps = new Float64Array(dimensions);
  let unpruned = 0;
  while (unattached.length > 0) {
    const [newest] = unattached.sort((a, b) => b.height - a.height || 0).splice(-1);
    for (const other of unattached) other.height = Math.min(other.height, distance(newest.item, other.item));
    for (let place = attached.length - 1, height = newest.height; place >= 0; place--) {
      const { point } = attached[place];
      for (let axis = 0; axis < dimensions; axis++) gaps[axis] = point[axis] - newest.point[axis];
      if (floorAt(floor, gaps) < Math.min(height, maxHeight)) unpruned++;
      height = Math.max(height, attached[place].height);
    }
    attached.push(newest);
  }
  return unpruned / ((sample.length * (sample.length - 1)) / 2);
}
