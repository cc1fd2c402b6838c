import type { Layout, Team } from "@primlink/threads";

/** Below this depth nodes are halved by count, which bounds the depth of any tree. */
export const DEEPEST_CUT = 96;
const DEEPEST_NODE = DEEPEST_CUT + 32;
const SMALLEST_LEAF = 4;
const leafSize = 32;
/** How many neighbours each point remembers. */
const listLength = 4;

/** The memory of one run. Points are numbered by their place in the tree, and distances are squared. */
export function layOut(size: number, dimensions: number) {
  // An odd number of cache lines apart, the axes do not compete for the same sets of the cache.
  const stride = 8 * (Math.ceil(size / 8) | 1);
  const nodes = 2 * Math.ceil(size / SMALLEST_LEAF) + 2;
  /** How many points one call takes: a millisecond's work or so. */
  const batch = Math.max(64, Math.ceil(4096 / 1.4 ** dimensions));
  return {
    constants: { size, dimensions, stride, leafSize, smallestLeaf: SMALLEST_LEAF, listLength, batch },
    shared: {
      /** A row per axis. */
      coordinates: [Float64Array, dimensions * stride],
      /** Each point's item, and its leaf. */
      items: [Int32Array, size],
      leaves: [Int32Array, size],

      nodeCount: [Int32Array, 1],
      /** Each node's range of points. */
      starts: [Int32Array, nodes],
      ends: [Int32Array, nodes],
      parents: [Int32Array, nodes],
      /** Each node's first child; 0 for a leaf. */
      children: [Int32Array, nodes],
      boxes: [Float64Array, 2 * dimensions * nodes],
      /** The component that holds all of a node's points, if one does. */
      nodeComponents: [Int32Array, nodes],

      /** Each point's nearest neighbours, and the place of the first that is outside its component. */
      neighbours: [Int32Array, listLength * size],
      cursors: [Uint8Array, size],
      /** The distance to that neighbour or, with the list spent, a lower bound on the distance to any outsider. */
      reaches: [Float64Array, size],

      /** Each point's component, named by its root; and a list of the roots. */
      components: [Int32Array, size],
      roots: [Int32Array, size],
      /** By root: how many points it has, the length of its shortest edge out, and that edge's two ends. */
      sizes: [Int32Array, size],
      shortest: [Float64Array, size],
      choices: [Int32Array, 2 * size],
    },
    scratch: {
      query: [Float64Array, dimensions],
      squares: [Float64Array, leafSize],
      foundSquares: [Float64Array, listLength],
      foundPoints: [Int32Array, listLength],
      pendingNodes: [Int32Array, DEEPEST_NODE],
      pendingSquares: [Float64Array, DEEPEST_NODE],
      uncles: [Int32Array, DEEPEST_NODE],
      uncleSquares: [Float64Array, DEEPEST_NODE],
    },
  } as const satisfies Layout;
}

/** What assembly/index.ts exports. */
interface Kernels {
  divideNodes(call: number, first: number, end: number, perCall: number, mustHalve: number): void;
  plantComponents(call: number): void;
  listNeighbours(call: number): void;
  offerListed(call: number): void;
  offerSearched(call: number, resting: number): void;
  chooseEdges(call: number, resting: number): void;
  joinComponents(count: number): number;
  largestComponent(): number;
  relabelPoints(call: number): void;
  relabelNodes(): void;
  writeEdges(call: number): void;
}

export type TreeLayout = ReturnType<typeof layOut>;
export type TreeTeam = Team<TreeLayout, Kernels>;
