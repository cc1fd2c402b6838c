import type { Layout, Team } from "@primlink/threads";
import type { Steps } from "./floor/steps.js";
import type { Space } from "./space.js";

/** Below this depth nodes are halved by count, which bounds the depth of any tree. */
export const DEEPEST_CUT = 96;
const DEEPEST_NODE = DEEPEST_CUT + 32;
const SMALLEST_LEAF = 4;
const leafSize = 32;
/** Which of two equally near points a search prefers. */
const TIES = { "first found": 0, "lesser place": 1, "lesser item": 2 };

/** What a tree is built for. */
export interface Purpose {
  /** Searches go only between the items before this and the rest; 0 if they go anywhere. */
  readonly split: number;
  readonly ties: keyof typeof TIES;
  readonly hasCores: boolean;
  /** How many neighbours each point remembers, and the most that one search finds. */
  readonly listLength: number;
  readonly mostFound: number;
  /** How many items are to be given back. */
  readonly answers: number;
  /** About how long one thread would need. */
  readonly seconds: number;
}

/** The memory of one run. Points are numbered by their place in the tree. */
export function layOut({ size, dimensions, measure }: Space, steps: Steps | undefined, purpose: Purpose) {
  const { split, hasCores, listLength, mostFound, seconds } = purpose;
  const goesByItem = purpose.ties === "lesser item";
  // An odd number of cache lines apart, the axes do not compete for the same sets of the cache.
  const stride = 8 * (Math.ceil(size / 8) | 1);
  const nodes = 2 * Math.ceil(size / SMALLEST_LEAF) + 6;
  /** How many points search in one call: a millisecond's work or so. A distance in JavaScript may take any time. */
  const searchBatch = Math.min(Math.ceil((2e-3 * size) / seconds), measure ? 16 : 4096);
  const stepCount = (steps?.operands.length ?? 0) / 2;
  return {
    constants: {
      ...{ size, dimensions, stride, leafSize, smallestLeaf: SMALLEST_LEAF, batch: 8192, searchBatch },
      ...{ split, ties: TIES[purpose.ties], listLength, mostFound, stepCount },
      guessBatch: 128,
      hasCores: Number(hasCores),
      isMeasured: Number(measure !== undefined),
    },
    shared: {
      /** A row per axis. */
      coordinates: [Float64Array, dimensions * stride],
      /** Each point's item, and the reverse. */
      items: [Int32Array, size],
      places: [Int32Array, goesByItem ? size : 0],
      /** Each point's leaf, and its core. */
      leaves: [Int32Array, size],
      cores: [Float64Array, hasCores ? size : 0],
      answers: [Int32Array, purpose.answers],

      /** The floor. */
      steps: [Int32Array, 5 * stepCount],
      operands: [Float64Array, 2 * stepCount],
      terms: [Float64Array, steps?.terms.length ?? 0],
      tables: [Float64Array, steps?.tables.reduce((sum, { length }) => sum + length, 0) ?? 0],

      nodeCount: [Int32Array, 1],
      /** Each node's range of points. */
      starts: [Int32Array, nodes],
      ends: [Int32Array, nodes],
      parents: [Int32Array, nodes],
      /** Each node's first child; 0 for a leaf. */
      children: [Int32Array, nodes],
      /** The axis on which it is divided. */
      axes: [Int32Array, nodes],
      boxes: [Float64Array, 2 * dimensions * nodes],
      /** The component that holds all of a node's points, if one does. */
      nodeComponents: [Int32Array, nodes],
      /** The least core and the least item among a node's points. */
      leastCores: [Float64Array, hasCores ? nodes : 0],
      leastItems: [Int32Array, goesByItem ? nodes : 0],

      /** Each point's nearest neighbours, and the place of the first that is outside its component. */
      neighbours: [Int32Array, listLength * size],
      listedLengths: [Float64Array, steps ? listLength * size : 0],
      cursors: [Uint8Array, size],
      /** The length to that neighbour or, with the list spent, a lower bound on the length to any outsider. */
      reaches: [Float64Array, size],
      /** How many of its list are guesses that wait to be measured, and 1 if those gave it its first list. */
      guessCounts: [Uint8Array, measure ? size : 0],
      isListed: [Uint8Array, measure ? size : 0],

      /** Each point's component, named by its root; and a list of the roots. */
      components: [Int32Array, size],
      roots: [Int32Array, size],
      /** By root: how many points it has, the length of its shortest edge out, and that edge's two ends. */
      sizes: [Int32Array, size],
      shortest: [Float64Array, size],
      choices: [Int32Array, 2 * size],
    },
    scratch: {
      /** One point as a box, and a block of points at the origin. */
      pointBox: [Float64Array, 2 * dimensions],
      origin: [Float64Array, 8],
      /** The lengths to a leaf's points, and further rows for a floor's steps to work in. */
      lengths: [Float64Array, leafSize * (steps?.rows ?? 1)],
      /** By slot of a search: the greatest length that is still wanted, and what has been found. */
      bounds: [Float64Array, leafSize],
      foundLengths: [Float64Array, leafSize * mostFound],
      foundPoints: [Int32Array, leafSize * mostFound],
      sorted: [Int32Array, mostFound],
      /** The nodes that some slots have yet to visit. */
      pendingNodes: [Int32Array, DEEPEST_NODE + 2],
      pendingSlots: [Uint32Array, DEEPEST_NODE + 2],
    },
  } as const satisfies Layout;
}

/** What assembly/index.ts exports. */
export interface Kernels {
  divideNodes(call: number, first: number, end: number, perCall: number, mustHalve: number): void;
  plantComponents(call: number): void;
  findLeastCores(): void;
  findLeastItems(): void;
  listNeighbours(call: number, ceiling: number): void;
  findCores(call: number, rank: number, ceiling: number): void;
  listDenserNeighbours(call: number): void;
  rankNeighbours(call: number, first: number, last: number): void;
  guessNeighbours(call: number, stratum: number, strata: number, ceiling: number): void;
  guessOutsiders(call: number, stratum: number, strata: number, ceiling: number, resting: number): void;
  confirmGuesses(call: number, stratum: number, strata: number, ceiling: number, isFirst: number): number;
  countLooks(): number;
  offerListed(call: number, isLevel: number): void;
  offerSearched(call: number, resting: number, ceiling: number): void;
  chooseEdges(call: number, resting: number): void;
  joinComponents(call: number, count: number): void;
  mergeComponents(call: number, count: number): void;
  countComponents(): number;
  largestComponent(): number;
  relabelPoints(call: number): void;
  relabelNodes(): void;
  bridgeComponents(count: number): void;
  writeEdges(call: number, scale: number): void;
}

export type TreeTeam = Team<ReturnType<typeof layOut>, Kernels>;
