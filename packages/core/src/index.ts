export { type Binding, bindItems, type ClusterOptions } from "./bind-items.js";
export { cluster } from "./cluster.js";
export type { ClusterCall } from "./cluster-call.js";
export { GUARD_OPTION, toCsvField, unguard } from "./conventions/csv-field.js";
export { toMilliseconds } from "./conventions/dates.js";
export type { Change, Naming } from "./conventions/naming.js";
export type { Variant } from "./conventions/variant.js";
export type { Costly, CostlyFormula, CostlyPart } from "./costly/claim.js";
export { type CostlyOptions, costly } from "./costly/costly.js";
export type { CondensedTree } from "./cut/condensed-tree.js";
export { type Cut, type Division, isCut, titleOfCut } from "./cut/cut.js";
export { defineCut } from "./cut/define-cut.js";
export { type Partition, partition } from "./cut/partition.js";
export { typicalMembers } from "./cut/typical.js";
export type { Definition, Factory } from "./definition/factory.js";
export type { GivenOptions, OptionSpec, OptionSpecs } from "./definition/options.js";
export { createDendrogram } from "./dendrogram/create-dendrogram.js";
export type { CutOptions } from "./dendrogram/cut.js";
export type { DendrogramData } from "./dendrogram/data.js";
export type { Dendrogram } from "./dendrogram/dendrogram.js";
export type { LinkageRow } from "./dendrogram/linkage.js";
export type { DendrogramNode, Edge } from "./dendrogram/node.js";
export { createCheckpoint, type Progress } from "./engine/checkpoint.js";
export { chooseEngine } from "./engine/choose-engine.js";
export { defineEngine } from "./engine/define-engine.js";
export type { Cores, Engine, NeighbourQuery, Problem, RunContext, SpanningTree } from "./engine/engine.js";
export { findNeighbours, type Neighbours, rankNeighbours } from "./engine/neighbours.js";
export { prim } from "./engine/prim.js";
export type { RunOptions } from "./engine/run-engine.js";
export { type MeasuredTree, spanningTree } from "./engine/spanning-tree.js";
export {
  checkDistance,
  type DescribeItem,
  type ErrorCode,
  isPrimlinkError,
  PrimlinkError,
} from "./errors.js";
export { defineExporter, type ExporterDefinition } from "./exporter/define-exporter.js";
export type { About, Chunks, Exporter, MetadataColumn, Needs } from "./exporter/exporter.js";
export type { InputRows } from "./exporter/input-rows.js";
export { chooseMetadata, distinctNames } from "./exporter/metadata.js";
export type { Edges } from "./graph/edges.js";
export { spanningForest } from "./graph/spanning-forest.js";
export { countBits, packBits } from "./metric/bits.js";
export { checkGeometry } from "./metric/check-geometry.js";
export { defineMetric, type MetricDefinition, type MetricFactory } from "./metric/define-metric.js";
export type { Dissimilarity, LowerBound, Recipe } from "./metric/dissimilarity.js";
export { checkFloor, type Floor, type FloorGeometry, floorAt } from "./metric/floor.js";
export { gapMeasurer, widestGap } from "./metric/gaps.js";
export type {
  BitsGeometry,
  CodesGeometry,
  CustomGeometry,
  Geometry,
  GraphGeometry,
  PointsGeometry,
  SetsGeometry,
} from "./metric/geometry.js";
export {
  countItems,
  type Items,
  isMatrix,
  type Matrix,
  type NumericArray,
  pickItems,
  toArray,
  toMatrix,
  type Vector,
} from "./metric/items.js";
export {
  type DistanceFunction,
  type Metric,
  type MetricLike,
  toMetric,
} from "./metric/metric.js";
export { fromRecipe, importRecipe, modulesOf, portableRecipe } from "./metric/recipe.js";
export { withSameDistance } from "./metric/same-distance.js";
export { orderTree } from "./order-tree.js";
export { CONTRACT_VERSION, definePlugin, type Plugin } from "./plugin.js";
export type { AddedColumn, Batch, Cell, Column, Sheet } from "./reader/cell.js";
export type { ByteRanges, Container, FilePart, InputFile, ReadContext } from "./reader/container.js";
export { defineReader, type Reader } from "./reader/define-reader.js";
export type { Evidence, Interpretation, Interpreted, Row, Table } from "./reader/interpretation.js";
export type { Choice, Question } from "./reader/question.js";
export type { Answer, Remark } from "./remark.js";
