import {
  checkDistance,
  checkFloor,
  type Dissimilarity,
  type Floor,
  type FloorGeometry,
  floorAt,
  type Problem,
  prim,
} from "@primlink/core";
import { unprunedShare } from "@primlink/threads";
import { NO_FORMAT } from "../format.js";
import { everyItem, type Rows, type StoredRows, stagedCoordinates, storeItems } from "../rows.js";
import type { Run } from "../run.js";
import { drawSample } from "../sample.js";
import { FloorProgram } from "./compile.js";

/** About how many pairs per item a sharp floor leaves to be measured, in all the stages, weighted for keeping other threads idle. */
const MEASURED_PER_ITEM = 70;

/** Points under a floor. The kernel rejects pairs by the floor, and the distance itself measures the rest. */
export function floorRows(geometry: FloorGeometry, dissimilarity: Dissimilarity): Rows {
  const { floor, dimensions } = geometry;
  checkFloor(floor, dimensions);
  let program: FloorProgram;
  let centre: Float64Array;
  return {
    secondsPerPair: (0.6 + countNanoseconds(floor)) * 1e-9,
    secondsPerItem: 7e-6 + MEASURED_PER_ITEM * (100 + dimensions) * 1e-9,
    secondsPerCall: (100 + dimensions) * 1e-9,
    findFormat() {
      const sample = drawSample(dissimilarity.size, geometry);
      program = new FloorProgram(floor, sample);
      centre = sample.centre;
      return {
        ...NO_FORMAT,
        rowWords: program.rowWords,
        stagedWords: 2 * Math.max(dimensions, 1),
        dimensions,
        isFloor: 1,
        floorUnit: program.unit,
        instructionCount: program.instructions.length / 4,
        barrierCount: program.barriers.length,
        tableLength: program.tables.reduce((length, table) => length + table.length, 0),
        stackDepth: program.stackDepth,
      };
    },
    async store(run) {
      load(run, program);
      run.arrays.anchors.set(centre);
      const coordinates = stagedCoordinates(run);
      const write = (item: number, row: number) => geometry.writePoint(item, coordinates, row * dimensions);
      await storeItems(run, everyItem(dissimilarity.size), write);
      return { areIdentical: comparer(geometry), resolve: () => measureOpenEdges(run, dissimilarity) };
    },
  };
}

/** What a weak floor adds. A pair that it leaves is listed, measured and thinned, at many times its cost to Prim's algorithm. */
export function secondsForUnpruned(problem: Problem): number {
  const { geometry } = problem.dissimilarity;
  if (geometry?.kind !== "floor" || geometry.isExact) return 0;
  return 8 * unprunedShare(problem, geometry) * (prim.cost(problem) as number);
}

function countNanoseconds(floor: Floor): number {
  if (floor.op === "norm") return 0.3 + (floor.p === 1 || floor.p === 2 ? 0.05 : 0.15) * floor.count;
  if (floor.op === "differs") return 0.4;
  const own = floor.op === "rising" ? 1.2 : 0.35;
  return [floor.of].flat().reduce((sum, part) => sum + own + countNanoseconds(part), 0);
}

function load({ arrays }: Run, { instructions, operands, tables, barriers }: FloorProgram): void {
  arrays.instructions.set(instructions);
  arrays.operands.set(operands);
  for (const [index, table] of tables.entries()) arrays.tables.set(table, index * table.length);
  arrays.barrierWords.set(barriers.map(({ word }) => word));
  arrays.barrierHeights.set(barriers.map(({ height }) => height));
}

/** Items with one point are identical only if the floor is all there is to them, and puts them at 0. */
function comparer({ isExact, floor, dimensions, writePoint }: FloorGeometry): StoredRows["areIdentical"] {
  const [first, second] = [new Float64Array(dimensions), new Float64Array(dimensions)];
  if (!isExact || floorAt(floor, first) > 0) return () => false;
  return (a, b) => {
    writePoint(a, first, 0);
    writePoint(b, second, 0);
    return first.every((value, axis) => Object.is(value + 0, second[axis] + 0));
  };
}

/** A costly distance must not hold the thread, so the number of edges between two pauses adapts to the clock. */
async function measureOpenEdges(run: Run, { distance }: Dissimilarity): Promise<void> {
  const { from, to, lows, highs, coreGaps, edgeCount } = run.arrays;
  const { describe } = run.context;
  const measure = (start: number, end: number) => {
    for (let edge = start; edge < end; edge++) {
      const a = from[edge];
      const b = to[edge];
      lows[edge] = highs[edge] = Math.max(
        checkDistance(distance(a, b), a, b, describe),
        coreGaps[a],
        coreGaps[b],
      );
    }
  };
  // The open edges are the latest.
  let start = edgeCount[0];
  while (start > 0 && lows[start - 1] < highs[start - 1]) start--;
  for (let stride = 1; start < edgeCount[0]; ) {
    const end = Math.min(start + stride, edgeCount[0]);
    measure(start, end);
    const pause = run.pause();
    if (pause) await pause;
    stride = pause ? Math.ceil(stride / 8) : Math.min(2 * stride, 4096);
    start = end;
  }
}
