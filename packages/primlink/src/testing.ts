export {
  assertSingleLinkage,
  type Check,
  type CutSuiteOptions,
  cutSuite,
  type EngineSuiteOptions,
  type ExporterSuiteOptions,
  engineSuite,
  exporterSuite,
  metricSuite,
  seededRandom,
} from "@primlink/testing";
