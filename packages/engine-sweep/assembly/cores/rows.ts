// Takes a few rows past every column, to find the last of each one's nearest: see src/cores/by-rows.ts.
import { aimAt, LAST_NEAREST } from "../goal";
import { classEnds, edgeCount, items, ranks, roomForEdges, sideStarts, tileColumns, tiles } from "../layout";
import { packPanels } from "../panels";
import { sweepPairs, takeInHand } from "../tile";
import { proposeContenders, shorten, startList } from "./shortlist";

const FIRST_COLUMNS = 64;

/**
 * Proposes the contenders of a tile's rows, whose lists have some room. In place of columns, the tile has the range of
 * its rows' class. Returns whether the edges need thinning.
 */
export function rankRows(tile: i32, room: i32, mayGuess: bool): bool {
  const corners = tiles.row(tile, 4);
  const top = corners[0];
  const bottom = corners[1];
  const start = corners[2];
  const end = corners[3];
  aimAt(LAST_NEAREST);
  for (let row = top; row < bottom; row++) startList(items[row], row - top, room);
  for (let met = 0; met < end - start; ) {
    const next = min(max(2 * met, FIRST_COLUMNS), end - start);
    sweepColumns(top, bottom, start + met, start + next);
    met = next;
    const rank = mayGuess ? likelyRank(f64(met) / f64(end - start)) : ranks;
    for (let row = top; row < bottom && met < sideStarts[2]; row++) shorten(items[row], rank);
  }
  sweepColumns(top, bottom, 0, start);
  sweepColumns(top, bottom, end, sideStarts[2]);
  for (let row = top; row < bottom; row++) proposeContenders(items[row]);
  return edgeCount[0] > roomForEdges;
}

/** A random share of the columns holds about that share of the nearest, and very seldom four deviations more. */
function likelyRank(share: f64): i32 {
  const mean = share * f64(ranks);
  return min(i32(mean + 4 * sqrt(mean * (1 - share))) + 4, ranks);
}

function sweepColumns(top: i32, bottom: i32, left: i32, end: i32): void {
  while (left < end) {
    const right = min(min(left + tileColumns, classEnds[left]), end);
    if (takeInHand(top, bottom, left, right)) {
      packPanels(left, right);
      sweepPairs(top, bottom, left, right);
    }
    left = right;
  }
}
