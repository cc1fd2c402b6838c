// Clustered points are sorted into cells, each measured from its own mean. Cells that are far apart then need no
// look at all, and most other pairs across cells are left after the heads of their rows. Any cells are correct.
import type { PointsGeometry } from "@primlink/core";
import { shuffleOriginals } from "../duplicates.js";
import { MOST_SAMPLED } from "../layout.js";
import type { Run } from "../run.js";
import { median } from "../sample.js";

/** An item meets every leader, which may cost a fortieth of meeting its share of the pairs. */
const PAIRS_PER_LEADER = 40;
const FEWEST_LEADERS = 16;
const MOST_LEADERS = 1024;
const SAMPLED_PER_LEADER = 16;
const PROBES = 15;
/** A sampled item leads a new cell if the square of its distance to every leader is this many times a neighbour's. */
const NOVELTY = 1.45;
/** The members that give a cell its mean. */
const MOST_AVERAGED = 64;

/** Gives the originals new anchors, if that pays for a sweep of so many pairs, and returns those to store again. */
export async function divideIntoCells(
  run: Run,
  points: PointsGeometry,
  pairs: number,
): Promise<Int32Array | undefined> {
  const { size, mostAnchors, rowWords } = run.constants;
  const { clearances, errors, radii } = run.arrays;
  const most = Math.min(Math.floor(pairs / size / PAIRS_PER_LEADER), MOST_LEADERS, mostAnchors);
  if (most < FEWEST_LEADERS) return undefined;
  const originals = shuffleOriginals(run);
  const count = await chooseLeaders(
    run,
    originals.subarray(0, Math.min(most * SAMPLED_PER_LEADER, MOST_SAMPLED)),
    most,
  );
  if (count < 2) return undefined;

  for (let cell = 0; cell < count; cell++)
    clearances.fill(Infinity, cell * mostAnchors, cell * mostAnchors + count);
  const perCall = Math.ceil(2 ** 23 / (count * (rowWords + 32)));
  await run.share("followLeaders", Math.ceil(size / perCall), [perCall, count]);
  await run.share("measureClearances", count, [errors.reduce((a, b) => Math.max(a, b))]);
  await placeAnchors(run, points, originals, count);
  radii[0] = 0;
  return originals.sort();
}

/** Lists in `leaders` some of a sample that are far from each other. Returns how many, or 0 if cells would not pay. */
async function chooseLeaders(run: Run, sample: Int32Array, most: number): Promise<number> {
  const { leaders, roundedLengths, radii } = run.arrays;
  const { squareToLeaders } = run.kernels;
  leaders.set(sample.subarray(PROBES));
  const squares = new Float64Array(PROBES);
  await run.each(PROBES, 1, (probe) => {
    squares[probe] = squareToLeaders(sample[probe], sample.length - PROBES);
  });
  const novel = NOVELTY * (median(squares) as number);

  let count = 0;
  const shares = new Float64Array(sample.length);
  await run.each(sample.length, 64, (index) => {
    const square = squareToLeaders(sample[index], count);
    if (square > novel && count < most) leaders[count++] = sample[index];
    // A leader is as far from the mean as any member, so the square to the mean is half of that to the leader.
    shares[index] = square / 2 / (roundedLengths[sample[index]] / radii[0]) ** 2;
  });
  // In few dimensions the heads save little, so only cells that are far apart pay.
  return (median(shares) as number) < (run.constants.dimensions < 48 ? 0.1 : 0.6) ? count : 0;
}

function placeAnchors(
  run: Run,
  { dimensions, writePoint }: PointsGeometry,
  items: Int32Array,
  count: number,
): Promise<void> {
  const { anchors, anchorOf } = run.arrays;
  const members = new Int32Array(count);
  const point = new Float64Array(dimensions);
  return run.each(items.length, 1024, (index) => {
    const cell = anchorOf[items[index]];
    if (members[cell] === MOST_AVERAGED) return;
    const share = 1 / ++members[cell];
    writePoint(items[index], point, 0);
    for (let axis = 0, at = cell * dimensions; axis < dimensions; axis++, at++)
      anchors[at] = (1 - share) * anchors[at] + share * point[axis];
  });
}
