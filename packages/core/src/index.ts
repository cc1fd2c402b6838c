export { createCheckpoint, type Progress } from "./checkpoint.js";
export { chooseEngine } from "./choose-engine.js";
export { type ClusterOptions, cluster } from "./cluster.js";
export type {
  DescribeItem,
  Dissimilarity,
  DistanceFunction,
  Edges,
  Engine,
  Exporter,
  Metric,
  MetricLike,
  Problem,
  Recipe,
  RunContext,
  SpanningTree,
} from "./contracts.js";
export type { CutOptions } from "./cut.js";
export {
  type Definition,
  defineEngine,
  defineExporter,
  defineMetric,
  type ExporterDefinition,
  type Factory,
  type MetricDefinition,
} from "./define.js";
export { createDendrogram, type Dendrogram, type DendrogramData } from "./dendrogram.js";
export { type ErrorCode, isPrimlinkError, PrimlinkError } from "./errors.js";
export type { BitsGeometry, CodesGeometry, Geometry, GraphGeometry, PointsGeometry } from "./geometry.js";
export {
  countItems,
  type Items,
  isMatrix,
  type Matrix,
  type NumericArray,
  toArray,
  toMatrix,
  type Vector,
} from "./items.js";
export type { LinkageRow } from "./linkage.js";
export { checkDistance, toMetric } from "./metric.js";
export type { DendrogramNode, Edge } from "./node.js";
export type { GivenOptions, OptionSpec, OptionSpecs } from "./options.js";
export { CONTRACT_VERSION, definePlugin, type Plugin } from "./plugin.js";
export { prim } from "./prim.js";
export { spanningForest } from "./spanning-forest.js";
