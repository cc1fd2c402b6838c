import { allocateEdges, checkGraph, type Edges, precedes } from "./edges.js";

/**
 * The minimum spanning forest of some lists of edges, without edges at Infinity. It does not depend on the
 * order of the lists or their edges, so forests can be folded together as they arrive.
 */
export function spanningForest(size: number, lists: readonly Edges[]): Edges {
  const all = allocateEdges(lists.reduce((count, list) => count + list.from.length, 0));
  let offset = 0;
  for (const list of lists) {
    for (const column of ["from", "to", "heights"] as const) all[column].set(list[column], offset);
    offset += list.from.length;
  }
  checkGraph(size, all, (item) => `item ${item}`);
  return boruvka(size, all);
}

/**
 * Borůvka's algorithm: every piece takes its shortest edge, and the pieces so joined are the next round's.
 * It reads the edges in order, where a heap of millions would miss the cache at every level.
 */
function boruvka(size: number, { from, to, heights }: Edges): Edges {
  const forest = allocateEdges(Math.min(size, from.length));
  let kept = 0;
  // The edges that still join two pieces, and those pieces.
  const open = from.map((_, e) => e);
  const [tails, heads] = [from.slice(), to.slice()];
  for (let pieces = size, count = open.length; count > 0; ) {
    const shortest = new Int32Array(pieces).fill(-1);
    const least = new Float64Array(pieces).fill(Infinity);
    const offer = (piece: number, slot: number, e: number) => {
      if (heights[e] > least[piece]) return;
      if (heights[e] === least[piece]) {
        const rival = open[shortest[piece]];
        if (!precedes(from[e], to[e], from[rival], to[rival])) return;
      }
      shortest[piece] = slot;
      least[piece] = heights[e];
    };
    for (let slot = 0; slot < count; slot++) {
      if (tails[slot] === heads[slot] || heights[open[slot]] === Infinity) continue;
      offer(tails[slot], slot, open[slot]);
      offer(heads[slot], slot, open[slot]);
    }

    // Each piece points across its edge. Only two that chose each other form a cycle; the lesser is the root.
    const parents = shortest.map((slot, piece) => (slot < 0 ? piece : tails[slot] ^ heads[slot] ^ piece));
    const renumbered = new Int32Array(pieces).fill(-1);
    let roots = 0;
    for (let piece = 0; piece < pieces; piece++) {
      if (shortest[piece] < 0) continue;
      if (piece < parents[piece] && parents[parents[piece]] === piece) {
        renumbered[piece] = roots++;
        continue;
      }
      const e = open[shortest[piece]];
      forest.from[kept] = Math.min(from[e], to[e]);
      forest.to[kept] = Math.max(from[e], to[e]);
      forest.heights[kept++] = heights[e] + 0; // −0 becomes 0
    }
    for (let piece = 0; piece < pieces; piece++) {
      if (shortest[piece] < 0) continue;
      let known = piece;
      while (renumbered[known] < 0) known = parents[known];
      for (let at = piece; at !== known; at = parents[at]) renumbered[at] = renumbered[known];
    }

    const before = count;
    count = 0;
    for (let slot = 0; slot < before; slot++) {
      const tail = renumbered[tails[slot]];
      const head = renumbered[heads[slot]];
      if (tail === head || heights[open[slot]] === Infinity) continue;
      open[count] = open[slot];
      tails[count] = tail;
      heads[count++] = head;
    }
    pieces = roots;
  }
  return {
    from: forest.from.slice(0, kept),
    to: forest.to.slice(0, kept),
    heights: forest.heights.slice(0, kept),
  };
}
