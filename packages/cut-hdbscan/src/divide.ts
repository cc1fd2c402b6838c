import type { CondensedTree, Dendrogram, Division } from "@primlink/core";
import { type Choice, chooseBranches } from "./choose.js";
import { condense } from "./condense.js";
import { scoreOutliers, shareOfDensity } from "./scores.js";

/** All that the HDBSCAN* cut finds. */
export interface DensityDivision extends Division {
  readonly columns: Readonly<Record<"probability" | "outlier_score", Float64Array>>;
  readonly condensed: CondensedTree;
}

/** Condenses a tree, chooses its clusters, and scores its items. */
export function divide(tree: Dendrogram, choice: Choice): DensityDivision {
  const hierarchy = condense(tree, choice.minSize);
  const { parents, births, deaths, sizes, branches, exits } = hierarchy;
  const holders = chooseBranches(hierarchy, choice);
  const root = parents.length - 1;
  // The root is born at Infinity, so nothing but epsilon can set an outlier apart from a single cluster.
  const reachOfRoot = choice.epsilon > 0 ? Math.max(choice.epsilon, deaths[root]) : Infinity;
  const holds = (branch: number, exit: number) =>
    branch >= 0 && exit < births[branch] && (branch < root || exit <= reachOfRoot);

  const numbers = new Int32Array(parents.length).fill(-1);
  let count = 0;
  /** Places items by the branch that each leaves, and the height at which it does. Clusters are numbered as they first appear. */
  const place = (left: Int32Array, heights: Float64Array) => {
    const clusters = new Int32Array(left.length).fill(-1);
    const probability = new Float64Array(left.length);
    for (let item = 0; item < left.length; item++) {
      const branch = holders[left[item]];
      if (!holds(branch, heights[item])) continue;
      if (numbers[branch] < 0) numbers[branch] = count++;
      clusters[item] = numbers[branch];
      probability[item] = shareOfDensity(heights[item], deaths[branch]);
    }
    return { clusters, probability };
  };

  const { clusters, probability } = place(branches, exits);
  return {
    clusters,
    columns: { probability, outlier_score: scoreOutliers(hierarchy) },
    condensed: { parents, births, deaths, sizes, clusters: numbers, branches, exits },
    admit(nearest, distances) {
      // A new item leaves when its edge breaks, or with its neighbour if that leaves first.
      const placed = place(
        nearest.map((item) => branches[item]),
        distances.map((distance, index) => Math.max(distance, exits[nearest[index]])),
      );
      return { clusters: placed.clusters, columns: { probability: placed.probability } };
    },
  };
}
