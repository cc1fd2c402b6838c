import { Span } from "./span";

/** The root of an element's set, halving the path on the way. */
export function findRoot(parents: Span<i32>, element: i32): i32 {
  let at = element;
  while (parents[at] !== at) {
    parents[at] = parents[parents[at]];
    at = parents[at];
  }
  return at;
}

/** Orders equally long edges, by lesser and then by greater end. With no two edges level, timing cannot choose. */
export function tieKey(a: i32, b: i32): u64 {
  return (u64(min(a, b)) << 32) | u64(max(a, b));
}
