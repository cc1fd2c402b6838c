import { cluster, createDendrogram } from "@primlink/core";
import { euclidean } from "@primlink/metric-euclidean";
import { seededRandom } from "@primlink/testing";

/** The tree of points on a line, given the gaps between them. */
export function treeOfGaps(gaps, labels?) {
  const heights = Float64Array.from([0, ...gaps]);
  const order = Int32Array.from(heights.keys());
  return createDendrogram({ order, heights, attachedTo: order.map((item) => item - 1), labels });
}

/** Synthetic: blobs of 300, 200 and 100 points, and then 100 outliers that are all farther apart than they. */
export function blobsAmongOutliers() {
  const random = seededRandom(3);
  const blob = (length, x) => Array.from({ length }, () => [x + random(), random()]);
  const outliers = Array.from({ length: 100 }, (_, index) => [0, 20 + 10 * index ** 2]);
  return cluster([...blob(300, 0), ...blob(200, 3), ...blob(100, 7), ...outliers], { metric: euclidean() });
}
