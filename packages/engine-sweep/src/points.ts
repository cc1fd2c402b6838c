import type { DescribeItem, PointsGeometry } from "@primlink/core";
import { badPoint } from "@primlink/threads";
import { findBlurredRuns } from "./blur.js";
import type { SweepTeam } from "./layout.js";
import { everyItem, type Rows, type StoredRows, storeItems } from "./rows.js";

/** Points, which the kernel sees as 16-bit integers, each measured from an anchor. */
export function pointRows(points: PointsGeometry): Rows {
  const { dimensions } = points;
  const rowWords = Math.ceil(dimensions / 2);
  return {
    format: { rowWords, stagedWords: 2 * dimensions, dimensions, codeBits: 0, planes: 0, hasMask: 0 },
    secondsPerPair: (0.85 + 0.028 * dimensions) * 1e-9,
    store: (team, describe) => storePoints(team, points, describe),
  };
}

async function storePoints(
  team: SweepTeam,
  points: PointsGeometry,
  describe: DescribeItem,
): Promise<StoredRows> {
  const { size } = team.constants;
  const { dimensions, writePoint } = points;
  const { staged, anchors, anchorOf, radii, lengths, errors, ties, trustsTies } = team.arrays;
  const coordinates = new Float64Array(staged.buffer, staged.byteOffset, staged.length / 2);
  const measure = measurer(points);
  let anchorCount = 1;

  const store = async (items: Int32Array, progress: number) => {
    await storeItems(team, items, progress, (item, row) => writePoint(item, coordinates, row * dimensions));
    for (const item of items)
      radii[anchorOf[item]] = Math.max(radii[anchorOf[item]], lengths[item] + errors[item]);
  };
  anchors.set(findCentre(size, points));
  await store(everyItem(size), 0);
  if (!(radii[0] < Infinity))
    throw badPoint(
      lengths.findIndex((length) => !(length < Infinity)),
      describe,
    );

  return {
    areIdentical: (a, b) => measure(a, b) === 0,
    measure,
    async sharpen(progress) {
      // Ties are measured, so that even the last bit is Prim's, unless there are far more than items. Rows with
      // a single 1 have n² of them. The stages so far have seen about a tenth.
      if (!trustsTies[0] && ties[0] > size + 1024) {
        trustsTies[0] = 1;
        return true;
      }
      const runs = findBlurredRuns(team, measure).slice(0, radii.length - anchorCount);
      for (const run of runs) {
        writePoint(run[run.length >> 1], anchors, anchorCount * dimensions);
        for (const item of run) anchorOf[item] = anchorCount;
        anchorCount++;
      }
      await store(Int32Array.from(runs.flatMap((run) => [...run])), progress);
      return runs.length > 0;
    },
  };
}

/** The median of a sample, axis by axis. Outliers do not move it, and for sparse rows it is 0. */
function findCentre(size: number, { dimensions, writePoint }: PointsGeometry): Float64Array {
  const count = Math.min(size, 63);
  const sample = new Float64Array(count * dimensions);
  for (let row = 0; row < count; row++)
    writePoint(Math.floor(((row + 0.5) * size) / count), sample, row * dimensions);
  const values = new Float64Array(count);
  return new Float64Array(dimensions).map((_, axis) => {
    for (let row = 0; row < count; row++) values[row] = sample[row * dimensions + axis];
    return values.sort()[count >> 1];
  });
}

/** Euclidean distance in 64-bit floats. Where squares leave their range, a power of two brings them back. */
function measurer({ dimensions, writePoint }: PointsGeometry): (a: number, b: number) => number {
  const pointA = new Float64Array(dimensions);
  const pointB = new Float64Array(dimensions);
  let lastA = -1;
  return (a, b) => {
    // Candidates come row by row.
    if (a !== lastA) writePoint(a, pointA, 0);
    lastA = a;
    writePoint(b, pointB, 0);
    const square = squareBetween(pointA, pointB, 1);
    if (square > 2 ** -900 && square < Infinity) return Math.sqrt(square);
    const scale = square === Infinity ? 2 ** -600 : 2 ** 600;
    return Math.sqrt(squareBetween(pointA, pointB, scale)) / scale;
  };
}

function squareBetween(a: Float64Array, b: Float64Array, scale: number): number {
  let square = 0;
  for (let axis = 0; axis < a.length; axis++) {
    const difference = (a[axis] - b[axis]) * scale;
    square += difference * difference;
  }
  return square;
}
