export { answer, groups, type Request, type Result } from "@primlink/analysis";
export type { Assignment, AssignOptions } from "@primlink/assign";
export {
  field,
  fields,
  gower,
  maximum,
  minimum,
  precomputed,
  project,
  scale,
  transform,
  weightColumns,
  weightedSum,
} from "@primlink/compose";
export {
  type About,
  type Answer,
  type Batch,
  type Cell,
  type Change,
  type Chunks,
  type ClusterOptions,
  type Container,
  type CostlyOptions,
  type CustomGeometry,
  type Cut,
  type CutOptions,
  checkDistance,
  chooseMetadata,
  costly,
  countItems,
  createDendrogram,
  type Definition,
  type Dendrogram,
  type DendrogramData,
  type DendrogramNode,
  type DescribeItem,
  type Dissimilarity,
  type Division,
  defineCut,
  defineEngine,
  defineExporter,
  defineMetric,
  definePlugin,
  defineReader,
  type Edge,
  type Edges,
  type Engine,
  type Evidence,
  type Exporter,
  type ExporterDefinition,
  type Factory,
  type Floor,
  findNeighbours,
  type Geometry,
  type GivenOptions,
  gapMeasurer,
  type InputFile,
  type Interpretation,
  type Interpreted,
  type Items,
  isMatrix,
  isPrimlinkError,
  type Matrix,
  type MetadataColumn,
  type Metric,
  type MetricDefinition,
  type MetricFactory,
  type MetricLike,
  type Needs,
  type Neighbours,
  type OptionSpec,
  type OptionSpecs,
  type Partition,
  type Plugin,
  PrimlinkError,
  type Problem,
  type Progress,
  partition,
  prim,
  type ReadContext,
  type Reader,
  type Recipe,
  type Remark,
  type Row,
  type RunContext,
  type Sheet,
  type SpanningTree,
  spanningForest,
  spanningTree,
  type Table,
  toArray,
  toMatrix,
  toMetric,
  type Vector,
  widestGap,
  withSameDistance,
} from "@primlink/core";
export { dbscan } from "@primlink/cut-dbscan";
export { genie } from "@primlink/cut-genie";
export { type HdbscanOptions, type HdbscanResult, hdbscanCut } from "@primlink/cut-hdbscan";
export { byBounds } from "@primlink/engine-costly";
export { kdtree } from "@primlink/engine-kdtree";
export { byParts } from "@primlink/engine-minimum";
export { parallel } from "@primlink/engine-parallel";
export { sparse } from "@primlink/engine-sparse";
export { strings } from "@primlink/engine-strings";
export { sweep } from "@primlink/engine-sweep";
export { type CsvOptions, clusters, distances, edges, linkage, overview, toCsv } from "@primlink/export-csv";
export { graphml } from "@primlink/export-graphml";
export { type HtmlOptions, html, toHtml } from "@primlink/export-html";
export { fromJson, type JsonOptions, json, toJson } from "@primlink/export-json";
export { levels } from "@primlink/export-levels";
export { type NewickOptions, newick, toNewick } from "@primlink/export-newick";
export { rows } from "@primlink/export-rows";
export { type SvgOptions, svg, toSvg } from "@primlink/export-svg";
export { changes, type GrowOptions, type Growth, nameClusters } from "@primlink/grow";
export { category } from "@primlink/metric-category";
export { cosine } from "@primlink/metric-cosine";
export { days } from "@primlink/metric-days";
export { euclidean } from "@primlink/metric-euclidean";
export { hamming } from "@primlink/metric-hamming";
export { haversine } from "@primlink/metric-haversine";
export { jaccard } from "@primlink/metric-jaccard";
export { jaroWinkler } from "@primlink/metric-jaro-winkler";
export { levenshtein } from "@primlink/metric-levenshtein";
export { chebyshev, manhattan } from "@primlink/metric-minkowski";
export { ml } from "@primlink/metric-ml-distance";
export { shingles, tfidf } from "@primlink/metric-text";
export { type Dataset, joinMetadata, questionOf, type ReadOptions } from "@primlink/read";
export { analyse, catalog } from "./analyse.js";
export { assign } from "./assign.js";
export { cluster } from "./cluster.js";
export { expression, toExpression } from "./expression.js";
export { grow } from "./grow.js";
export { hdbscan } from "./hdbscan.js";
export { read, readMetadata } from "./read.js";
