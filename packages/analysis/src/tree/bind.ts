import {
  type Binding,
  bindItems,
  type ClusterOptions,
  fromRecipe,
  isPrimlinkError,
  type Metric,
  PrimlinkError,
} from "@primlink/core";
import type { ItemSubject, Subject } from "../input/subject.js";
import type { Catalog } from "../plugins/catalog.js";

/** A subject that has distances, or items to measure. */
export type Measurable = Exclude<Subject, { kind: "tree" }>;

/** Binds a subject once, for the tree and for all that measures after it. */
export async function bindSubject(
  subject: Measurable,
  options: ClusterOptions,
  catalog: Catalog,
): Promise<Binding> {
  const named = { ...options, labels: subject.labels, describe: subject.describe };
  if (subject.kind === "distances") return bindItems(subject.dissimilarity, named);
  const binding = bindOrAdvise(subject, named);
  const source = { items: subject.items, metric: await fitted(subject, binding, catalog) };
  return { ...binding, problem: { ...binding.problem, source } };
}

/** Only the metric knows what it takes, and only here is it known how the items were read. So advice is added to its error. */
function bindOrAdvise({ items, metric }: ItemSubject, options: ClusterOptions): Binding {
  try {
    return bindItems(items, { ...options, metric });
  } catch (error) {
    if (!isPrimlinkError(error) || !Array.isArray(items)) throw error;
    if (error.code === "BAD_ITEMS" && items[0]?.indices)
      throw new PrimlinkError(
        error.code,
        `${error.message} These are sparse rows, which cosine, jaccard and euclidean take.`,
        error,
      );
    const lacksValue = error.items.some((item) => Object.values(items[item] ?? {}).includes(null));
    if (error.code !== "BAD_VALUE" || !lacksValue || !/missing/.test(error.message)) throw error;
    const message = `${error.message} To leave out such rows, pass \`dropIncomplete\`.`;
    const answers = [{ title: "Leave out incomplete rows", changes: { read: { dropIncomplete: true } } }];
    throw Object.assign(new PrimlinkError(error.code, message, error), { answers });
  }
}

/** The metric with what it learnt from the items fixed, such as Gower's ranges, so that other items cannot change it. */
async function fitted(
  { metric, parts }: ItemSubject,
  { problem }: Binding,
  catalog: Catalog,
): Promise<Metric<never>> {
  const { recipe } = problem.dissimilarity;
  if (!recipe || parts.length === 0) return metric;
  const offered = await catalog.all("metrics");
  const find = ({ name }: { name: string }) =>
    offered.find(({ definition }) => definition.name === name)?.create;
  return { ...fromRecipe(recipe, find), name: metric.name };
}
