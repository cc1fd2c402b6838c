// Compiled, never run, by types.slow.test.js: all of this is right.
import { cluster as coreCluster } from "@primlink/core";
import {
  assign,
  type CustomGeometry,
  category,
  cluster,
  cosine,
  costly,
  type Dendrogram,
  type Dissimilarity,
  defineEngine,
  defineMetric,
  euclidean,
  field,
  type Geometry,
  grow,
  hdbscan,
  type Items,
  levenshtein,
  type Matrix,
  type Metric,
  type MetricLike,
  maximum,
  prim,
  read,
  toArray,
  toMatrix,
  type Vector,
  weightedSum,
} from "primlink";

interface Person {
  name: string;
  age: number;
  phone?: string;
}
declare const people: Person[];
declare const rows: number[][];
declare const matrix: Matrix;
declare const tree: Dendrogram;
declare const distances: Dissimilarity;
const file = await read("1,2");

cluster(rows);
cluster(rows, { metric: (a, b) => a.concat(b).length });
cluster(matrix, { metric: (a, b) => a.byteLength + b[0] });
cluster(file, { metric: field("name", levenshtein()) });
cluster<Person>(people, { metric: (a, b) => a.age - b.age });
hdbscan(distances, { minSize: 5 });
hdbscan(rows, { metric: cosine() });
grow(tree, { cuts: [{ height: 1 }] });
coreCluster(matrix, { metric: euclidean() });
assign(matrix, { tree, items: rows, metric: euclidean() });
export const anyItems = <Item>(items: Item[], metric: MetricLike<Item>) => cluster(items, { metric });
export const anyRows = <Row extends Vector>(items: Row[]) => hdbscan(items);
export const anyField = <Value>(metric: Metric<Value>): Metric<{ x: Value }> => field("x", metric);

const phone = field("phone", levenshtein());
cluster(people, { metric: phone });
cluster(people, { metric: field("phone", levenshtein()) });
cluster(people, { metric: maximum(phone, field("name", category())) });
const sum = weightedSum([
  [1, phone],
  [2, field("age", euclidean())],
]);
cluster(people, { metric: sum });

cluster(people, {
  metric: costly({ distance: (a, b, limit) => Math.min(a.age - b.age, limit), triangle: true }),
});
cluster(people, {
  metric: costly({ distances: async (pairs) => pairs.map(([a, b]) => a.age - b.age), atLeast: (a) => a.age }),
});
cluster(people, {
  metric: costly({ precompute: (person) => person.name, distance: (a, b) => a.localeCompare(b) }),
});

// A bind has its items' type by `takes` or by its own word, and the options keep theirs.
const about = {
  name: "mine",
  description: "",
  options: { weight: { type: "number", default: 1, description: "" } },
} as const;
const byLength = (words: readonly string[], weight: number) => ({
  size: words.length,
  distance: (i: number, j: number) => weight * Math.abs(words[i].length - words[j].length),
});
defineMetric({
  ...about,
  takes: "strings",
  create: ({ weight }) => ({ bind: (items) => byLength(toArray(items), weight) }),
});
defineMetric({
  ...about,
  takes: "strings",
  create: ({ weight }) => ({ bind: (items: readonly string[]) => byLength(items, weight) }),
});
defineMetric({
  ...about,
  takes: "records",
  create: ({ weight }) => ({
    bind: (items: readonly Person[]) =>
      byLength(
        items.map(({ name }) => name),
        weight,
      ),
  }),
});
defineMetric({
  ...about,
  takes: "vectors",
  create: ({ weight }) => ({
    bind: (items, describe) => ({ size: toMatrix(items, describe).rows, distance: () => weight }),
  }),
});
const mine = defineMetric({
  ...about,
  create: ({ weight }) => ({ bind: (items: Items<string>) => byLength(toArray(items), weight) }),
});
cluster(["a"], { metric: mine({ weight: 2 }) });

// A metric and an engine agree on a geometry of their own, and core's kinds narrow beside it.
interface Intervals extends CustomGeometry {
  readonly kind: "intervals";
  readonly starts: Float64Array;
}
defineMetric({
  ...about,
  create: () => ({
    bind: () => ({
      ...distances,
      geometry: { kind: "intervals", starts: new Float64Array(2), heightAt: Number },
    }),
  }),
});
defineEngine({
  ...about,
  create: () => ({
    cost: ({ dissimilarity: { geometry } }) =>
      geometry?.kind === "intervals" ? (geometry as Intervals).starts.length : undefined,
    run: prim.run,
  }),
});
export const dimensionsOf = (geometry: Geometry): number =>
  geometry.kind === "points" ? geometry.dimensions : "words" in geometry ? geometry.words.columns : 0;
