import type { Edges, Problem, RunContext, SpanningTree } from "@primlink/core";
import { estimateSeconds } from "./cost.js";
import { guessNeighbours, guessOutsiders } from "./guess.js";
import { areHeights, measureCores } from "./heights.js";
import type { Purpose } from "./layout.js";
import { geometryOf, isSelfContained } from "./space.js";
import { BUILT, type Tree, withTree } from "./tree.js";

/** The share of the work done once every point has its list of neighbours. */
const LISTED = 0.6;
/** How many neighbours a point remembers, and at most how many of those that gave it its core. */
const [LIST_LENGTH, LONGEST_LIST] = [5, 12];

/** Spans a problem's points by Borůvka's algorithm. */
export function boruvka(problem: Problem, context: RunContext): Promise<SpanningTree> {
  const { dissimilarity, maxHeight, cores } = problem;
  const { size } = dissimilarity;
  const rank = (problem.minSamples ?? 1) - 1;
  // Cores need every item's neighbours on both sides of a split.
  const split = rank > 0 || problem.split === size ? 0 : (problem.split ?? 0);
  const hasCores = rank > 0 || cores !== undefined;
  const mayGuess = !hasCores && !isSelfContained(geometryOf(problem));
  // The last guess only sets the horizon.
  const listLength = rank ? Math.min(rank, LONGEST_LIST) : LIST_LENGTH + Number(mayGuess);
  const purpose: Purpose = {
    split,
    hasCores,
    ties: chooseTies(problem, split),
    listLength,
    mostFound: rank || listLength,
    answers: rank ? size : 0,
    seconds: estimateSeconds(problem) as number,
  };
  return withTree(problem, purpose, context, async (tree) => {
    const { kernels, arrays } = tree.team;
    if (rank) await tree.search("findCores", [BUILT, LISTED], rank, tree.ceiling);
    if (hasCores) kernels.findLeastCores();
    if (purpose.ties === "lesser item") kernels.findLeastItems();
    const guesses = mayGuess && (await guessNeighbours(tree, [BUILT, LISTED], context));
    if (rank) await tree.visit("listDenserNeighbours", LISTED);
    else await tree.search("listNeighbours", [BUILT, LISTED], tree.ceiling);
    const left = await joinAll(tree, rank > 0, guesses, context);
    if (left > 1 && maxHeight === undefined) kernels.bridgeComponents(left);
    await tree.visit("writeEdges", 1, tree.units.scale);
    const edges = readEdges(tree, left === 1 || maxHeight === undefined);
    const found = rank ? readCores(tree) : undefined;
    if (areHeights(problem, edges, found ?? cores?.heights)) return { ...edges, cores: found };
    return {
      ...edges,
      heights: undefined,
      cores: found && (await measureCores(problem, arrays.answers, context)),
    };
  });
}

/**
 * A floor breaks ties as Prim's algorithm does, so a metric that gains one keeps its very tree. Plain points go by
 * their places, which is faster. Among mutual reachabilities ties are the rule, and any will do.
 */
function chooseTies(problem: Problem, split: number): Purpose["ties"] {
  if ((problem.minSamples ?? 1) > 1) return "first found";
  if (geometryOf(problem)?.kind === "floor") return "lesser item";
  return problem.cores || split ? "first found" : "lesser place";
}

/** Runs rounds for as long as they join any components, and returns how many are left. */
async function joinAll(
  tree: Tree,
  hasLevelLists: boolean,
  guesses: boolean,
  context: RunContext,
): Promise<number> {
  const { kernels, constants } = tree.team;
  // Each round leaves about a quarter of the components.
  const progressAt = (left: number) =>
    1 - ((1 - LISTED) * Math.log(Math.max(left, 1))) / Math.log(constants.size);
  const join = (count: number) => {
    // A runtime swaps in its optimised code only between calls.
    for (let call = 0; call * constants.batch < count; call++) kernels.joinComponents(call, count);
    for (let call = 0; call * constants.batch < count; call++) kernels.mergeComponents(call, count);
    return kernels.countComponents();
  };
  let count = join(constants.size);
  for (let before = Infinity; count > 1 && count < before; count = join(count)) {
    before = count;
    const resting = kernels.largestComponent();
    const [start, end] = [progressAt(count), progressAt(count / 2)];
    await tree.visit("relabelPoints", start);
    kernels.relabelNodes();
    await tree.visit("offerListed", start, Number(hasLevelLists));
    if (guesses) await guessOutsiders(tree, resting, start, context);
    await tree.search("offerSearched", [start, end], resting, tree.ceiling);
    await tree.visit("chooseEdges", end, resting);
  }
  return count;
}

/** The edges stay in the kernels' memory, since core copies them as it checks them. */
function readEdges({ team }: Tree, isSpanning: boolean): Edges {
  const { sizes: from, components: to, reaches: heights } = team.arrays;
  const most = team.constants.size - 1;
  let count = isSpanning ? most : 0;
  for (let e = count; e < most; e++) {
    if (from[e] < 0) continue;
    from[count] = from[e];
    to[count] = to[e];
    heights[count++] = heights[e];
  }
  return { from: from.subarray(0, count), to: to.subarray(0, count), heights: heights.subarray(0, count) };
}

function readCores({ team, units }: Tree): Float64Array {
  const { cores, items } = team.arrays;
  const byItem = new Float64Array(cores.length);
  for (let point = 0; point < cores.length; point++) byItem[items[point]] = units.read(cores[point]);
  return byItem;
}
