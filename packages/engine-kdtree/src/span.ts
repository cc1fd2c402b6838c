import { cluster, type PointsGeometry, type RunContext, type SpanningTree } from "@primlink/core";
import { badPoint, withTeam } from "@primlink/threads";
import { boruvka } from "./boruvka.js";
import { program } from "./kernels.generated.js";
import { layOut, type TreeTeam } from "./layout.js";

/** Extreme coordinates are scaled by a power of two until the greatest is about this. No sum of squares then overflows. */
const GREATEST = 2 ** 480;
/** After scaling, a squared distance below this may have lost digits to underflow. */
const FAINT_SQUARE = 2 ** -900;
/** After scaling, two numbers of which one is at least this are equal, or else too far apart to be faint. */
const FAINT = 2 ** -390;

/** Spans points at any scale, or at several scales at once. */
export async function span(
  size: number,
  points: PointsGeometry,
  seconds: number,
  context: RunContext,
): Promise<SpanningTree> {
  const assignment = { program, layOut: () => layOut(size, points.dimensions), seconds };
  let scale = 1;
  let hasFaint = false;
  const tree = await withTeam(assignment, context, (team: TreeTeam) =>
    boruvka(team, async () => {
      ({ scale, hasFaint } = await load(team.arrays.coordinates, size, points, context));
    }),
  );
  if (!hasFaint) return tree;

  // Floats cover more orders of magnitude than their squares do. Where edges were too short to tell apart,
  // span the groups that they join again, at their own scale. That can happen twice at most.
  const groups = await groupFaint(size, points, scale, tree);
  const closer = await span(size, magnify(points, scale, groups), seconds, context);
  const isInGroup = ({ from, to }: SpanningTree, e: number) => groups[from[e]] === groups[to[e]];
  const merge = (end: "from" | "to") =>
    Int32Array.from([
      ...tree[end].filter((_, e) => !isInGroup(tree, e)),
      ...closer[end].filter((_, e) => isInGroup(closer, e)),
    ]);
  return { from: merge("from"), to: merge("to") };
}

/** Writes the scaled points into `coordinates`, a row per axis. */
async function load(
  coordinates: Float64Array,
  size: number,
  { dimensions, writePoint }: PointsGeometry,
  { checkpoint, describe }: RunContext,
): Promise<{ scale: number; hasFaint: boolean }> {
  const stride = coordinates.length / dimensions;
  const point = new Float64Array(dimensions);
  let greatest = 0;
  let least = Infinity;
  for (let item = 0; item < size; item++) {
    writePoint(item, point, 0);
    for (let axis = 0; axis < dimensions; axis++) {
      const magnitude = Math.abs(point[axis]);
      if (!(magnitude < Infinity)) throw badPoint(item, describe);
      if (magnitude > greatest) greatest = magnitude;
      if (magnitude < least && magnitude > 0) least = magnitude;
      coordinates[axis * stride + item] = point[axis];
    }
    if (item % 4096 === 0) await checkpoint(0);
  }
  if (greatest <= GREATEST && least >= FAINT) return { scale: 1, hasFaint: false };
  const scale = 2 ** Math.min(Math.log2(GREATEST) - Math.ceil(Math.log2(greatest)), 1000);
  for (let at = 0; at < coordinates.length; at++) coordinates[at] *= scale;
  return { scale, hasFaint: least * scale < FAINT };
}

/** Numbers the groups of items that a tree's faint edges join. */
async function groupFaint(
  size: number,
  { dimensions, writePoint }: PointsGeometry,
  scale: number,
  { from, to }: SpanningTree,
): Promise<Int32Array> {
  const ends = new Float64Array(2 * dimensions);
  const distance = (a: number, b: number) => {
    writePoint(a, ends, 0);
    writePoint(b, ends, dimensions);
    let square = 0;
    for (let axis = 0; axis < dimensions; axis++)
      square += (ends[axis] * scale - ends[dimensions + axis] * scale) ** 2;
    return square;
  };
  const heights = Float64Array.from(from, (item, e) => distance(item, to[e]));
  const tree = await cluster({ size, distance, geometry: { kind: "graph", edges: { from, to, heights } } });
  return tree.cut({ height: FAINT_SQUARE });
}

/** Drops the large coordinates, on which each group agrees, and adds an axis that keeps the groups apart. */
function magnify(
  { dimensions, writePoint }: PointsGeometry,
  scale: number,
  groups: Int32Array,
): PointsGeometry {
  const faint = FAINT / scale;
  return {
    kind: "points",
    dimensions: dimensions + 1,
    writePoint(item, target, offset) {
      writePoint(item, target, offset);
      for (let at = offset; at < offset + dimensions; at++) if (Math.abs(target[at]) >= faint) target[at] = 0;
      target[offset + dimensions] = groups[item] * faint;
    },
  };
}
