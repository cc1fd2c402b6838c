import { ForestFold, Plan } from "@primlink/threads/blocks";
import { prepareRun } from "../src/run.js";
import { Stage } from "../src/stage.js";
import { surveyItems } from "../src/survey.js";

export const context = { describe: String, checkpoint() {} };

/** A stage as the coordinator would make it: by default, the one for the tree. */
export async function makeStage(items, metric, { blockSize = 2, split, maxHeight, cores, fold, goal } = {}) {
  const dissimilarity = metric.bind(items, String);
  const run = prepareRun({ dissimilarity, source: { metric, items }, split, maxHeight });
  const forests = new ForestFold(new Plan({ size: items.length, blockSize, split }));
  return new Stage(run, await surveyItems(items, context), goal ?? { maxHeight }, fold ?? forests, cores);
}
