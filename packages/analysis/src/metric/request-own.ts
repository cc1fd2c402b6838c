import { isPrimlinkError, type Metric, type Recipe } from "@primlink/core";
import { formatExpression } from "@primlink/expression";
import type { ReadOptions } from "@primlink/read";
import type { Catalog } from "../plugins/catalog.js";
import { type Tell, warning } from "../remarks.js";
import type { MetricRequest } from "./request.js";

interface Means {
  readonly catalog: Catalog;
  readonly ofText: (expression: string) => Promise<MetricRequest>;
  readonly tell: Tell;
}

/**
 * A metric that the caller made. If an expression can say it, a file is read as for that expression. Any other is
 * given what `takes` says, as an option of reading or in its definition, and else rows of numbers.
 */
export async function requestOwn(
  metric: Metric<unknown>,
  read: ReadOptions | undefined,
  { catalog, ofText, tell }: Means,
): Promise<MetricRequest> {
  const own = { metric, parts: [] };
  const text = await spell(metric, catalog);
  // What an expression refuses, such as a list of fields beside whole rows, is still a metric of the caller's items.
  const spelt = text === undefined ? undefined : await ofText(text).catch(() => undefined);
  if (spelt) return { ...spelt, own };
  const takes = read?.takes ?? metric.takes;
  return {
    own,
    parts: [],
    reading: { takes },
    async choose({ unmeasured }) {
      if (takes !== undefined) return own;
      const text = `The metric is given rows of numbers, without ${unmeasured.map((name) => JSON.stringify(name)).join(", ")}.`;
      const records = { title: "An object per row", changes: { read: { takes: "records" } } };
      if (unmeasured.length > 0) tell(warning("COLUMNS_DROPPED", text, records));
      return { ...own, metric: advising(metric) };
    },
  };
}

/** A metric that says how else the file can be read, if it refuses the rows of numbers. */
function advising(metric: Metric<unknown>): Metric<unknown> {
  const bind: typeof metric.bind = (...given) => {
    try {
      return metric.bind(...given);
    } catch (error) {
      if (isPrimlinkError(error) && error.code === "BAD_ITEMS")
        error.message +=
          ' The file was read as rows of numbers; for an object per row, read it with `takes: "records"`.';
      throw error;
    }
  };
  return { ...metric, bind };
}

async function spell({ recipe }: Metric<unknown>, catalog: Catalog): Promise<string | undefined> {
  const metrics = (await catalog.all("metrics")).map(({ create }) => create);
  const isKnown = ({ name, module, parts = [] }: Recipe): boolean =>
    metrics.some(({ definition }) => definition.name === name && definition.module === module) &&
    parts.every(isKnown);
  return recipe && isKnown(recipe) ? formatExpression(recipe, { metrics }) : undefined;
}
