// Clustered points are sorted into cells, each measured from its own mean. Cells that are far apart then need no
// look at all, and most other pairs across cells are left after the heads of their rows. Any cells are correct.
import type { PointsGeometry } from "@primlink/core";
import { shuffleOriginals } from "../duplicates.js";
import type { Run } from "../run.js";
import { median } from "../sample.js";
import { MOST_SAMPLED } from "./layout.js";

/** A cell costs each item as much as some 30 pairs, unless a ceiling rules it out, when it costs 2. */
const PAIRS_PER_CELL = 200;
const PAIRS_PER_CELL_UNDER_CEILING = 40;
const FEWEST_LEADERS = 8;
const MOST_LEADERS = 1024;
const SAMPLED_PER_LEADER = 16;
const PROBES = 15;
/** A sampled item leads a new cell if the square of its distance to every leader is this many times a neighbour's. */
const NOVELTY = 1.45;
/** Bounds on the `share` of `Leaders`. */
const FAR_APART = 0.1;
const OVERLAPPING = 0.6;
/** The members that give a cell its mean. */
const MOST_AVERAGED = 64;

/** Gives the originals new anchors, if that pays for a sweep of so many pairs, and returns those to store again. */
export async function divideIntoCells(
  run: Run,
  points: PointsGeometry,
  pairs: number,
): Promise<Int32Array | undefined> {
  const { size, mostAnchors, rowWords, ceiling, ranks, hasCores, goesByRows } = run.constants;
  const { clearances, errors, radii } = run.arrays;
  // For cores, the pairs within a cell are met twice, so smaller cells pay.
  const isForCores = hasCores && ranks > 0 && !goesByRows && ceiling === Infinity;
  const pairsPerCell =
    ceiling < Infinity ? PAIRS_PER_CELL_UNDER_CEILING : PAIRS_PER_CELL / (isForCores ? 2 : 1);
  const most = Math.min(Math.floor(pairs / size / pairsPerCell), MOST_LEADERS, mostAnchors - 1);
  if (most < FEWEST_LEADERS) return undefined;
  const originals = shuffleOriginals(run);
  const sample = originals.subarray(0, Math.min(most * SAMPLED_PER_LEADER, MOST_SAMPLED));
  if (sample.length < FEWEST_LEADERS * SAMPLED_PER_LEADER) return undefined;
  const { found, fence, share } = await chooseLeaders(run, sample, most);
  // In few dimensions the heads save little, so only cells that are far apart pay.
  if (found < 2 || !(share < (points.dimensions < 48 ? FAR_APART : OVERLAPPING))) return undefined;
  // Where cells must be swept against each other, only large ones pay. Those tend to be found first.
  const count =
    share < FAR_APART || ceiling < Infinity || isForCores ? found : Math.min(found, Math.ceil(most / 3));

  for (let cell = 0; cell < count; cell++)
    clearances.fill(Infinity, cell * mostAnchors, cell * mostAnchors + count);
  const perCall = Math.ceil(2 ** 23 / (count * (rowWords + 32)));
  await run.share("followLeaders", Math.ceil(size / perCall), [perCall, count, fence]);
  await run.share("measureClearances", count, [errors.reduce((a, b) => Math.max(a, b))]);
  if (isForCores) dissolveCells(run, originals, count, 2 * ranks);
  await placeAnchors(run, points, originals, count + 1);
  radii[0] = 0;
  return originals.sort();
}

interface Leaders {
  readonly found: number;
  /** A square of the distance to the nearest leader that is far above the usual. */
  readonly fence: number;
  /** How much of its squared length a typical item would keep, if it were measured from the mean of its cell. */
  readonly share: number;
}

/** Lists in `leaders` some of a sample that are far from each other. */
async function chooseLeaders(run: Run, sample: Int32Array, most: number): Promise<Leaders> {
  const { leaders, roundedLengths, radii } = run.arrays;
  const { squareToLeaders } = run.kernels;
  leaders.set(sample.subarray(PROBES));
  const toNeighbours = new Float64Array(PROBES);
  await run.each(PROBES, 1, (probe) => {
    toNeighbours[probe] = squareToLeaders(sample[probe], sample.length - PROBES);
  });
  const novel = NOVELTY * (median(toNeighbours) as number);

  let count = 0;
  const squares = new Float64Array(sample.length);
  await run.each(sample.length, 64, (index) => {
    squares[index] = squareToLeaders(sample[index], count);
    if (squares[index] > novel && count < most) leaders[count++] = sample[index];
  });
  // A leader is as far from the mean as any member, so the square to the mean is half of that to the leader.
  const shares = squares.map((square, index) => square / 2 / (roundedLengths[sample[index]] / radii[0]) ** 2);
  const middle = median(squares) as number;
  return {
    found: count,
    fence: middle + 6 * (middle - squares[squares.length >> 2]),
    share: median(shares) as number,
  };
}

/** Gives the members of small cells to the last. Their nearest within the cell would say nothing of their cores. */
function dissolveCells({ arrays: { anchorOf } }: Run, items: Int32Array, last: number, fewest: number): void {
  const members = new Int32Array(last + 1);
  for (const item of items) members[anchorOf[item]]++;
  for (const item of items) if (members[anchorOf[item]] < fewest) anchorOf[item] = last;
}

function placeAnchors(
  run: Run,
  { writePoint }: PointsGeometry,
  items: Int32Array,
  count: number,
): Promise<void> {
  const { anchors, anchorOf } = run.arrays;
  const { dimensions } = run.constants;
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
