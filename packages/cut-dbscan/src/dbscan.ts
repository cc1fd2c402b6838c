import { type Dendrogram, type Division, defineCut, type Neighbours, PrimlinkError } from "@primlink/core";

/** As in scikit-learn. */
const USUAL_SAMPLES = 5;

/**
 * DBSCAN (Ester, Kriegel, Sander and Xu, 1996). An item is a core item if its core is within the height, and those
 * are linked just where the tree of mutual reachability joins them.
 */
export const dbscan = defineCut({
  name: "dbscan",
  title: "DBSCAN",
  description:
    "Clusters of items that have minSamples items within a height, with the rest as noise (DBSCAN)",
  options: {
    height: { type: "number", description: "How near two items must be to count as neighbours" },
    border: {
      type: "boolean",
      default: true,
      description: "Give an item within the height of a core item the cluster of the nearest such",
    },
  },
  create({ height, border }) {
    if (height === undefined || height < 0) {
      throw new PrimlinkError("BAD_CUT", "The dbscan cut needs `height`, a number of at least 0.");
    }
    const shared = { minSamples: USUAL_SAMPLES, wholeTree: false };
    if (!border) return { ...shared, divide: (tree) => divideCores(tree, height) };
    return {
      ...shared,
      divide(tree) {
        const division = divideCores(tree, height);
        if (!division.clusters.includes(-1)) return division;
        const message =
          "To place the border items, the dbscan cut must measure them, and a tree alone is not enough. Give the items, or leave those as noise with `dbscan.border: false`.";
        throw new PrimlinkError("BAD_CUT", message);
      },
      async complete(tree, nearest) {
        const { clusters } = divideCores(tree, height);
        return divideBy(clusters, await nearest(clusters), height);
      },
    };
  },
});

function divideCores(tree: Dendrogram, height: number): Division {
  const { cores } = tree;
  const clusters = tree
    .cut({ height })
    .map((cluster, item) => (cores && cores[item] > height ? -1 : cluster));
  return withAdmission(clusters, height);
}

function divideBy(clusters: Int32Array, { items, distances }: Neighbours, height: number): Division {
  return withAdmission(follow(clusters, items, distances, height), height);
}

function withAdmission(clusters: Int32Array, height: number): Division {
  return {
    clusters,
    admit: (nearest, distances) => ({ clusters: follow(clusters, nearest, distances, height) }),
  };
}

/** The cluster of each one's nearest item, if that is within the height. */
function follow(
  clusters: Int32Array,
  nearest: Int32Array,
  distances: Float64Array,
  height: number,
): Int32Array {
  return nearest.map((item, index) => (item >= 0 && distances[index] <= height ? clusters[item] : -1));
}
