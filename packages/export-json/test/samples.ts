import { cluster, createDendrogram } from "@primlink/core";
import { euclidean } from "@primlink/metric-euclidean";
import { seededRandom } from "@primlink/testing";

const random = seededRandom(7);
const labels = `E. coli (K-12)|a:b|O'Hara|x,y|007|1e3|<b>&|=1+1|"\\\n|\ud800|`.split("|");
const lattice = Array.from({ length: 5000 }, () => [Math.floor(90 * random()), Math.floor(90 * random())]);
const positions = new Int32Array(200_000).map((_, position) => position);

/** Trees of the kinds that break exporters, by name. */
export const samples = {
  "one leaf": await cluster([1], { metric: euclidean() }),
  "awkward labels": await cluster(labels.map(random), { metric: euclidean(), labels }),
  "ties and duplicates": await cluster(lattice, { metric: euclidean(), start: 17 }),
  "extreme scales": await cluster([0, 5e-324, 1e-200, 1e200, 1.7e308], { metric: euclidean() }),
  "groups at Infinity": await cluster([1, 2, 3, 4, 5], { metric: (a, b) => ((a - b) % 3 ? Infinity : 3) }),
  "a chain of 200,000": createDendrogram({
    order: positions,
    heights: Float64Array.from(positions, (position) => position && 2 * position - 1),
    attachedTo: positions.map((position) => position - 1),
  }),
};

/** The values 2, 9 and 10, labelled. */
export const three = await cluster([2, 9, 10], { metric: euclidean(), labels: ["a", "b", "c"] });
