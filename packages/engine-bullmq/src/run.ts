import { serialize } from "node:v8";
import { type Items, PrimlinkError, type Problem, portableRecipe } from "@primlink/core";
import { canTravel } from "./pages.js";
import type { JobData } from "./protocol.js";

/** A problem in the form in which it can travel. */
export interface Run extends Problem {
  readonly items: Items<unknown>;
  readonly metric: JobData["metric"];
}

/** The forest so far is saved as one Redis value. Those end at 512 MiB, and an edge takes 16 bytes. */
const MOST_ITEMS = 30_000_000;

/** Packs a problem's metric, or says why the problem cannot leave this machine. */
export function prepareRun(problem: Problem): Run {
  const { dissimilarity, source } = problem;
  const { size } = dissimilarity;
  if (!source) throw unsuitable("needs items and a metric: ready-made distances cannot be sent to workers.");
  if (dissimilarity.costly?.parts.some((part) => part.request)) {
    throw unsuitable(
      "cannot wait for an asynchronous metric. Leave the engine out, and raise the metric's concurrency.",
    );
  }
  const { items, metric } = source;
  // A worker sees two blocks only, so it needs all that the metric has learnt from the rest.
  const recipe = dissimilarity.recipe ?? metric.recipe;
  if (!recipe || !canTravel([recipe, dissimilarity.learnt])) {
    throw unsuitable(
      `sends no code, so workers cannot make the ${metric.name} metric. Compose it of named metrics and fields, with no bare function; or define it with defineMetric in a plugin, with plain data as options, and start each worker with --plugin.`,
    );
  }
  if (size > MOST_ITEMS) {
    throw new PrimlinkError("TOO_LARGE", `The bullmq engine takes ${MOST_ITEMS} items at most, not ${size}.`);
  }
  const packed = serialize(portableRecipe(recipe)).toString("base64");
  return { ...problem, items, metric: { name: metric.name, recipe: packed } };
}

function unsuitable(reason: string): PrimlinkError {
  return new PrimlinkError("UNSUITABLE_ENGINE", `The bullmq engine ${reason}`);
}
