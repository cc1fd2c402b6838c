export { assertSingleLinkage } from "./agglomerate.js";
export type { Check } from "./check.js";
export { type CutSuiteOptions, cutSuite } from "./cut-suite.js";
export { type EngineSuiteOptions, engineSuite } from "./engine-suite.js";
export { type ExporterSuiteOptions, exporterSuite } from "./exporter-suite.js";
export { metricSuite } from "./metric-suite.js";
export { seededRandom } from "./random.js";
export type { ReaderSample } from "./reader-sample.js";
export { type ReaderSuiteOptions, readerSuite } from "./reader-suite.js";
