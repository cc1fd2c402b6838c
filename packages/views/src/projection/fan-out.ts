import { range } from "d3-array";
import { UNIT_RADIUS } from "./node-tree.js";

/** Nodes to be laid out, as one tree. Each comes after the one that it hangs from. */
export interface Piece {
  readonly anchors: readonly number[];
  /** Of the edge that each hangs by, from centre to centre. */
  readonly lengths: readonly number[];
  readonly radii: readonly number[];
}

/** Where each node of a piece is. */
export interface Places {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
/** The least and the greatest angle between a twig and the branch that it grows from. */
const [NARROWEST, WIDEST] = [0.5, 2.2];
/** How far a twig may reach, as a share of its distance from the centre. */
const TWIG_REACH = 0.2;

/**
 * Lays a tree out from its centre. Each branch gets an angle in proportion to its nodes, so no branches cross.
 * In a large tree those angles are slivers, so `withTwigs` lets short branches stand out sideways instead.
 */
export function fanOut(piece: Piece, withTwigs = false): Places {
  const size = piece.anchors.length;
  const edges = fromCentre(piece);
  const [x, y, freeAngles, headings, reaches, crowds] = range(6).map(() => new Float64Array(size));
  const longest = new Int32Array(size);
  for (const { node, anchor, length } of edges.toReversed()) {
    if (reaches[node] + length > reaches[anchor])
      [reaches[anchor], longest[anchor]] = [reaches[node] + length, node];
  }

  const isTwig = new Uint8Array(size);
  let turns = 0;
  for (const { node, anchor, load, length } of edges) {
    const wedge = (2 * Math.PI * load) / size;
    freeAngles[node] = freeAngles[anchor];
    freeAngles[anchor] += wedge;
    let reach = length;
    const isShort = withTwigs && length + reaches[node] < TWIG_REACH * Math.hypot(x[anchor], y[anchor]);
    if (longest[anchor] !== node && (isShort || isTwig[anchor])) {
      // Twigs take sides in turn, at angles that never repeat, and reach further as they crowd.
      const angle = NARROWEST + (WIDEST - NARROWEST) * ((turns * GOLDEN_RATIO) % 1);
      headings[node] = headings[anchor] + (turns++ % 2 ? angle : -angle);
      reach += UNIT_RADIUS * Math.sqrt(2 * crowds[anchor]++);
      isTwig[node] = 1;
    } else {
      headings[node] = isTwig[anchor] ? headings[anchor] : freeAngles[node] + wedge / 2;
      isTwig[node] = isTwig[anchor];
    }
    x[node] = x[anchor] + reach * Math.cos(headings[node]);
    y[node] = y[anchor] + reach * Math.sin(headings[node]);
  }
  return { x, y };
}

/** The edges, pointing away from the centre and each after the one before it, with the nodes that they carry. */
function fromCentre({ anchors, lengths }: Piece) {
  const size = anchors.length;
  const sizes = new Int32Array(size).fill(1);
  for (let node = size - 1; node > 0; node--) sizes[anchors[node]] += sizes[node];
  // The nodes that carry more than half the tree form a chain from the first node to the centre.
  const chain = range(1, size).filter((node) => 2 * sizes[node] > size);
  const others = range(1, size).filter((node) => 2 * sizes[node] <= size);
  return [
    ...chain.reverse().map((node) => ({
      node: anchors[node],
      anchor: node,
      load: size - sizes[node],
      length: lengths[node],
    })),
    ...others.map((node) => ({ node, anchor: anchors[node], load: sizes[node], length: lengths[node] })),
  ];
}
