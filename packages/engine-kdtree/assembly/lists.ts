// Gives each point its first list of neighbours, and with it the edge that it takes in the first round.
import { edgeKey } from "./edge-keys";
import { NONE, sortFound } from "./found";
import {
  answers,
  batch,
  choices,
  components,
  cores,
  cursors,
  ends,
  foundLengths,
  foundPoints,
  hasCores,
  items,
  leaves,
  listLength,
  neighbours,
  reaches,
  searchBatch,
  size,
  split,
  starts,
} from "./layout";
import { findOutsiders } from "./search";

/** Lists each point's nearest neighbours. One that is hidden behind an identical point joins that. */
export function listNeighbours(call: i32, ceiling: f64): void {
  for (let point = call * searchBatch, end = min(point + searchBatch, size); point < end; point++) {
    if (point >= ends[leaves[point]]) {
      components[point] = starts[leaves[point]];
      choices[point] = edgeKey(components[point], point);
      startList(point, NONE, Infinity);
      continue;
    }
    findOutsiders(point, listLength, ceiling, hasCores);
    copyFound(point, 0);
    startList(point, foundPoints[0], foundLengths[0]);
  }
}

/** Finds each point's core, the length to its neighbour of some rank, and answers with that neighbour's item. */
export function findCores(call: i32, rank: i32, ceiling: f64): void {
  for (let point = call * searchBatch, end = min(point + searchBatch, size); point < end; point++) {
    findOutsiders(point, rank, ceiling, false);
    cores[point] = foundLengths[rank - 1];
    answers[items[point]] = itemOf(foundPoints[rank - 1]);
    copyFound(point, rank - listLength);
  }
}

/**
 * Keeps those of the neighbours from `findCores` whose cores are no greater than the point's own. They are all at
 * exactly that core, and nothing is nearer, so no second search is needed.
 */
export function listDenserNeighbours(call: i32): void {
  for (let point = call * batch, end = min(point + batch, size); point < end; point++) {
    const list = neighbours.row(point, listLength);
    const core = cores[point];
    let kept = 0;
    for (let place = 0; place < listLength && core < Infinity; place++) {
      list[kept] = list[place];
      kept += i32(cores[list[place]] <= core);
    }
    if (kept < listLength) list[kept] = NONE;
    startList(point, list[0], core);
  }
}

/** Answers with each item's neighbours from one rank to another. With a split, only the later items ask. */
export function rankNeighbours(call: i32, first: i32, last: i32): void {
  for (let point = split + call * searchBatch, end = min(point + searchBatch, size); point < end; point++) {
    findOutsiders(point, last, Infinity, false);
    if (first < last) sortFound();
    const row = answers.row(items[point] - split, last - first + 1);
    for (let rank = first; rank <= last; rank++) row[rank - first] = itemOf(foundPoints[rank - 1]);
  }
}

function copyFound(point: i32, first: i32): void {
  const list = neighbours.row(point, listLength);
  for (let place = 0; place < listLength; place++) list[place] = foundPoints[first + place];
}

function startList(point: i32, nearest: i32, length: f64): void {
  reaches[point] = length;
  if (nearest === NONE) cursors[point] = u8(listLength);
  else choices[point] = edgeKey(point, nearest);
}

function itemOf(point: i32): i32 {
  return point === NONE ? -1 : items[point];
}
