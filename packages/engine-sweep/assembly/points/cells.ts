// Gives each item to its nearest leader, and finds how far apart the cells of two leaders surely are.
//
// Take stored points â and b̂ in the cells of ĉ and ê, and call |â − ê|² − |â − ĉ|² the lead of ĉ at â. The two
// leads add up to 2(ĉ − ê)·(â − b̂), which is at most 2|ĉ − ê||â − b̂|. So the least lead in each cell bounds the
// gap between the cells. Lengths are in units of the longest item, where no square is off by as much as SLACK.
import { lower } from "@primlink/threads/assembly/atomics";
import {
  anchorOf,
  clearances,
  dimensions,
  direction,
  leaderSquares,
  leaders,
  mostAnchors,
  originals,
  radii,
  roundedLengths,
  size,
  steps,
} from "../layout";
import { dotWith } from "./frame";
import { integersOf } from "./quantise";

const SLACK: f64 = 64 * f64.EPSILON;

/** The leader that `squareToLeaders` last found nearest. */
let nearestLeader = 0;

/** The square of the distance from an item to the nearest of the first `count` leaders. */
export function squareToLeaders(item: i32, count: i32): f64 {
  memory.copy(direction.at(0), integersOf(item).at(0), dimensions * sizeof<i16>());
  const unit = 1 / radii[0];
  const length = unit * roundedLengths[item];
  const twiceStep = 2 * unit * steps[item];
  let least: f64 = Infinity;
  for (let index = 0; index < count; index++) {
    const leader = leaders[index];
    const other = unit * roundedLengths[leader];
    const square =
      length * length + other * other - twiceStep * (unit * steps[leader]) * f64(dotWith(leader, direction));
    leaderSquares[index] = square;
    if (square >= least) continue;
    least = square;
    nearestLeader = index;
  }
  return least;
}

/**
 * Gives one call's share of the items their cells, and lowers each entry of `clearances` to the least lead. An item
 * whose square is beyond the fence would spoil that, and goes to a last cell, which has no leader.
 */
export function followLeaders(call: i32, perCall: i32, count: i32, fence: f64): void {
  for (let item = call * perCall, end = min(item + perCall, size); item < end; item++) {
    if (originals[item] !== item) continue;
    const least = squareToLeaders(item, count);
    anchorOf[item] = least > fence ? count : nearestLeader;
    if (least > fence) continue;
    const leads = clearances.row(nearestLeader, mostAnchors);
    for (let other = 0; other < count; other++)
      lower(leads.at(other), reinterpret<u64>(leaderSquares[other] - least));
  }
}

/** Turns the leads between a cell and each earlier one into their clearance. No item has more than some error. */
export function measureClearances(cell: i32, error: f64): void {
  squareToLeaders(leaders[cell], cell);
  for (let other = 0; other < cell; other++) {
    const there = clearances.row(cell, mostAnchors).from(other);
    const back = clearances.row(other, mostAnchors).from(cell);
    const gap = (there[0] + back[0] - 4 * SLACK) / (2 * sqrt(leaderSquares[other] + SLACK));
    there[0] = back[0] = 0.999999 * gap * radii[0] - 2.01 * error;
  }
}
