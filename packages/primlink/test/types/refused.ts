// Compiled, never run, by types.slow.test.js. Each line with a comment must be refused, by a message that matches it.
import { cluster as coreCluster } from "@primlink/core";
import { hdbscan as coreHdbscan } from "@primlink/cut-hdbscan";
import { grow as coreGrow } from "@primlink/grow";
import {
  assign,
  cluster,
  costly,
  type Dendrogram,
  type Dissimilarity,
  defineMetric,
  euclidean,
  field,
  type Geometry,
  grow,
  hdbscan,
  levenshtein,
  type Matrix,
  maximum,
  read,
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
const age = field("age", euclidean());
const phoen = field("phoen", levenshtein());

cluster(people, { metric: field("aeg", euclidean()) }); // Property 'aeg' is missing
cluster(people, { metric: field("phoen", levenshtein()) }); // phoen
cluster(people, { metric: maximum(age, phoen) }); // phoen
cluster(people, { metric: weightedSum([[1, phoen]]) }); // phoen
cluster(people, { metric: field("phone", euclidean()) }); // property 'phone'
cluster(rows, { metric: "cosine" }); // 'string' is not assignable to type 'MetricLike
cluster(matrix, { metric: "cosine" }); // 'string' is not assignable to type 'MetricLike
cluster(file, { metric: "cosine" }); // 'string' is not assignable to type 'MetricLike
cluster(matrix, { metric: levenshtein() }); // Float64Array.* is not assignable
cluster(people, { threads: 2 }); // Property 'metric' is missing
cluster(people); // 'Person' is not assignable to type 'Vector'
cluster(distances, { maxheight: 2 }); // 'maxheight' does not exist
cluster(rows, { threads: "2" }); // 'string' is not assignable to type 'number'
hdbscan(rows, { minClusterSize: 5 }); // 'minClusterSize' does not exist
hdbscan(file, { metric: age, minClusterSize: 5 }); // 'minClusterSize' does not exist
grow(people, { metric: age, previos: tree }); // 'previos' does not exist
assign(people, { tree, items: people, metric: "cosine" }); // 'string' is not assignable to type 'MetricLike
assign(people, { tree, items: people, metric: field("aeg", euclidean()) }); // Property 'aeg' is missing
coreCluster(people, { metric: field("aeg", euclidean()) }); // Property 'aeg' is missing
coreCluster(rows, {}); // Property 'metric' is missing
coreHdbscan(rows, { metric: euclidean(), minClusterSize: 5 }); // 'minClusterSize' does not exist
coreGrow(matrix, { metric: "cosine" }); // 'string' is not assignable to type 'MetricLike

const about = { name: "mine", description: "" };
defineMetric({ ...about, create: () => async () => 1 }); // 'Promise<number>' is not assignable to type 'number'
defineMetric({ ...about, create: () => () => "1" }); // 'string' is not assignable to type 'number'
defineMetric({ ...about, takes: "strings", create: () => () => {} }); // 'void' is not assignable to type 'number'
costly({ distance: async () => 1 }); // 'Promise<number>' is not assignable to type 'number'
export const flat: Geometry = { kind: "points", dimensions: 2 }; // 'writePoint' is missing
