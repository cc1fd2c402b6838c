// The minimum spanning forest of the candidates, by Borůvka's algorithm, which needs no sort.
import { Span } from "@primlink/threads/assembly/span";
import { findRoot } from "@primlink/threads/assembly/union-find";
import { moveEdge, winsTie } from "../edges";
import {
  ceiling,
  choices,
  components,
  crossing,
  edgeCount,
  forest,
  from,
  highs,
  lows,
  positionOf,
  shortest,
  size,
  to,
} from "../layout";
import { joinHeight } from "./bounds";

/** How many edges still join two components, and how many are in the forest. */
let open = 0;
let chosen = 0;

/** An edge that is surely above the ceiling is left out, so that each edge of the forest is a contender. */
export function startForest(): void {
  open = chosen = 0;
  for (let item = 0; item < size; item++) components[item] = item;
  for (let edge = 0; edge < edgeCount[0]; edge++) if (lows[edge] <= ceiling) crossing[open++] = edge;
}

/**
 * One round of choosing the minimum forest by upper bound. Once that is whole, it returns how many edges it has
 * listed in `forest`; until then, −1.
 */
export function growForest(): i32 {
  for (let item = 0; item < size; item++) {
    shortest[item] = Infinity;
    choices[item] = -1;
  }
  for (let index = 0; index < open; index++) {
    const edge = crossing[index];
    const high = highs[edge];
    if (high <= shortest[components[from[edge]]]) offer(components[from[edge]], edge);
    if (high <= shortest[components[to[edge]]]) offer(components[to[edge]], edge);
  }
  for (let root = 0; root < size; root++) {
    const edge = choices[root];
    if (edge < 0) continue;
    const a = findRoot(components, from[edge]);
    const b = findRoot(components, to[edge]);
    if (a === b) continue;
    components[max(a, b)] = min(a, b);
    forest[chosen++] = edge;
  }
  // Every parent is a lesser item, so one pass in order flattens all the paths.
  for (let item = 0; item < size; item++) components[item] = components[components[item]];
  open = keepCrossing(open);
  return open > 0 ? -1 : chosen;
}

function offer(root: i32, edge: i32): void {
  const rival = choices[root];
  if (rival >= 0 && highs[edge] === shortest[root] && !winsTie(edge, rival)) return;
  shortest[root] = highs[edge];
  choices[root] = edge;
}

function keepCrossing(count: i32): i32 {
  let kept = 0;
  for (let index = 0; index < count; index++) {
    const edge = crossing[index];
    crossing[kept] = edge;
    kept += i32(components[from[edge]] !== components[to[edge]]);
  }
  return kept;
}

/** Drops every edge but the first `count` in `forest`. */
export function keepForest(count: i32): void {
  gather(from, choices, count);
  gather(to, choices, count);
  gather(lows, shortest, count);
  gather(highs, shortest, count);
  for (let edge = 0; edge < count; edge++) forest[edge] = edge;
  edgeCount[0] = count;
}

function gather<T>(column: Span<T>, spare: Span<T>, count: i32): void {
  for (let index = 0; index < count; index++) spare[index] = column[forest[index]];
  memory.copy(column.at(0), spare.at(0), count * sizeof<T>());
}

/** Drops each edge whose ends the ordered forest links by edges that are all surely shorter. */
export function keepContenders(): void {
  let kept = 0;
  for (let edge = 0; edge < edgeCount[0]; edge++) {
    const a = positionOf[from[edge]];
    const b = positionOf[to[edge]];
    if (lows[edge] <= joinHeight(min(a, b), max(a, b))) moveEdge(edge, kept++);
  }
  edgeCount[0] = kept;
}
