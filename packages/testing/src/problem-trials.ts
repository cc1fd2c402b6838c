// What a problem may ask besides the plain tree. Most trials go through core, as a real run does, so an engine
// that heeds none of it passes too.
import {
  type Cores,
  type Dissimilarity,
  type Engine,
  gapMeasurer,
  type Problem,
  spanningTree,
} from "@primlink/core";
import { agglomerate, assertSameMerges } from "./agglomerate.js";
import { fail, isClose, onCase } from "./check.js";
import { pose, type Trial } from "./engine-trials.js";
import { rankOthers } from "./neighbour-trials.js";

export const assertSpansSplit: Trial = async (engine, metric, items) => {
  const { rows } = items;
  for (const split of new Set([Math.ceil(rows / 3), rows - 2])) {
    const problem = { ...pose(metric, items), split };
    if (split > 0 && split < rows && engine.cost(problem) !== undefined) await assertSpans(engine, problem);
  }
};

/** The ceilings are heights of the tree itself, where an edge is most easily lost to rounding. */
export const assertHeedsCeiling: Trial = async (engine, metric, items) => {
  const problem = pose(metric, items);
  const merges = agglomerate(problem.dissimilarity).filter(Number.isFinite);
  for (const maxHeight of new Set([0, merges[merges.length >> 1] ?? 1, merges.at(-1) ?? 1])) {
    await assertSpans(engine, { ...problem, maxHeight });
  }
};

export const assertSpansReachability: Trial = async (engine, metric, items) => {
  const problem = pose(metric, items);
  if (items.rows < 2) return;
  const minSamples = Math.min(5, items.rows);
  const { heights } = findCores(problem.dissimilarity, minSamples);
  await assertSpans(engine, { ...problem, minSamples }, heights);
  await assertSpans(engine, { ...problem, minSamples, maxHeight: ceilingAmong(heights) }, heights);
};

/** As in a job between two blocks, whose cores were found among all the items. */
export const assertSpansGivenCores: Trial = async (engine, metric, items) => {
  const plain = pose(metric, items);
  const cores = findCores(plain.dissimilarity, Math.min(4, items.rows));
  for (const problem of [
    { ...plain, cores },
    { ...plain, cores, split: Math.ceil(items.rows / 2), maxHeight: ceilingAmong(cores.heights) },
    { ...plain, cores: { heights: cores.heights } },
  ]) {
    if (engine.cost(problem) !== undefined) await assertSpans(engine, problem, cores.heights);
  }
};

export const assertSameWithAllSettings: Trial = async (engine, metric, items) => {
  const plain = { ...pose(metric, items), minSamples: 6 };
  const [first] = rankOthers(plain.dissimilarity.distance, 0, items.rows).slice(12);
  const problem = { ...plain, maxHeight: first?.height < Infinity ? first.height : 1 };
  const reference = await spanningTree(problem, { engine: "prim" });
  const shapes = new Set<string>();
  for (const threads of [1, 3]) {
    const { from, to, heights } = await spanningTree(problem, { engine, threads });
    assertSameMerges(padded(heights, items.rows), padded(reference.heights, items.rows));
    shapes.add(String(Array.from(from, (a, e) => `${Math.min(a, to[e])}-${Math.max(a, to[e])}`).sort()));
  }
  if (shapes.size > 1) fail("The edges differ between 1 thread and 3. Break ties by index.");
};

/** The edges returned, with all the pairs inside each block of a split, must hold a minimum spanning forest. */
function assertSpans(engine: Engine, problem: Problem, cores?: Float64Array): Promise<void> {
  const { dissimilarity, split, minSamples, maxHeight = Infinity } = problem;
  const { size } = dissimilarity;
  const distance = (i: number, j: number) => {
    const height = Math.max(dissimilarity.distance(i, j), cores?.[i] ?? 0, cores?.[j] ?? 0);
    return height > maxHeight ? Infinity : height;
  };
  return onCase(JSON.stringify({ split, minSamples, maxHeight: problem.maxHeight }), async () => {
    const tree = await spanningTree(problem, { engine, threads: 1 });
    for (const [item, core] of cores?.entries() ?? []) {
      const found = tree.cores?.[item] as number;
      if (!isClose(found, core) && !(core > maxHeight && found > maxHeight))
        fail(`The core of item ${item} is ${core}, not ${found}.`);
    }
    const returned = new Set<number>();
    for (const [e, height] of tree.heights.entries()) {
      const [i, j] = [Math.min(tree.from[e], tree.to[e]), Math.max(tree.from[e], tree.to[e])];
      if (height === Infinity) continue;
      if (!isClose(height, distance(i, j))) fail(`Items ${i} and ${j} are not ${height} apart.`);
      returned.add(i * size + j);
    }
    const isKnown = (i: number, j: number) =>
      returned.has(i * size + j) || (split !== undefined && (j < split || i >= split));
    const known = (i: number, j: number) => (isKnown(i, j) ? distance(i, j) : Infinity);
    assertSameMerges(agglomerate({ size, distance: known }), agglomerate({ size, distance }));
  });
}

function findCores({ size, distance, geometry }: Dissimilarity, minSamples: number): Cores {
  const coresBy = (measure: Dissimilarity["distance"]) =>
    new Float64Array(size).map((_, item) => rankOthers(measure, item, size)[minSamples - 2]?.height ?? 0);
  const gap = gapMeasurer(geometry);
  return { heights: coresBy(distance), ...(gap && { gaps: coresBy(gap) }) };
}

/** A ceiling that some cores are on, and some above. */
function ceilingAmong(cores: Float64Array): number {
  const finite = cores.filter(Number.isFinite).sort();
  return finite[Math.floor(0.7 * finite.length)] ?? 1;
}

/** The heights of a forest, lowest first, with Infinity for the edges that it lacks. */
function padded(heights: Float64Array, size: number): Float64Array {
  const all = new Float64Array(size - 1).fill(Infinity);
  all.set(heights);
  return all.sort();
}
