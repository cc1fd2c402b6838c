// Borůvka's algorithm on levels: a pair's level is the count of its shared members, capped by both cores, so the highest
// is the nearest. Each set has a level that no outsider is above, and a partner at it, unless that has joined it.
import { findRoot } from "@primlink/threads/assembly/union-find";
import {
  choices,
  components,
  edgeCount,
  edgeLevels,
  from,
  highest,
  levels,
  order,
  partners,
  setsPerCall,
  size,
  sizes,
  to,
} from "./layout";

/** Makes each set a component. */
export function plantComponents(call: i32): void {
  for (let set = call * setsPerCall, end = min(set + setsPerCall, size); set < end; set++) {
    components[set] = partners[set] = set;
    sizes[set] = 1;
  }
}

/** Has each component choose the first of its sets whose partner is highest and still outside, on one thread. */
export function offerEdges(): void {
  for (let set = 0; set < size; set++) {
    const component = components[set];
    if (levels[set] <= highest[component] || components[partners[set]] === component) continue;
    highest[component] = levels[set];
    choices[component] = set;
  }
}

/** Joins the components along their choices, on one thread, and returns the largest. */
export function joinComponents(resting: i32): i32 {
  for (let component = 0; component < size; component++) {
    const set = choices[component];
    const level = highest[component];
    highest[component] = 0;
    if (level === 0 || component === resting) continue;
    const own = findRoot(components, set);
    const other = findRoot(components, partners[set]);
    // Edges that would close a ring are all of one level, so any may be left out.
    if (own === other) continue;
    components[own] = other;
    sizes[other] += sizes[own];
    from[edgeCount[0]] = order[set];
    to[edgeCount[0]] = order[partners[set]];
    edgeLevels[edgeCount[0]++] = level;
  }
  let largest = findRoot(components, 0);
  for (let set = 0; set < size; set++) {
    components[set] = findRoot(components, set);
    if (components[set] === set && sizes[set] > sizes[largest]) largest = set;
  }
  return largest;
}
