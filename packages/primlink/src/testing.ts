export {
  assertSingleLinkage,
  type Check,
  type EngineSuiteOptions,
  type ExporterSuiteOptions,
  engineSuite,
  exporterSuite,
  metricSuite,
  seededRandom,
} from "@primlink/testing";
