// Small sets of one size, as each item's nearest neighbours are, have few others that overlap them at all. It is then
// faster to count every overlap than to rule any out.
import type { Matrix, Problem, RunContext, SpanningTree } from "@primlink/core";
import { withTeam } from "@primlink/threads";
import { program } from "../table.generated.js";
import { tableOf } from "./geometry.js";
import { layOut, type TableTeam } from "./layout.js";

/** Counts are bytes, and one value is kept for lanes that want nothing. */
const WIDEST = 254;
const SECONDS_TO_START = 0.005;
/** For each member of a set, and for each pair of them. */
const [SECONDS_PER_MEMBER, SECONDS_PER_PAIR] = [5e-8, 5e-9];
/** Where some members are in very many sets, counting takes this many times as long, and the index is faster. */
const MOST_CROWDING = 64;
const SETS_PER_STEP = 2 ** 13;
const [LISTED, SURVEYED] = [0.3, 0.7];

/** The table of a problem's sets, if their overlaps can be counted. */
export function countableSets({ dissimilarity, split, cores }: Problem): Matrix | undefined {
  const table = tableOf(dissimilarity);
  if (!table || split || cores || table.heightAt !== Number) return undefined;
  return table.sets.columns > 0 && table.sets.columns <= WIDEST ? table.sets : undefined;
}

/** About how long one thread needs. */
export function secondsToCount({ rows, columns }: Matrix): number {
  return SECONDS_TO_START + rows * columns * (SECONDS_PER_MEMBER + columns * SECONDS_PER_PAIR);
}

/** The spanning tree, or under a ceiling the forest. Undefined if the sets turn out not to suit. */
export async function spanByCounting(
  sets: Matrix,
  { maxHeight = Infinity, minSamples = 1 }: Problem,
  context: RunContext,
): Promise<SpanningTree | undefined> {
  if (!areAllItems(sets)) return undefined;
  const { rows: size, columns: width } = sets;
  const heightAt = Float64Array.from({ length: width + 1 }, (_, shared) => {
    const either = 2 * width - shared;
    return (either - shared) / either;
  });
  const leastLevel = Math.max(heightAt.filter((height) => height > maxHeight).length, 1);
  const assignment = { program, layOut: () => layOut(sets, leastLevel), seconds: secondsToCount(sets) };
  return withTeam(assignment, context, async (team: TableTeam) => {
    const { arrays, constants, kernels, share } = team;
    const calls = Math.ceil(size / constants.setsPerCall);
    await share("plantComponents", calls, { progress: [0, 0] });
    await share("clearTable", calls, { args: [0], progress: [0, 0] });
    await share("clearTable", calls, {
      args: [1],
      progress: [0, 0],
      meanwhile: () => load(team, sets, context),
    });
    await share("copyInOrder", calls, { progress: [0, LISTED / 2] });
    if (kernels.placeLists() > MOST_CROWDING * size * width ** 2) return undefined;
    await share("listHolders", calls, { progress: [LISTED / 2, LISTED] });
    await share("survey", calls, { args: [minSamples], progress: [LISTED, SURVEYED] });
    await joinAll(team, calls);
    if (maxHeight >= 1) joinStrangers(team);
    const count = arrays.edgeCount[0];
    return {
      from: arrays.from.slice(0, count),
      to: arrays.to.slice(0, count),
      heights: new Float64Array(count).map((_, edge) => heightAt[arrays.edgeLevels[edge]]),
      cores:
        minSamples > 1
          ? new Float64Array(size).map((_, item) => heightAt[arrays.cores[arrays.places[item]]])
          : undefined,
    };
  });
}

/** Whether no place is empty, and every member can index an array of the sets. */
function areAllItems({ data, rows }: Matrix): boolean {
  let strays = 0;
  for (let at = 0; at < data.length; at++) strays |= data[at] | (rows - 1 - data[at]);
  return strays >= 0;
}

async function load(
  { arrays, kernels }: TableTeam,
  { data, rows, columns }: Matrix,
  { checkpoint }: RunContext,
) {
  for (let first = 0; first < rows; first += SETS_PER_STEP) {
    arrays.holders.set(data.subarray(first * columns, (first + SETS_PER_STEP) * columns), first * columns);
    kernels.linkFollowers(first, Math.min(first + SETS_PER_STEP, rows));
    await checkpoint(0);
  }
  for (let first = 0; first < rows; first += SETS_PER_STEP) {
    kernels.extendOrder(Math.min(first + SETS_PER_STEP, rows));
    await checkpoint(0);
  }
}

/** Runs rounds for as long as they join any components. */
async function joinAll({ arrays: { edgeCount }, kernels, share }: TableTeam, calls: number): Promise<void> {
  for (let resting = -1, before = -1, done = SURVEYED; edgeCount[0] > before; done += (1 - done) / 3) {
    before = edgeCount[0];
    for (const isDeep of [0, 1]) {
      kernels.offerEdges();
      await share("findPartners", calls, { args: [resting, isDeep], progress: [done, done] });
    }
    kernels.offerEdges();
    resting = kernels.joinComponents(resting);
  }
}

/** Components that share nothing join at level 0. */
function joinStrangers({ arrays: { components, order, from, to, edgeCount } }: TableTeam): void {
  for (let set = 0; set < components.length; set++) {
    if (components[set] !== set || set === components[0]) continue;
    from[edgeCount[0]] = order[0];
    to[edgeCount[0]++] = order[set];
  }
}
