import type { Matrix } from "@primlink/core";
import type { Team } from "@primlink/threads";

export interface Kernels {
  clearTable(call: number, isCopy: number): void;
  linkFollowers(first: number, end: number): void;
  extendOrder(end: number): void;
  copyInOrder(call: number): void;
  placeLists(): number;
  listHolders(call: number): void;
  plantComponents(call: number): void;
  survey(call: number, minSamples: number): void;
  findPartners(call: number, resting: number, isDeep: number): void;
  offerEdges(): void;
  joinComponents(resting: number): number;
}

export type TableTeam = Team<ReturnType<typeof layOut>, Kernels>;

const LANES = 16;
/** Each takes 20 bytes. What does not fit is counted again. */
const MOST_KEPT = 2 ** 25;

/** A level is a count of shared members, and no edge below `leastLevel` is wanted. */
export function layOut({ rows: size, columns: width }: Matrix, leastLevel: number) {
  const mostKept = Math.min(size * width, MOST_KEPT);
  return {
    constants: { size, width, leastLevel, mostKept, setsPerCall: LANES * Math.ceil(2 ** 15 / width ** 2) },
    shared: {
      // First the table as it was given, and then a list for each member of the sets that hold it.
      holders: [Int32Array, size * width],
      listStarts: [Int32Array, size + 1],
      // The item at each place, the reverse, how far each has come in being placed, and those that wait for it.
      // All else goes by place.
      order: [Int32Array, size],
      places: [Int32Array, size],
      states: [Uint8Array, size],
      seeds: [Int32Array, size],
      members: [Int32Array, size * width],
      // By item, a list of those that follow it, each counted from 1.
      firstFollowers: [Int32Array, size],
      nextFollowers: [Int32Array, size],
      // For each group, a range of the sets whose overlap with any of its own reaches that one's floor.
      keptCount: [Int32Array, 1],
      keptStarts: [Int32Array, size],
      keptEnds: [Int32Array, size],
      keptSets: [Int32Array, mostKept],
      keptOverlaps: [Uint8Array, LANES * mostKept],
      // By set: its core and its floor as levels, its component, and its partner with their level.
      cores: [Uint8Array, size],
      floors: [Uint8Array, size],
      components: [Int32Array, size],
      partners: [Int32Array, size],
      levels: [Uint8Array, size],
      // By component: the level of its edge, the set that has it, and how many sets it holds.
      highest: [Uint8Array, size],
      choices: [Int32Array, size],
      sizes: [Int32Array, size],
      // The forest, by item.
      edgeCount: [Int32Array, 1],
      from: [Int32Array, size],
      to: [Int32Array, size],
      edgeLevels: [Uint8Array, size],
    },
    scratch: {
      // A vector for each set or member, which is 0 between groups.
      counts: [Uint8Array, LANES * size],
      // The members of a group, with a 1 for each of its sets that holds one. Then the sets that it meets, and their counts.
      held: [Int32Array, LANES * width],
      masks: [Uint8Array, LANES * LANES * width],
      met: [Int32Array, size],
      overlaps: [Uint8Array, LANES * size],
      // By lane: the least level that is wanted, and room to count in.
      bars: [Uint8Array, LANES],
      laneCounts: [Uint8Array, LANES],
      laneTotals: [Int32Array, LANES],
    },
  } as const;
}
