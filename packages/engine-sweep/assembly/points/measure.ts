// The distances of staged points in 64-bit floats, summed axis by axis as the metrics do.
import { doubles } from "@primlink/threads/assembly/lanes";
import { Span } from "@primlink/threads/assembly/span";
import { greater } from "../bits";
import { coreGaps, dimensions, from, highs, lows, staged, stagedAt, stagedWords, to } from "../layout";

/** 2^−900 and 2^600. Where squares leave their range, a power of two brings them back without rounding. */
const LEAST_SAFE_SUM: f64 = reinterpret<f64>(u64(1023 - 900) << 52);
const RESCALE: f64 = reinterpret<f64>(u64(1023 + 600) << 52);

/** Closes the intervals of one call's share of the edges from `start` to `end`. */
export function measureEdges(call: i32, perCall: i32, start: i32, end: i32): void {
  // A sum waits for each of its additions, so two are made side by side.
  let waiting = -1;
  for (let edge = start + call * perCall, last = min(edge + perCall, end); edge < last; edge++) {
    if (lows[edge] === highs[edge]) continue;
    if (waiting >= 0) measureBoth(waiting, edge);
    waiting = waiting < 0 ? edge : -1;
  }
  if (waiting >= 0) measureBoth(waiting, waiting);
}

function measureBoth(first: i32, second: i32): void {
  const a = pointOf(from[first]);
  const b = pointOf(to[first]);
  const c = pointOf(from[second]);
  const d = pointOf(to[second]);
  let firstSum: f64 = 0;
  let secondSum: f64 = 0;
  let axis = 0;
  do {
    firstSum = addSquares(firstSum, a.at(axis), b.at(axis));
    secondSum = addSquares(secondSum, c.at(axis), d.at(axis));
    axis += doubles.LANES;
  } while (axis < dimensions);
  close(first, firstSum);
  close(second, secondSum);
}

function addSquares(sum: f64, a: usize, b: usize): f64 {
  const gaps = doubles.sub(doubles.read(a), doubles.read(b));
  const squares = doubles.mul(gaps, gaps);
  return doubles.LANES > 1
    ? sum + doubles.first(squares) + doubles.last(squares)
    : sum + doubles.first(squares);
}

function close(edge: i32, sum: f64): void {
  const isSafe = sum > LEAST_SAFE_SUM && sum < Infinity;
  const gap = isSafe ? sqrt(sum) : rescaled(edge, sum === Infinity ? 1 / RESCALE : RESCALE);
  lows[edge] = highs[edge] = greater(gap, greater(coreGaps[from[edge]], coreGaps[to[edge]]));
}

function rescaled(edge: i32, scale: f64): f64 {
  const a = pointOf(from[edge]);
  const b = pointOf(to[edge]);
  let sum: f64 = 0;
  for (let axis = 0; axis < dimensions; axis++) {
    const gap = (a[axis] - b[axis]) * scale;
    sum += gap * gap;
  }
  return sqrt(sum) / scale;
}

function pointOf(item: i32): Span<f64> {
  return changetype<Span<f64>>(staged.row(stagedAt[item], stagedWords));
}
