// What one search is for: which strings it can pass over, what it does with a near one, and how its radius shrinks.
import { lower, reserve } from "@primlink/threads/assembly/atomics";
import { addEdge, joinHeight } from "./forest";
import { cores, groups, items, nextCopies, pairCount, pairs, reaches, searched, split } from "./layout";
import { lastHeight, offerNeighbour } from "./lists";

const FOREST = 0;
const NEAREST = 1;

let goal = FOREST;
/** Earlier stages found the pairs up to `floor`, and this one wants those up to `ceiling`. */
let floor: f64 = 0;
let ceiling: f64 = 0;
/** Whether each pair is met from one end only, so that no search can leave a pair to the other end. */
export let isOneWay = false;
export let query = 0;
export let radius: f64 = 0;

export function setStage(wanted: i32, from: f64, to: f64, oneWay: bool): void {
  goal = wanted;
  floor = from;
  ceiling = to;
  isOneWay = oneWay;
}

/** Two items join no higher than the greater of their reaches, so the edges of the tree are within one's or the other's. */
function leadsByReach(): bool {
  return goal === FOREST && !isOneWay;
}

export function wantsNearest(): bool {
  return goal === NEAREST;
}

/** Returns whether there is anything to search for. */
export function begin(string: i32): bool {
  query = string;
  radius = leadsByReach() ? min(ceiling, readHeight(reaches.at(query))) : ceiling;
  return radius > floor && (goal !== FOREST || radius >= cores[query]);
}

export function end(): void {
  if (leadsByReach()) writeHeight(searched.at(query), radius);
}

export function isWanted(other: i32): bool {
  if (goal !== FOREST) return goal === NEAREST || other !== query;
  return groups[other] !== groups[query] && cores[other] <= radius && readHeight(searched.at(other)) < radius;
}

/** A closer limit for one pair, which takes longer to find than short strings take to measure. */
export function limitFor(other: i32): f64 {
  return goal === FOREST ? min(radius, joinHeight(items[query], items[other])) : radius;
}

export function report(other: i32, gap: f64): void {
  if (gap > radius) return;
  if (goal === FOREST) reportEdge(other, max(gap, max(cores[query], cores[other])));
  else if (goal === NEAREST) reportNeighbours(other, gap);
  else {
    const pair = pairs.row(reserve(pairCount, 1), 2);
    pair[0] = items[query];
    pair[1] = items[other];
  }
}

function reportEdge(other: i32, height: f64): void {
  addEdge(items[query], items[other], height);
  if (isOneWay) return;
  // Heights are not negative, so their bits sort as they do.
  lower(reaches.at(query), reinterpret<u64>(max(height, readHeight(reaches.at(other)))));
  lower(reaches.at(other), reinterpret<u64>(max(height, readHeight(reaches.at(query)))));
  radius = min(radius, readHeight(reaches.at(query)));
}

function reportNeighbours(other: i32, gap: f64): void {
  if (gap <= floor) return;
  let copy = items[other];
  while (u32(copy) < u32(split) && offerNeighbour(items[query], copy, gap)) copy = nextCopies[copy];
  radius = min(radius, lastHeight(items[query]));
}

function readHeight(address: usize): f64 {
  return ASC_FEATURE_THREADS ? reinterpret<f64>(atomic.load<u64>(address)) : load<f64>(address);
}

function writeHeight(address: usize, height: f64): void {
  if (ASC_FEATURE_THREADS) atomic.store<u64>(address, reinterpret<u64>(height));
  else store<f64>(address, height);
}
