import { type Cut, cluster, type Dendrogram, type Division } from "@primlink/core";
import { allowRefusal, type Check, fail, toChecks } from "./check.js";
import { seededRandom, shuffledIndices } from "./random.js";
import { treeOfGaps } from "./sample-trees.js";
import { watch } from "./unchanged.js";

/** How to run the cut suite. */
export interface CutSuiteOptions {
  /** Also check that shuffled rows give the same clusters where heights are tied. Cuts by k cannot promise that. */
  readonly ignoresTies?: boolean;
}

const SIZE = 120;
const DEPTH = 100_000;

/** The checks that every cut must pass. Its options should suit a tree of 120 items. */
export function cutSuite(cut: Cut, { ignoresTies = false }: CutSuiteOptions = {}): Check[] {
  const divide = (tree: Dendrogram) => checkDivision(cut.divide(tree), tree.size);
  const ofGaps = (gapAt: (index: number) => number, size = SIZE) =>
    treeOfGaps(Array.from({ length: size - 1 }, (_, index) => gapAt(index)));
  const ordinary = (unit = 1) => ofGaps((gap) => unit * (gap % 30 === 29 ? 40 + gap : 1 + ((7 * gap) % 5)));
  const checkShuffled = async (step: number) => {
    const random = seededRandom(5);
    const snap = (value: number) => (step ? step * Math.round(value / step) : value);
    const points = Array.from({ length: SIZE }, (_, item) =>
      [14 * (item % 3) + 10 * random(), 10 * random()].map(snap),
    );
    const rows = shuffledIndices(SIZE);
    const [first, second] = await Promise.all(
      [points, rows.map((row) => points[row])].map((items) => cluster(items, { metric: apart })),
    );
    const [before, after] = [divide(first).clusters, divide(second).clusters];
    if (renumber(rows.map((row) => before[row])).join() !== after.join()) fail("The clusters changed.");
  };

  return toChecks(`the ${cut.name} cut`, {
    "divides an ordinary tree": () => divide(ordinary()),
    async "divides a tree of one or two items, or says why it cannot"() {
      for (const size of [1, 2]) await allowRefusal(() => divide(ofGaps(() => 1, size)));
    },
    "divides trees with heights of 0": () =>
      [() => 0, (gap: number) => +(gap % 40 > 37)].map((at) => divide(ofGaps(at))),
    "divides groups that join at Infinity": () =>
      [1, 40].map((group) => divide(ofGaps((gap) => ((gap + 1) % group ? 1 + (gap % 3) : Infinity)))),
    "divides heights near 1e200 and 1e-200": () => [1e200, 1e-200].map((unit) => divide(ordinary(unit))),
    "divides a tree that is 100,000 levels deep": () => divide(ofGaps((gap) => 2 * gap + 1, DEPTH + 1)),
    "divides the same tree in the same way"() {
      const [first, second] = [ordinary(), ordinary()].map((tree) => {
        const { clusters, columns = {} } = divide(tree);
        return [clusters, ...Object.values(columns)].join();
      });
      if (first !== second) fail("It divided two copies of one tree differently.");
    },
    "gives shuffled rows the same clusters where no heights are tied": () => checkShuffled(0),
    ...(ignoresTies && { "gives shuffled rows the same clusters among ties": () => checkShuffled(1) }),
    "admits new items to its own clusters, and none at Infinity"() {
      const { clusters, admit } = divide(ordinary());
      if (!admit) return;
      const nearest = new Int32Array(SIZE).map((_, item) => item);
      for (const distance of [0, 3, 1000, Infinity]) {
        const admitted = admit(nearest, new Float64Array(SIZE).fill(distance));
        checkColumns(admitted, SIZE);
        const isAllowed = (joined: number) =>
          joined === -1 || (distance < Infinity && clusters.includes(joined));
        if (admitted.clusters.length !== SIZE || !admitted.clusters.every(isAllowed)) {
          fail(`At a distance of ${distance} it gave the clusters ${[...new Set(admitted.clusters)]}.`);
        }
      }
    },
    "leaves the tree unchanged"() {
      const tree = ordinary();
      const assertUnchanged = watch(tree, "the tree");
      divide(tree);
      assertUnchanged();
    },
  });
}

function apart([x, y]: number[], [u, v]: number[]): number {
  return Math.sqrt((x - u) ** 2 + (y - v) ** 2);
}

function renumber(clusters: Iterable<number>): number[] {
  const numbers = new Map([[-1, -1]]);
  return Array.from(clusters, (cluster) => {
    if (!numbers.has(cluster)) numbers.set(cluster, numbers.size - 1);
    return numbers.get(cluster) as number;
  });
}

function checkDivision(division: Division, size: number): Division {
  const { clusters, condensed } = division ?? {};
  if (
    !(clusters instanceof Int32Array) ||
    clusters.length !== size ||
    renumber(clusters).join() !== clusters.join()
  ) {
    fail(
      `clusters must be an Int32Array of ${size}, numbered from 0 by first appearance, with -1 for noise.`,
    );
  }
  checkColumns(division, size);
  if (!condensed) return division;
  // Each branch is born with the items that leave it and those of its children.
  const counted = new Int32Array(condensed.parents.length);
  for (const branch of condensed.branches) counted[branch]++;
  for (const [branch, parent] of condensed.parents.entries()) {
    if (counted[branch] !== condensed.sizes[branch])
      fail(`The size of the condensed branch ${branch} is wrong.`);
    if (parent > branch) counted[parent] += counted[branch];
    else if (branch < counted.length - 1) fail("A condensed tree must list children before their parents.");
  }
  return division;
}

function checkColumns({ columns = {} }: Division, size: number): void {
  for (const [name, values] of Object.entries(columns)) {
    if (values?.length !== size) fail(`The column ${name} must have a number for each of the ${size} items.`);
    if (values.some(Number.isNaN)) fail(`The column ${name} holds NaN.`);
  }
}
