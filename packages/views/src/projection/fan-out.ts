import { range } from "d3-array";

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

/** Lays a tree out from its centre. Each branch gets an angle in proportion to its nodes, so no edges cross. */
export function fanOut({ anchors, lengths }: Piece): Places {
  const size = anchors.length;
  const sizes = new Int32Array(size).fill(1);
  for (let node = size - 1; node > 0; node--) sizes[anchors[node]] += sizes[node];
  // The nodes that carry more than half the tree form a chain from the first node to the centre.
  const chain = range(1, size).filter((node) => 2 * sizes[node] > size);

  const [x, y, freeAngles] = range(3).map(() => new Float64Array(size));
  const place = (node: number, anchor: number, carried: number, length: number) => {
    const wedge = (2 * Math.PI * carried) / size;
    freeAngles[node] = freeAngles[anchor];
    freeAngles[anchor] += wedge;
    x[node] = x[anchor] + length * Math.cos(freeAngles[node] + wedge / 2);
    y[node] = y[anchor] + length * Math.sin(freeAngles[node] + wedge / 2);
  };
  for (const node of chain.reverse()) place(anchors[node], node, size - sizes[node], lengths[node]);
  for (let node = 1; node < size; node++)
    if (2 * sizes[node] <= size) place(node, anchors[node], sizes[node], lengths[node]);
  return { x, y };
}
