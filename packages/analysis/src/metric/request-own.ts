import type { Metric, Recipe } from "@primlink/core";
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
    reading: { takes: takes ?? "vectors" },
    async choose({ unmeasured = [] }) {
      if (takes !== undefined || unmeasured.length === 0) return own;
      const text = `The metric is given rows of numbers, without ${unmeasured.map((name) => JSON.stringify(name)).join(", ")}.`;
      tell(
        warning("COLUMNS_DROPPED", text, {
          title: "An object per row",
          changes: { read: { takes: "records" } },
        }),
      );
      return own;
    },
  };
}

async function spell({ name, recipe }: Metric<unknown>, catalog: Catalog): Promise<string | undefined> {
  // A metric that was made from an expression goes by its text.
  if (name.includes("(")) return name;
  const metrics = (await catalog.all("metrics")).map(({ create }) => create);
  const isKnown = ({ name, module, parts = [] }: Recipe): boolean =>
    metrics.some(({ definition }) => definition.name === name && definition.module === module) &&
    parts.every(isKnown);
  return recipe && isKnown(recipe) ? formatExpression(recipe, { metrics }) : undefined;
}
