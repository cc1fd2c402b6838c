// `analyse` reads a file for its metric. `read` comes before the metric is known, so here the two are reconciled.
import { Catalog } from "@primlink/analysis";
import {
  type Items,
  isMatrix,
  type Metric,
  type MetricLike,
  PrimlinkError,
  type Recipe,
  toArray,
} from "@primlink/core";
import type { ItemDataset } from "@primlink/read";
import { BUNDLE } from "./bundled/bundle.js";

/** The items of a file that has been read, in the form that a metric takes, and by default the metric that suits them. */
export async function suitDataset(
  dataset: ItemDataset,
  asked: MetricLike<never> | undefined,
): Promise<{ readonly items: Items<unknown>; readonly metric: MetricLike<never> }> {
  const catalog = await Catalog.open(BUNDLE);
  const given = typeof asked === "object" && asked ? asked : undefined;
  if (given && namesColumns(given)) return { items: toRecords(dataset), metric: given };
  if (given) await checkNothingDropped(dataset, given, catalog);

  // The suited metric's options say how the items were coded, so they also hold when the caller asks for that metric.
  const { items, metric: suited } = dataset;
  const usual = (await catalog.all("metrics")).find(({ definition }) => definition.name === suited?.name);
  const isUsual =
    usual && given?.recipe?.name === suited?.name && given?.recipe?.module === usual.definition.module;
  if (usual && (!asked || isUsual))
    return { items, metric: usual.create({ ...given?.recipe?.options, ...suited?.options } as never) };
  if (asked) return { items, metric: asked };
  throw new PrimlinkError("BAD_OPTION", "No metric is the usual one for these items. Pass one as `metric`.");
}

/** An expression with a range of columns has no recipe until it is bound. */
function namesColumns({ takes, recipe }: Metric<never>): boolean {
  const hasNames = (part: Recipe): boolean =>
    keysOf(part).some((key) => typeof key === "string") || (part.parts ?? []).some(hasNames);
  return recipe ? hasNames(recipe) : takes === "records";
}

function keysOf({ options }: Recipe): unknown[] {
  return [options.keys ?? options.fields ?? []].flat();
}

/** Rows of numbers with their columns' names. Keys that are whole numbers would lose their order, so those stay rows. */
function toRecords({ items, account: { used } }: ItemDataset): Items<unknown> {
  if (!isMatrix(items) || used.some((name) => /^\d+$/.test(name))) return items;
  const rows = toArray<ArrayLike<number>>(items);
  if (used.length === items.columns)
    return rows.map((row) => Object.fromEntries(used.map((name, at) => [name, row[at]])));
  return used.length === 1 ? rows.map((row) => ({ [used[0]]: row })) : items;
}

/** Throws if the file was read as numbers, and so without columns that the metric would have compared. */
async function checkNothingDropped(
  { unmeasured = [] }: ItemDataset,
  metric: Metric<never>,
  catalog: Catalog,
): Promise<void> {
  if (unmeasured.length === 0) return;
  const offered = await catalog.all("metrics");
  const takesAnyColumn = (takes: Metric<never>["takes"]) => takes === "records" || takes === "tokens";
  const wantsAll = (recipe: Recipe): boolean => {
    if (keysOf(recipe).length > 0) return false;
    const { takes } = offered.find(({ definition }) => definition.name === recipe.name)?.definition ?? {};
    return recipe.parts?.some(wantsAll) ?? takesAnyColumn(takes ?? metric.takes);
  };
  if (!metric.recipe || !wantsAll(metric.recipe)) return;
  const names = unmeasured.map((name) => JSON.stringify(name)).join(", ");
  const message = `The file was read as numbers, without ${names}, which ${metric.name} would compare too. Pass the file's contents and the metric to analyse, which reads it for that metric; or read it with \`exclude\`, to do without.`;
  throw new PrimlinkError("COLUMNS_DROPPED", message);
}
